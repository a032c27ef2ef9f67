using ReproduceSNE.Analysis.Comparisons;

namespace ReproduceSNE.Analysis.Claims;

internal sealed class CostOrderRule : IClaimRule
{
    public string Text =>
        "On each instance, the expected evaluations (ERT) rise from each variant to the next, in the order claimed.";

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells) =>
        cells.GroupBy(cell => Instance.Of(cell.Cell)).SelectMany(instance => instance.Zip(instance.Skip(1), Check));

    private static ClaimCheck Check(CellRuns cheaper, CellRuns dearer)
    {
        double less = cheaper.ExpectedEvaluations();
        double more = dearer.ExpectedEvaluations();
        return new ClaimCheck(
            cheaper.Reached + dearer.Reached == 0 ? null : less < more,
            $"{cheaper.Cell.Variant.Label} and {IClaimRule.Name(dearer)}: "
                + $"ERT {Words.Number(less)} and {Words.Number(more)}"
        );
    }
}
