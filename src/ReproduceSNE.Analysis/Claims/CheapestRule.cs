using ReproduceSNE.Analysis.Comparisons;

namespace ReproduceSNE.Analysis.Claims;

/// <summary><paramref name="first"/> is the variant that the claim names first, whether or not it ran.</summary>
internal sealed class CheapestRule(string first) : IClaimRule
{
    private static readonly Metric Evaluations = new("evaluations");

    public string Text =>
        "On each instance, the first variant beats each other on evaluations "
        + $"(rank-sum, Holm over all, alpha = {IClaimRule.Alpha}).";

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells)
    {
        if (!cells.Any(cell => cell.Cell.Variant.Label == first))
            return [];
        return from other in cells
               join pair in PairCheck.Tests(cells, Evaluations, baseline: first)
                   on (Instance.Of(other.Cell), other.Cell.Variant.Label) equals (pair.Instance, pair.B.Variant)
               select PairCheck.Of(pair, Evaluations, holds: pair.Winner?.Variant == first);
    }
}
