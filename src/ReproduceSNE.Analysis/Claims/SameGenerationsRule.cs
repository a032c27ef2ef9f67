using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Claims;

internal sealed class SameGenerationsRule : IClaimRule
{
    private static readonly Metric Generations = new("generations");

    public string Text =>
        "No two variants differ significantly in generations "
        + $"(rank-sum, Holm within each instance, alpha = {IClaimRule.Alpha}).";

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells) =>
        from family in Families(cells)
        from pair in family
        select PairCheck.Of(pair, Generations, holds: !pair.IsSignificant);

    public string? Caveat(IReadOnlyList<CellRuns> cells)
    {
        string[] largest = [.. Families(cells).Select(LargestDifference).OfType<string>()];
        if (largest.Length == 0)
            return null;
        return "No significant difference does not mean the same. The largest difference on each instance, over all "
            + $"runs that reached the target, with its unadjusted 95% interval: {Words.List(largest, 5, "; ")}.";
    }

    private static string? LargestDifference(IReadOnlyList<PairTest> family)
    {
        PairTest? largest = family
            .Where(pair => pair.A.Successes > 0 && pair.B.Successes > 0)
            .MaxBy(pair => Math.Abs(ShiftOfSuccesses(pair).Value));
        if (largest is null)
            return null;
        return $"{largest.A.Variant} minus {largest.B.Variant} at {largest.Instance.Players} players is "
            + $"{TableCell.Of(ShiftOfSuccesses(largest)).Text} generations, at medians of {PairCheck.Medians(largest)}";
    }

    private static Estimate ShiftOfSuccesses(PairTest pair)
    {
        double[] a = Array.FindAll(pair.A.Values, double.IsFinite);
        double[] b = Array.FindAll(pair.B.Values, double.IsFinite);
        return HodgesLehmann.Shift(a, b, IClaimRule.Alpha);
    }

    private static IEnumerable<IReadOnlyList<PairTest>> Families(IEnumerable<CellRuns> cells) =>
        cells.GroupBy(cell => Instance.Of(cell.Cell)).Select(instance => PairCheck.Tests([.. instance], Generations));
}
