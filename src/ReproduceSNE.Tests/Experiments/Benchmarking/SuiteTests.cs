using System.Text.Json.Nodes;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Platform.Hashing;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Tests.Experiments.Benchmarking;

public class SuiteTests : Sandbox
{
    public static TheoryData<string> FiniteFamilies => [.. Suite.Families.Where(IsFinite)];

    public static TheoryData<string> ContinuousFamilies => [.. Suite.Families.Where(family => !IsFinite(family))];

    // Published scores rest on these. A change needs a new version of the suite, not new hashes for this one.
    [Fact]
    public void Files_AreThoseOfTheRelease() =>
        Assert.Equal(
            "1 61c9f5cb552f1549bf025633 25930f01f9a7baa5db308589",
            $"{Suite.Version} {BenchmarkSetting.Full.Digest()} {BenchmarkSetting.Quick.Digest()}"
        );

    [Fact]
    [Trait("Needs", "Time")]
    public void Draws_AreThoseOfTheRelease_AndDifferWithinAFamily()
    {
        IReadOnlyList<SuiteInstance> instances = BenchmarkSetting.Full.Instances;
        string[] games = [.. instances.Select(instance => Describe(instance.Create()))];
        Assert.Distinct(instances.Select(instance => instance.Family).Zip(games));
        Assert.Equal("4758f8dcb1bdf19a03fb183e", Fingerprint.Of(games));
    }

    [Fact]
    public void EveryFile_IsListedAndDocumented()
    {
        string listed = Sne("list").Ok().Out;
        string page = File.ReadAllText(Path.Combine(Repository, "docs/reference/benchmark.md"));
        string[] files = Directory.GetFiles(Path.Combine(Repository, "experiments/suite"), "*.yaml");
        Assert.Equal(Suite.Families.Order(), files.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.Empty(Suite.Families.Intersect([.. Gallery.Names, .. BuiltIn.Games.Select(game => game.Name)]));
        Assert.All(Suite.Families, name => Assert.Contains($"\n  {name} ", listed, StringComparison.Ordinal));
        Assert.All(Suite.Families, name => Assert.Contains($"suite/{name}.yaml", page, StringComparison.Ordinal));
    }

    [Theory]
    [Trait("Needs", "Time")]
    [MemberData(nameof(FiniteFamilies))]
    public void Enumeration_FindsJustTheListedEquilibria(string family)
    {
        foreach (SuiteInstance instance in Instances(family).Where(instance => instance.Players <= 10))
        {
            GameInstance game = instance.Create();
            IEnumerable<double[]> strong =
                from check in new FiniteSolver(game.Game).NashEquilibria()
                where check.Verdict == Verdict.StrongNash
                select check.Profile.ToArray();
            AssertListed(game, [.. strong]);
        }
    }

    [Theory]
    [Trait("Needs", "Tools")]
    [MemberData(nameof(ContinuousFamilies))]
    public void Prover_FindsJustTheListedEquilibria(string family)
    {
        // The families take turns at the draws. A longer limit would only let the prover wait longer at a hard step.
        int draw = Suite.Draws[Suite.Families.ToList().IndexOf(family) % Suite.Draws.Count];
        string[] game = [family, "--players", "3", "--set", $"draw={draw}"];
        JsonNode answer = Sne(["solve", .. game, "--seconds", "60", "--json"]).Ok().Json;
        JsonArray checks = answer["checks"]!.AsArray();
        Assert.False((bool)answer["more"]!);
        Assert.All(checks, check => Assert.Equal("strong-nash", (string)check!["verdict"]!));
        double[][] proved = [.. checks.Select(check => Numbers(check!["profile"]!))];
        AssertListed(new SuiteInstance(family, Players: 3, draw).Create(), proved);

        static double[] Numbers(JsonNode list) => [.. list.AsArray().GetValues<double>()];
    }

    private static bool IsFinite(string family) => Suite.GroupOf(family) == "finite";

    private static IEnumerable<SuiteInstance> Instances(string family) =>
        BenchmarkSetting.Full.Instances.Where(instance => instance.Family == family);

    private static void AssertListed(GameInstance game, double[][] found)
    {
        Assert.Equal(game.KnownEquilibria.Count, found.Length);
        GameInstance solved = new(game.Game, found);
        Assert.All(game.KnownEquilibria, listed => Assert.InRange(solved.Distance(listed)!.Value, 0, 1e-12));
    }

    /// <summary>The bounds, the equilibria and some payoffs, without the digits that systems may differ in.</summary>
    private static string Describe(GameInstance instance)
    {
        Game game = instance.Game;
        SeededRandom random = new(1);
        double[][] probes = [.. Enumerable.Range(0, 3).Select(_ => Profiles.Draw(game.Strategies, random))];
        IEnumerable<double> numbers =
        [
            .. game.Strategies.SelectMany(set => new[] { set.Lower, set.Upper }),
            .. instance.KnownEquilibria.SelectMany(profile => profile),
            .. probes.SelectMany(profile => profile.Select((_, player) => game.Payoff(player, profile))),
        ];
        return string.Join(' ', numbers.Select(number => number.ToString("G8", CultureInfo.InvariantCulture)));
    }
}
