using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>What a sweep's report is about: what was run on what, and when a run succeeds.</summary>
internal static class SweepSubject
{
    private const int MaxNames = 6;

    public static string Of(Plan plan)
    {
        Cell[] cells = [.. plan.Cells.Where(cell => cell.Skipped is null)];
        if (cells.Length == 0)
            return Success(plan);
        IEnumerable<string> order = plan.Cells.Select(cell => cell.Variant.Label);
        string variants = Words.List(order.Intersect(cells.Select(cell => cell.Variant.Label)), MaxNames);
        string games = Words.List(cells.Select(cell => cell.Game.Label).Distinct(), MaxNames);
        string players = Range([.. cells.Select(cell => cell.Players)], "player");
        string seeds = Range([.. cells.Select(cell => cell.Seeds.Values.Count)], "seed");
        return $"Variants: {variants}. Games: {games}, with {players} and {seeds} each. {Success(plan)}";
    }

    private static string Range(int[] counts, string noun) =>
        (counts.Min() == counts.Max() ? "" : $"{counts.Min()} to ") + Words.Count(counts.Max(), noun);

    private static string Success(Plan plan)
    {
        double[] targets = [.. plan.Cells.Select(cell => cell.Stop.Distance).Distinct()];
        string within = $"within {(targets is [var only] ? Words.Number(only) : "its target distance")}";
        return plan.ScoresRecommendations()
            ? $"A run reaches the target if the one profile that it recommends ends {within} of a known strong "
                + "equilibrium. Its cost is counted up to the moment when the recommendation last came that near."
            : $"A run reaches the target when a member of its population is {within} of a known strong equilibrium.";
    }
}
