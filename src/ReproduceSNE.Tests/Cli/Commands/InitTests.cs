namespace ReproduceSNE.Tests.Cli.Commands;

public class InitTests : Sandbox
{
    [Fact]
    [Trait("Needs", "Time")]
    public void StarterProject_BuildsAndRuns_AndIsRunAgainOnceChanged()
    {
        Sne("init", Root, "--project").Ok();
        Sne("init", Root).Refused("replaces nothing");
        Write(
            "manifest.yaml",
            Read("manifest.yaml")
                .Replace("script: MyVariant.cs", "assembly: plugins/MyVariant.dll", StringComparison.Ordinal)
                .Replace("1..10", "1..2", StringComparison.Ordinal)
                .Replace(
                    "variants:\n",
                    "variants:\n  - { variant: my-search, assembly: plugins/MyVariant.dll }\n",
                    StringComparison.Ordinal
                )
        );
        string[] run = ["run", At("manifest.yaml"), "--out", At("out"), "--no-report"];
        Execute("dotnet", "build", "--disable-build-servers").Ok();
        Sne(run).Ok();
        Assert.Equal(
            ["my-search", "a-crde", "my-variant margin=1", "my-variant margin=2"],
            Runs().Where(row => row["status"] == "reached").Select(row => row["variant"]).Distinct()
        );
        Assert.Contains("margin: 1", Sne("list", At("plugins/MyVariant.dll")).Ok().Out, StringComparison.Ordinal);

        Write("MyVariant.cs", Read("MyVariant.cs").Replace(">= margin", "> margin", StringComparison.Ordinal));
        Execute("dotnet", "build", "--disable-build-servers").Ok();
        Assert.Contains("6 stored, 18 to do", Sne(run).Ok().Error, StringComparison.Ordinal);
    }
}
