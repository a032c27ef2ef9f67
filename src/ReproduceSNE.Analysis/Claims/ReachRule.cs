namespace ReproduceSNE.Analysis.Claims;

internal sealed class ReachRule(bool everyRun) : IClaimRule
{
    public string Text =>
        $"For each variant and instance, {(everyRun ? "every" : "at least one")} run reaches the target.";

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells) => cells.Select(Check);

    private ClaimCheck Check(CellRuns cell)
    {
        if (!cell.HasTarget)
            return new(null, $"{IClaimRule.Name(cell)}: no equilibrium is known");
        int needed = everyRun ? cell.Runs.Count : 1;
        string tally = $"{cell.Reached} of {cell.Runs.Count} runs reach the target";
        return new(cell.Reached >= needed, $"{IClaimRule.Name(cell)}: {tally}");
    }
}
