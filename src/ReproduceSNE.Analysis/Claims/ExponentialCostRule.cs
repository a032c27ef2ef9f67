using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Claims;

internal sealed class ExponentialCostRule(ReportSpec report) : IClaimRule
{
    private const double Growth = 1.5;

    public string Text =>
        "From each player count to the next, the expected evaluations (ERT) grow by a factor of "
        + $"at least {Growth} for each added player.";

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells) => Steps(cells).Select(Check);

    public bool HoldsByConstruction(IReadOnlyList<CellRuns> cells) =>
        Steps(cells).All(step => step.Factor(EvaluationsPerGeneration) >= Growth);

    public string? Caveat(IReadOnlyList<CellRuns> cells)
    {
        if (!HoldsByConstruction(cells))
            return null;
        const string Caveat = "This is no finding, since the cost of one generation grows that fast by definition.";
        Step last = Steps(cells).MaxBy(step => step.To.Cell.Players)!;
        double published = last.Factor(cell => report.PublishedFor(cell.Cell)?.CpuSeconds ?? double.NaN);
        return double.IsFinite(published)
            ? $"{Caveat} The published times of {last} grow by a factor of {Words.Number(published)} a player."
            : Caveat;
    }

    // A cell without a success has no cost to grow from or to.
    private static ClaimCheck Check(Step step)
    {
        if (step.From.Reached == 0 || step.To.Reached == 0)
            return new(null, $"{step}: a cell has no success");
        double factor = step.Factor(cell => cell.ExpectedEvaluations());
        return new(factor >= Growth, $"{step}: factor {Words.Number(factor)}");
    }

    private static double EvaluationsPerGeneration(CellRuns cell) =>
        cell.Runs.Sum(run => (double)run.Evaluations) / cell.Runs.Sum(run => (double)run.Generations);

    private static IEnumerable<Step> Steps(IEnumerable<CellRuns> cells) =>
        cells
            .OrderBy(cell => cell.Cell.Players)
            .GroupBy(cell => (cell.Cell.Game.Label, cell.Cell.Variant.Label))
            .SelectMany(line => line.Zip(line.Skip(1), (from, to) => new Step(from, to)));

    private sealed record Step(CellRuns From, CellRuns To)
    {
        /// <summary>The growth of a cost for each added player.</summary>
        public double Factor(Func<CellRuns, double> cost) =>
            Math.Pow(cost(To) / cost(From), 1.0 / (To.Cell.Players - From.Cell.Players));

        public override string ToString() =>
            $"{From.Cell.Variant.Label} from {From.Cell.Players} to {To.Cell.Players} players";
    }
}
