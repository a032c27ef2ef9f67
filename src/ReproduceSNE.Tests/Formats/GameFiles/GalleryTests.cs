using System.Text.Json.Nodes;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Tests.Formats.GameFiles;

/// <summary>Each game has the answer that its description gives.</summary>
public class GalleryTests : Sandbox
{
    /// <summary>For a finite game, whether a profile is a strong equilibrium, from the theory.</summary>
    private static readonly Dictionary<string, Func<double[], bool>> Characterised = new()
    {
        ["all-pay"] = _ => false,
        ["braess"] = _ => false,
        ["prisoners-dilemma"] = _ => false,
        ["stag-hunt"] = s => s is [1, 1],
        ["first-price"] = s => s[0] == s[1] && s[0] is >= 2 and <= 5,
        ["volunteer"] = s => s.Count(choice => choice == 1) == 1,
        ["public-goods"] = s => s.Sum() == 9,
        ["congestion"] = s => s.Order().SequenceEqual([1, 1, 2, 3]),
        ["fair-sharing"] = s => s is [1, 1, 1, 1],
        ["serial-sharing"] = s => s is [1, 2, 4],
        ["network-design"] = s => s is [2, 2, 2],
        ["bin-packing"] = s => s[0] != s[1] && s[..2].All(bin => s[2..].Count(other => other == bin) == 2),
        ["divide-the-dollar"] = s => Math.Round(10 * s.Sum()) == 10,
    };

    /// <summary>For the other finite games, what must be true of the strong and of the Nash equilibria.</summary>
    private static readonly Dictionary<string, Func<Game, double[][], double[][], bool>> Claimed = new()
    {
        ["second-price"] = (_, strong, _) => strong.Any(s => s is [5, 3, 2]),
        ["median-rule"] = (_, strong, _) => strong.Any(s => s is [2, 5, 9]),
        ["plurality"] = (_, strong, nash) =>
            strong.Select(Winner).Distinct().SequenceEqual([2]) && nash.DistinctBy(Winner).Count() == 3,
        ["load-balancing"] = (_, strong, nash) =>
            strong.Length > 0 && nash.Any(s => s is [1, 1, 2, 3, 2, 3]) && !strong.Any(s => s is [1, 1, 2, 3, 2, 3]),
        ["approval"] = (game, strong, nash) =>
            strong.Select(s => game.Payoff(1, s)).Distinct().SequenceEqual([3]) && nash.Any(s => s is [2, 2, 2]),
        ["network-creation"] = (_, strong, _) =>
            strong.Length == 56 && strong.Any(s => s is [1, 2, 2, 2]) && strong.Any(s => s is [8, 1, 1, 1]),
        ["max-cut"] = (game, strong, _) => MaximumCuts(game).All(cut => strong.Any(s => s.SequenceEqual(cut))),
    };

    /// <summary>For a continuous game, a Nash equilibrium, and whether it is strong.</summary>
    private static readonly Dictionary<string, (string Profile, bool IsStrong)> Continuous = new()
    {
        ["cournot"] = ("20,20,20", false),
        ["bertrand"] = ("2,2", false),
        ["tullock"] = ("1/4,1/4", false),
        ["downs"] = ("0.37,0.37", true),
        ["hotelling"] = ("1/2,1/2", true),
        ["best-shot"] = ("0,1,0", true),
        ["nash-demand"] = ("1/3,2/3", true),
    };

    public static TheoryData<string> Names => [.. Gallery.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Game_HasItsKnownAnswer(string name)
    {
        if (Continuous.TryGetValue(name, out (string Profile, bool IsStrong) known))
        {
            Assert.Equal("not-refuted", Verdict(name, known.Profile, "nash"));
            Assert.Equal(known.IsStrong ? "not-refuted" : "refuted", Verdict(name, known.Profile, "strong"));
            return;
        }

        Game game = TestGames.Create(GameFile.Load(Gallery.Find(name)!)).Game;
        IReadOnlyList<Check> checks = new FiniteSolver(game).NashEquilibria();
        double[][] strong =
            [.. checks.Where(check => check.Deviation is null).Select(check => check.Profile.ToArray())];
        if (Characterised.TryGetValue(name, out Func<double[], bool>? isStrong))
            Assert.Equal(game.AllProfiles().Where(isStrong), strong);
        else
            Assert.True(Claimed[name](game, strong, [.. checks.Select(check => check.Profile.ToArray())]));
    }

    [Fact]
    public void EveryGame_IsListedAndDocumented()
    {
        string listed = Sne("list").Ok().Out;
        string page = File.ReadAllText(Path.Combine(Repository, "docs/reference/gallery.md"));
        Assert.InRange(Gallery.Names.Count(), 20, 30);
        Assert.All(Gallery.Names, name => Assert.Contains($"\n  {name} ", listed, StringComparison.Ordinal));
        Assert.All(Gallery.Names, name =>
            Assert.Contains($"[{name}](../../experiments/games/{name}.yaml)", page, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Manifest_AcceptsEveryGameThatIsListed()
    {
        string[] games = [.. BuiltIn.Games.Select(game => game.Name), .. Gallery.Names];
        string manifest = Write("m.yaml", $"games: [{string.Join(", ", games)}]\nvariants: [a-crde]\nseeds: 1");
        Assert.Equal(games, Manifest.Load(manifest, Engine.Auto).Setups.Select(setup => setup.Family.Name));
        Run("games: [plurallity]\nvariants: [a-crde]").Refused("did you mean 'plurality'");
    }

    private static double Winner(double[] votes) =>
        votes.CountBy(vote => vote).MaxBy(tally => (tally.Value, -tally.Key)).Key;

    private static IEnumerable<double[]> MaximumCuts(Game game) =>
        game.AllProfiles().GroupBy(s => s.Select((_, i) => game.Payoff(i, s)).Sum()).MaxBy(cuts => cuts.Key)!;

    private static string Verdict(string name, string profile, string concept)
    {
        string[] search = ["--prover", "none", "--seconds", "600", "--json"];
        JsonNode answer = Sne(["verify", name, "--profile", profile, "--concept", concept, .. search]).Json;
        return (string)answer["verdict"]!;
    }
}
