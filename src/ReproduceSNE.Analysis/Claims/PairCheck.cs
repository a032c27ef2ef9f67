using ReproduceSNE.Analysis.Comparisons;

namespace ReproduceSNE.Analysis.Claims;

/// <summary>Turns the comparison's test of two variants into a check of a claim.</summary>
internal static class PairCheck
{
    /// <summary>The tests of <c>sne compare</c> on these cells, with one Holm correction over them all.</summary>
    public static IReadOnlyList<PairTest> Tests(IReadOnlyList<CellRuns> cells, Metric metric, string? baseline = null)
    {
        TestOptions options = new(metric, baseline, Alpha: IClaimRule.Alpha) { RankTestsOnly = true };
        IEnumerable<string> labels = cells.Select(cell => cell.Cell.Variant.Label);
        IEnumerable<string> order = labels.Distinct().OrderBy(label => label != baseline);
        return new Comparison(Observations.Of(cells, metric), options, order: order).Pairs;
    }

    public static ClaimCheck Of(PairTest pair, Metric metric, bool holds)
    {
        string names = $"{pair.A.Variant} and {pair.B.Variant} at {pair.Instance.Players} players";
        if (!pair.CouldBeSignificant)
            return new ClaimCheck(null, $"{names}: too few seeds");

        // Without a success there is no cost to make a claim about, however near the runs end.
        if (pair.A.Successes + pair.B.Successes == 0)
            return new ClaimCheck(null, $"{names}: neither has a success");
        return new ClaimCheck(holds, $"{names}: {Evidence(pair, metric)}");
    }

    public static string Medians(PairTest pair) => $"{Words.Number(pair.A.Median)} and {Words.Number(pair.B.Median)}";

    // Two infinite medians look alike even where the test tells the variants apart.
    private static string Evidence(PairTest pair, Metric metric)
    {
        if (pair.TradeOff is { } trade)
        {
            string kind = trade.IsShown ? "a trade-off" : "perhaps a trade-off";
            string success = pair.A.Reliability.Against(pair.B.Reliability, new Metric(Metric.Default));
            return $"median {metric.Name} {Medians(pair)}, but {kind}: the first {success}";
        }

        if (double.IsFinite(pair.A.Median) || double.IsFinite(pair.B.Median))
            return $"median {metric.Name} {Medians(pair)}, {(pair.IsSignificant ? "a" : "no")} significant difference";
        string reached = $"{pair.A.Successes} of {pair.A.Runs.Count} and {pair.B.Successes} of {pair.B.Runs.Count}";
        string ahead = pair.IsSignificant ? pair.Ahead.Variant : "neither";
        return $"{reached} runs reach the target, and with the others ranked by distance {ahead} is ahead, "
            + $"adjusted {Words.P(pair.AdjustedP)}";
    }
}
