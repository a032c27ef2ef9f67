using Markdig.Syntax;

namespace ReproduceSNE.Tests.Manual;

/// <summary>Follows the manual as a reader would. With SNE_RECORD=1, it rewrites the output that differs.</summary>
public sealed class WalkthroughTests : Sandbox
{
    private const int Refuted = 3;

    /// <summary>The only commands that are not run here, each with the script of CI that runs it instead.</summary>
    private static readonly Dictionary<string, string> RunElsewhere = new()
    {
        ["dotnet pack -c Release -o out/packages -p:ToolPlatforms=current"] = "scripts/check-package.sh",
        ["dotnet tool install --global ReproduceSNE --source out/packages"] = "scripts/check-package.sh",
        ["make test"] = ".ci/run",
    };

    private static bool Records => Environment.GetEnvironmentVariable("SNE_RECORD") == "1";

    /// <summary>All in one folder, because a reader may follow them all in one clone.</summary>
    [Fact]
    [Trait("Needs", "Tools")]
    public void GuidesAndReadme_WorkAsWritten()
    {
        CopyFolder(Path.Combine(Repository, "results/paper"), "clone/results/paper");
        ManualPage[] pages = [.. Pages("docs/guides"), new(Path.Combine(Repository, "README.md"))];
        AssertNone(pages.SelectMany(page => Follow(page, page.Steps, Records)));

        string table = Execute("pdftotext", "clone/study/compare-medians.pdf", "-").Ok().Out;
        Assert.Contains("my-variant", table, StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void Reference_ShowsWhatItsCommandsPrint() =>
        AssertNone(
            from page in Pages("docs/reference")
            let steps = page.Steps.Where(step => step.SaveAs is not null || step.Shown is not null)
            from fault in Follow(page, steps, Records)
            select fault
        );

    [Fact]
    public void CommandsThatAreLeftOut_AreShownAndRunElsewhere()
    {
        ManualPage readme = new(Path.Combine(Repository, "README.md"));
        foreach ((string command, string script) in RunElsewhere)
        {
            Assert.Contains(command, readme.Blocks("sh").SelectMany(ShownOutput.Lines));
            Assert.Contains(
                File.ReadLines(Path.Combine(Repository, script)),
                line => !line.StartsWith('#') && line.EndsWith(command, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void WrongOutputAndFailingCommand_AreFound_AndOnlyTheOutputIsRecorded()
    {
        const string Text = """
            ```sh
            mkdir inner
            cd inner
            ```

            Save this as `a.txt`:

            ```yaml
            new
            ```

            ```sh
            cat ../inner/a.txt
            ```

            ```text
            old
            ```

            ```sh
            sne solve no-such-game
            echo done
            ```
            """;
        ManualPage page = new(Write("page.md", Text));
        Assert.Collection(
            Follow(page, page.Steps, record: false),
            fault => Assert.EndsWith("page.md:16: the command prints\nnew", fault, StringComparison.Ordinal),
            fault => Assert.Contains("page.md:20: exit code 2", fault, StringComparison.Ordinal)
        );

        Directory.Delete(At("clone"), recursive: true);
        Assert.Single(Follow(page, page.Steps, record: true));
        Assert.Equal(Text.Replace("old", "new", StringComparison.Ordinal), Read("page.md"));
    }

    [Theory]
    [InlineData("a\nb", "a  \nb\n", true)]
    [InlineData("a\nb", "a\nb\nc\n", false)]
    [InlineData("b", "a\nb\n", false)]
    [InlineData("a\n...\nd", "a\nb\nc\nd\n", true)]
    [InlineData("a\n...\nd", "a\nb\ncd\n", false)]
    [InlineData("by ... (p)", "by z3 (p)\n", true)]
    [InlineData("by ...", "by z3\nmore\n", false)]
    [InlineData("3 seeds in 4 s", "3 seeds in 0.25 s\n", true)]
    [InlineData("3 seeds in 4 s", "5 seeds in 4 s\n", false)]
    [InlineData("0.5", "0x5\n", false)]
    public void ShownOutput_MayDifferOnlyInTimesAndEllipses(string shown, string printed, bool matches) =>
        Assert.Equal(matches, ShownOutput.Matches(shown, printed));

    private static IEnumerable<ManualPage> Pages(string folder) =>
        from path in Directory.GetFiles(Path.Combine(Repository, folder), "*.md").Order(StringComparer.Ordinal)
        select new ManualPage(path);

    private static void AssertNone(IEnumerable<string> faults)
    {
        string[] found = [.. faults];
        Assert.True(found.Length == 0, string.Join("\n\n", found));
    }

    /// <summary>Takes the steps until a command fails, and returns what went wrong.</summary>
    private List<string> Follow(ManualPage page, IEnumerable<PageStep> steps, bool record)
    {
        List<string> faults = [];
        List<(FencedCodeBlock Block, string Printed)> outdated = [];
        string folder = Directory.CreateDirectory(At("clone")).FullName;
        foreach ((FencedCodeBlock block, string? saveAs, FencedCodeBlock? shown) in steps)
        {
            if (saveAs is not null)
            {
                File.WriteAllText(Path.Combine(folder, saveAs), $"{block.Lines}\n");
                continue;
            }

            Outcome outcome = RunCommands(block.Lines.ToString(), ref folder);
            if (outcome.Code != 0 && !(outcome.Code == Refuted && shown is not null))
            {
                faults.Add($"{page.FilePath}:{block.Line + 1}: {outcome.Ending}\n{outcome.Out}{outcome.Error}");
                break;
            }

            if (shown is null || ShownOutput.Matches(shown.Lines.ToString(), outcome.Out))
                continue;
            string printed = string.Join('\n', ShownOutput.Lines(outcome.Out));
            if (record)
                outdated.Add((shown, printed));
            else
                faults.Add($"{page.FilePath}:{shown.Line + 1}: the command prints\n{printed}");
        }

        if (outdated.Count > 0)
            page.Replace(outdated);
        return faults;
    }

    /// <summary>Runs a block in a home folder of its own, and keeps the folder that it changes to.</summary>
    private Outcome RunCommands(string commands, ref string folder)
    {
        string script = $$"""
            set -e -o pipefail
            exec </dev/null
            trap 'printf %s "$PWD" >"$HOME/folder"' EXIT
            sne() { DOTNET_TC_QuickJit=1 dotnet "$program" "$@"; }
            cd "$folder"
            {{string.Join('\n', ShownOutput.Lines(commands).Where(line => !RunElsewhere.ContainsKey(line)))}}
            """;
        (string, string)[] environment =
        [
            ("HOME", Directory.CreateDirectory(At("home")).FullName),
            ("program", Program),
            ("folder", folder),
        ];
        Outcome outcome = Finish(Start("bash", ["-c", script], environment));
        folder = Read("home/folder");
        return outcome;
    }
}
