using ReproduceSNE.Analysis.Benchmarking;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Formats.GameFiles;

namespace ReproduceSNE.Tests.Analysis.Benchmarking;

public class BenchmarkRankingTests
{
    private static readonly BenchmarkSetting Full = BenchmarkSetting.Full;

    [Theory]
    [InlineData(0, 6, 1, 1)]
    [InlineData(10, 3, 0.5, 0.5)]
    [InlineData(500, 6, 0.540690, 1)] // log(100) / log(5000)
    [InlineData(50_000, 6, 0, 1)]
    public void Score_IsTheMeanShareOverTheLogarithmOfTheBudget(int cost, int targets, double score, double solved)
    {
        BenchmarkStanding standing = Rank(Solving("a", _ => cost, targets)).Reference;
        Assert.Equal(score, standing.Score(SuitePart.All), 1e-5);
        Assert.Equal(solved, standing.Solved(SuitePart.All), 1e-12);
    }

    [Fact]
    public void ManyInstancesOfFewFamilies_DecideNothing()
    {
        VariantCosts wins = Solving("b", family => family < 5 ? 10 : 1000);
        BenchmarkRanking ranking = Rank(Solving("a", _ => 1000), wins);
        Assert.Equal(new FamilyTest(5, 0, 2.0 / 32, "undecided"), ranking.TestOf(ranking.Standings[0]));
    }

    [Fact]
    public void Tests_AreCorrectedForTheirNumber()
    {
        VariantCosts wins = Solving("b", family => family < 8 ? 10 : 1000);
        BenchmarkRanking ranking = Rank(Solving("a", _ => 1000), wins, Solving("c", _ => 2000));
        Assert.Equal(new FamilyTest(8, 0, 2.0 / 256, "better"), ranking.TestOf(ranking.Standings[0]));
        Assert.Equal(new FamilyTest(0, 20, Math.ScaleB(4, -20), "worse"), ranking.TestOf(ranking.Standings[2]));
    }

    [Fact]
    public void TestAgainstTheScore_DecidesNothing()
    {
        BenchmarkRanking ranking = Rank(Solving("a", _ => 100), Solving("b", family => family < 2 ? 50_000 : 99));
        FamilyTest test = ranking.TestOf(ranking.Standings[1])!;
        Assert.InRange(test.P, 0, BenchmarkRanking.Alpha);
        Assert.Equal((18, "undecided"), (test.Won, test.Verdict));
    }

    [Fact]
    public void PartialSweep_IsNotTested()
    {
        BenchmarkRanking ranking = Rank(Solving("a", _ => 1000) with { Missing = 3 }, Solving("b", _ => 10));
        Assert.All(ranking.Standings, standing => Assert.Null(ranking.TestOf(standing)));
        Assert.Contains("3 of the 400 runs of a are missing", ranking.Caveats().Single());
    }

    [Fact]
    public void Namesake_OfABaseline_DoesNotHideIt()
    {
        VariantCosts baseline = Solving("a", _ => 10);
        Assert.Single(Rank(baseline, baseline).Standings);
        BenchmarkRanking ranking = Rank(baseline with { Definition = "other" }, baseline);
        Assert.Equal(["a", "a (baseline)"], ranking.Standings.Select(standing => standing.Name));
        Assert.Equal([1, 1], ranking.Standings.Select(ranking.Rank));
    }

    private static BenchmarkRanking Rank(VariantCosts given, params VariantCosts[] baselines) =>
        new(Full, [given], baselines);

    /// <summary>A variant that meets the first targets at a cost a player, which depends on the family.</summary>
    private static VariantCosts Solving(string name, Func<int, long> cost, int targets = 6)
    {
        List<string> families = [.. Suite.Families];
        IEnumerable<long> costs = Full.Instances.Select(game => cost(families.IndexOf(game.Family)) * game.Players);
        return new(name, Full.Name, 1, "", name, [.. costs.Select(each => Enumerable.Repeat(each, targets).ToArray())]);
    }
}
