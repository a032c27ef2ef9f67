using System.Text.Json.Nodes;
using ReproduceSNE.Experiments.Store;

namespace ReproduceSNE.Tests.Experiments.Running;

public class ScoringTests : VariantSandbox
{
    private const string Effort = """
        games: [{ game: minimum-effort, players: 3 }]
        seeds: 1..6
        stop: { evaluations: 5e4, generations: 200 }

        """;

    private const string Honest = Effort + "variants: [a-crde, settle-refute]\n";
    private const string Scored = "score: recommendation\n";

    private const string Blind = """
        import random
        def search(run):
            walkers = run.first_population(50)
            while True:
                walkers = [[min(max(x + random.gauss(0, 5), 0), 10) for x in walker] for walker in walkers]
                run.generation(walkers)
        """;

    [Fact]
    public void RunsCsv_HasTheCostOfStaying_AndAllThatWasSpent()
    {
        Run(Honest + "Score: Recommendation").Ok();
        RunRecord[] records = [.. Results.Of(new RunStore(At("out"))).Cells.SelectMany(cell => cell.Runs)];
        Assert.All(Runs().Zip(records), run =>
        {
            Assert.Equal("reached", run.First["status"]);
            Assert.Equal($"{run.Second.EvaluationsToStayWithin(1e-6)}", run.First["evaluations"]);
            Assert.InRange(run.Second.Evaluations, 1, long.Parse(run.First["spent"], CultureInfo.InvariantCulture) - 1);
        });
        Assert.Equal("", Sne("compare", At("out")).Ok().Error);
        Outcome timed = Sne("compare", At("out/runs.csv"), "--metric", "generations").Ok();
        Assert.Contains("that of the whole run", timed.Error + timed.Out, StringComparison.Ordinal);
        Run(Honest + "score: recomendation").Refused("m.yaml:5", "recommendation");
    }

    [Fact]
    public void OnlyAStoreWithRecommendations_IsClosedToEarlierReleases_AndStaysSo()
    {
        Run(Honest + "score: closest").Ok();
        Assert.Equal("{\"format\":2}", Read("out/store/format.json"));
        Assert.DoesNotContain("scoring", Read("out/store/plan.json"), StringComparison.Ordinal);
        Assert.DoesNotContain("spent", Runs()[0].Keys);
        Assert.Contains("as the score changed", Run(Honest + Scored).Ok().Error, StringComparison.Ordinal);
        Assert.Contains("12 stored", Run(Honest).Ok().Error, StringComparison.Ordinal);
        Sne("merge", At("out"), "--out", At("merged")).Ok();
        Assert.Equal("{\"format\":3}", Read("out/store/format.json"));
        Assert.Equal("{\"format\":3}", Read("merged/store/format.json"));
    }

    [Theory]
    [InlineData("hotelling", "a-crde", "generations: 3000, distance: 1e-3")]
    [InlineData("downs", "a-crde", "generations: 3000, distance: 1e-2")]
    [InlineData("best-shot", "settle-refute", "generations: 50")]
    [InlineData("{ game: best-shot, players: 5 }", "settle-refute", "generations: 50")]
    public void GalleryGame_CountsARunThatFindsItsEquilibrium(string game, string variant, string stop)
    {
        Run($"games: [{game}]\nvariants: [{variant}]\nseeds: 1..3\nstop: {{ {stop} }}").Ok();
        Assert.Contains(Runs(), run => run["status"] == "reached");
    }

