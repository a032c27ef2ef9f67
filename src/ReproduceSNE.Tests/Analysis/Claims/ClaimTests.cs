using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Tables;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Store;

namespace ReproduceSNE.Tests.Analysis.Claims;

/// <summary>
/// Each cell is "variant players evaluations successes runs", of ten runs unless it says so. A failure
/// ends at distance 30.
/// For the variant a at 2 players, the paper printed 3 ± 9 from ten runs.
/// </summary>
public class ClaimTests
{
    [Theory]
    [InlineData("AllReach", "a 2 100 10, a 3 100 10", "reproduced")]
    [InlineData("AllReach", "a 2 100 10, a 3 100 9", "partly")]
    [InlineData("AllReach", "a 2 100 99 100", "reproduced with 10 runs only")]
    [InlineData("AllReach", "a 2 100 85 100", "partly")]
    [InlineData("AllReach", "a 2 100 60 100", "not reproduced")]
    [InlineData("SomeReach", "a 2 100 1", "reproduced")]
    [InlineData("SomeReach", "a 2 100 0", "not reproduced")]
    [InlineData("PublishedMean", "a 2 100 8", "reproduced")]
    [InlineData("PublishedMean", "a 2 100 1", "not reproduced")]
    [InlineData("PublishedDeviation", "a 2 100 9", "reproduced")]
    [InlineData("PublishedDeviation", "a 2 100 10", "not reproduced")]
    [InlineData("PublishedMean", "b 2 100 10", "undecided")]
    [InlineData("PublishedSample", "a 2 100 80 100", "reproduced")]
    [InlineData("PublishedSample", "a 2 100 100 100", "not reproduced")]
    [InlineData("PublishedSample", "a 2 100 20 100", "not reproduced")]
    [InlineData("PublishedSample", "a 2 100 9", "undecided")]
    [InlineData("ExponentialCost", "a 2 100 10, a 4 400 10", "reproduced")]
    [InlineData("ExponentialCost", "a 2 100 10, a 4 200 10", "not reproduced")]
    [InlineData("ExponentialCost", "a 2 100 10, a 4 200 0", "undecided")]
    [InlineData("SameGenerations", "a 2 100 0, b 2 100 0", "undecided")]
    [InlineData("CostOrder", "a 2 100 10, b 2 200 10", "reproduced")]
    [InlineData("CostOrder", "a 2 100 2, b 2 200 10", "not reproduced")]
    [InlineData("Cheapest", "a 2 100 10, b 2 200 10, c 2 50 10", "partly")]
    [InlineData("SameGenerations", "a 2 100 10, b 2 101 10", "reproduced")]
    [InlineData("SameGenerations", "a 2 100 10, b 2 200 10", "not reproduced")]
    public void Verdict_FollowsFromTheRuns(string rule, string cells, string verdict)
    {
        CellRuns[] runs = Cells(cells);
        Assert.Equal(verdict, Judge(Enum.Parse<ClaimRule>(rule), runs).VerdictText);
        CellRuns[] unfinished = [.. runs.Select(cell => cell with { Runs = [.. cell.Runs.Skip(1)] })];
        Assert.Equal(ClaimVerdict.Undecided, Judge(Enum.Parse<ClaimRule>(rule), unfinished).Verdict);
    }

    // Ten of 100 runs miss f failures with the chance C(100 − f, 10) / C(100, 10).
    [Theory]
    [InlineData("a 2 100 99 100", 0.9)]
    [InlineData("a 2 100 90 100", 0.3305)]
    [InlineData("a 2 100 99 100, b 2 100 99 100", 0.81)]
    public void Share_IsTheChanceThatTenRunsSeeTheClaim(string cells, double chance)
    {
        Frequency seen = Judge(ClaimRule.AllReach, Cells(cells)).Seen!;
        Assert.Equal(10, seen.Runs);
        Assert.Equal(chance, seen.Share, tolerance: 0.04);
    }

    [Fact]
    public void ClaimWithoutAPublishedSize_IsJudgedOnAllItsRuns()
    {
        ClaimResult result = Judge(ClaimRule.AllReach, Cells("a 2 100 99 100"), publishedRuns: null);
        Assert.Equal(ClaimVerdict.NotReproduced, result.Verdict);
        Assert.Null(result.Seen);
    }

    [Fact]
    public void DifferenceThatTenRunsMiss_IsGivenWithItsInterval()
    {
        ClaimResult result = Judge(ClaimRule.SameGenerations, Cells("a 2 100 100 100, b 2 112 100 100"));
        Assert.Equal("reproduced with 10 runs only", result.VerdictText);
        Assert.Contains("all our runs together contradict it", result.Finding, StringComparison.Ordinal);
        const string Expected = "a minus b at 2 players is -12 [-20, -4] generations";
        Assert.Contains(Expected, result.Method, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a 2 100 100 100, b 2 100 20 100", "1 of its 2 checks holds in most samples of 10 runs. Against")]
    [InlineData("a 2 100 90 100", "It holds in only 3")]
    [InlineData("a 2 100 85 100, b 2 100 85 100, c 2 100 85 100", "Its best check holds in ")]
    [InlineData("a 2 100 10, b 2 100 9", "1 of its 2 checks holds. Against it: b at 2 players: 9 of 10 runs")]
    public void PartlyReproducedClaim_SaysFirstWhatHolds(string cells, string opening)
    {
        ClaimResult result = Judge(ClaimRule.AllReach, Cells(cells));
        Assert.Equal(ClaimVerdict.Partly, result.Verdict);
        Assert.StartsWith(opening, result.Finding, StringComparison.Ordinal);
        Assert.DoesNotContain(" 0%", result.Finding, StringComparison.Ordinal);
    }

    // Each variant succeeds once in ten runs, at the same cost. Only the distances of the other runs differ.
    [Theory]
    [InlineData("Cheapest", 1, 50, "reproduced", "a is ahead")]
    [InlineData("Cheapest", 50, 1, "not reproduced", "b is ahead")]
    [InlineData("Cheapest", 1, 1, "not reproduced", "neither is ahead")]
    [InlineData("SameGenerations", 1, 50, "not reproduced", "a is ahead")]
    [InlineData("SameGenerations", 1, 1, "reproduced", "neither is ahead")]
    public void RunsThatMiss_RankAsInTheComparison(string rule, int missOfA, int missOfB, string verdict, string ahead)
    {
        CellRuns[] cells = [Missing("a", missOfA), Missing("b", missOfB)];
        ClaimResult result = Judge(Enum.Parse<ClaimRule>(rule), cells);
        Metric metric = new("evaluations");
        PairTest compared = new Comparison(Observations.Of(cells, metric), new(metric)).Pairs.Single();

        Assert.Equal(verdict, result.VerdictText);
        string check = Assert.Single(result.Checks).OnAllRuns.Text;
        Assert.Contains($"{ahead}, adjusted {Words.P(compared.AdjustedP)}", check, StringComparison.Ordinal);

        static CellRuns Missing(string variant, int distance)
        {
            CellRuns cell = Cells($"{variant} 2 100 1")[0];
            RunRecord[] misses = [.. cell.Runs.Skip(1).Select(run => run with { Distance = distance + run.Seed })];
            return cell with { Runs = [cell.Runs[0], .. misses] };
        }
    }

    private static ClaimResult Judge(ClaimRule rule, CellRuns[] cells, int? publishedRuns = 10)
    {
        ReportSpec report = new(null, null, [], [], [], [new("g", 2, "a", publishedRuns, 3, 9, null)]);
        Plan plan = new("", [Engine.Auto], [], [.. cells.Select(cell => cell.Cell)], report);
        return ClaimJudge.Judge(new ClaimSpec("", rule, Selection.All), new Results(plan, cells, []));
    }

    private static CellRuns[] Cells(string text) =>
        [
            .. from cell in text.Split(", ")
            let words = cell.Split(' ')
            select Cell(words[0], [.. words.Skip(1).Select(int.Parse), 10]),
        ];

    private static CellRuns Cell(string variant, int[] numbers)
    {
        Dictionary<string, string> none = [];
        SeedList seeds = new(Enumerable.Range(0, numbers[3]).Select(seed => (long)seed));
        Cell cell = new("", new("g", "g", "", none), numbers[0], new(variant, variant, "", none), new(), seeds);
        RunRecord[] runs = [.. seeds.Values.Select(seed => Run(seed, numbers[1] + seed, reached: seed < numbers[2]))];
        return new CellRuns(cell, runs);
    }

    private static RunRecord Run(long seed, long cost, bool reached) =>
        new("", seed, Engine.Auto, "", reached ? RunStatus.Reached : RunStatus.Budget, cost, cost, 0)
        {
            Distance = reached ? 0 : 30,
        };
}