    [Fact]
    public void GameWithoutAKnownEquilibrium_IsNotTabledAsMissed()
    {
        const string Manifest = """
            games: [{ game: hotelling, players: 3 }]
            variants: [a-crde, npa-crde]
            seeds: 1
            stop: { generations: 1 }
            """;
        string said = Run(Manifest, "out", "--report").Ok().Error;
        Assert.Contains("No strong equilibrium is on record for hotelling", said, StringComparison.Ordinal);
        Assert.Contains("| no target | no target |", Read("out/tables/compare-medians.md"), StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void BlindWalk_WinsOnlyWithACaveat_UnderThePapersMeasure()
    {
        string manifest = With(Blind);
        string[] verdict = Run(manifest, "out", "--report").Ok().Out.Split('\n');
        Assert.Contains("never paid for", verdict[0], StringComparison.Ordinal);
        Assert.Contains("6 of 6 runs of mine", verdict[1], StringComparison.Ordinal);
        JsonNode json = Sne("compare", At("out/runs.csv"), "--json").Ok().Json;
        Assert.Contains(json["assumptions"]!.AsArray(), assumption => $"{assumption!["about"]}" == "paid");

        string[] larger = ["--set", "minimum-effort.players=6", "--set", "stop.evaluations=2e6"];
        string said = Run(manifest + Scored, "out", larger).Ok().Error;
        Assert.Contains("on the first member of its population", said, StringComparison.Ordinal);
        Assert.Equal("a-crde", $"{Sne("compare", At("out"), "--json").Ok().Json["comparisons"]![0]!["better"]}");
    }

    [Theory]
    [Trait("Needs", "Tools")]
    [InlineData("run.payoffs(run.lower)", true)]
    [InlineData("run.payoffs(walkers)", false)]
    [InlineData("run.advantage(walkers[:25], walkers[25:])", false)]
    public void OnlyPayingForTheScoredProfile_LiftsTheCaveat(string payment, bool isUnpaid)
    {
        string script = Blind.Replace("run.generation", $"{payment}; run.generation", StringComparison.Ordinal);
        Run(With(script), "out", "--set", "seeds=1..2").Ok();
        Assert.Equal(isUnpaid, Sne("compare", At("out")).Ok().Out.Contains("never paid", StringComparison.Ordinal));
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void GuessingAndStopping_DoesNotGiveTheBestErt()
    {
        const string Guess = """
            def search(run):
                run.payoffs(run.lower)
                run.recommend(run.upper if run.seed == 1 else run.lower)
            """;
        Run(With(Guess) + Scored, "out", "--report").Ok();
        Assert.All(Runs().Where(run => run["variant"] == "mine"), run => Assert.Equal("1", run["spent"]));
        long most = Runs().Max(run => long.Parse(run["spent"], CultureInfo.InvariantCulture));
        Sne("compare", At("out/runs.csv"), "--out", At("compared")).Ok();
        Assert.Contains($",{1 + (5 * most)}", Read("out/tables/compare-success.csv"), StringComparison.Ordinal);
        Assert.Equal(Read("out/tables/compare-success.csv"), Read("compared/tables/compare-success.csv"));
    }

    [Theory]
    [Trait("Needs", "Tools")]
    [InlineData("run.payoffs([run.lower] * 40); run.recommend(run.upper); run.payoffs([run.lower] * 2)", "40 42")]
    [InlineData("run.rank_answer(); return [run.lower, run.upper]", "missed 0")]
    [InlineData("run.recommend(run.lower); return [run.upper]", "missed 0")]
    [InlineData("run.generation([run.lower] + [run.upper] * 10000); run.payoffs(run.upper)", "missed 1")]
    [InlineData("try: run.payoffs([run.lower] * 60000)\n    except run.Over: run.recommend(run.upper)", "50000 50000")]
    public void Script_IsChargedForAllItSaw_AndGainsNothingByAnAnswer(string body, string expected)
    {
        Run(With($"def search(run):\n    {body}\n") + Scored, "out", "--set", "seeds=1", "--variants", "mine").Ok();
        Dictionary<string, string> run = Assert.Single(Runs());
        Assert.Equal(expected, $"{(run["status"] == "reached" ? run["evaluations"] : "missed")} {run["spent"]}");
    }

    [Theory]
    [Trait("Needs", "Tools")]
    [InlineData("[run.lower, run.upper]", "give one profile, not 2")]
    [InlineData("[1, 2, float('nan')]", "not within the bounds")]
    [InlineData("[1, 2]", "a profile is 3 numbers")]
    public void RecommendingAnythingButOneProfile_FailsTheRun(string argument, string error)
    {
        Run(With($"def search(run):\n    run.recommend({argument})\n") + Scored, "out", "--set", "seeds=1");
        Assert.Contains(error, Runs()[^1]["error"], StringComparison.Ordinal);
    }

    private string With(string script)
    {
        Write("mine.py", script);
        return Effort + "variants: [a-crde, { variant: mine, script: mine.py }]\n";
    }
}
