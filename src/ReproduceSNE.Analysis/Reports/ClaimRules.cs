using MathNet.Numerics.Distributions;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>One check of a claim. <paramref name="Holds"/> is null where the runs cannot tell.</summary>
internal sealed record Finding(bool? Holds, string Text);

/// <summary>Each rule in words, and the checks that it makes on some cells.</summary>
internal static class ClaimRules
{
    private const double Alpha = 0.05,
        Growth = 1.5,
        DeviationFactor = 2;

    /// <summary><paramref name="first"/> is the variant that the claim names first, whether or not it ran.</summary>
    public static (string Rule, IEnumerable<Finding> Checks) Apply(
        ClaimRule rule,
        CellRuns[] cells,
        string first,
        IReadOnlyList<PublishedCell> published
    ) =>
        rule switch
        {
            ClaimRule.AllReach => ("In each cell, every run reaches the target.", cells.Select(cell => Reaches(cell, cell.Runs.Count))),
            ClaimRule.SomeReach => ("In each cell, at least one run reaches the target.", cells.Select(cell => Reaches(cell, 1))),
            ClaimRule.PublishedMean => (
                $"In each cell, Welch's t-test does not tell our mean distance from the published one (p > {Alpha}). With ten runs a side this is a weak test.",
                AgainstPublished(cells, published, (ours, paper) => WelchP(ours, paper) > Alpha)
            ),
            ClaimRule.PublishedDeviation => (
                $"In each cell, our standard deviation of the distance is within a factor of {DeviationFactor} of the published one.",
                AgainstPublished(cells, published, (ours, paper) =>
                    ours.Deviation <= DeviationFactor * paper.Deviation && paper.Deviation <= DeviationFactor * ours.Deviation
                )
            ),
            ClaimRule.ExponentialCost => (
                $"From each player count to the next, the expected evaluations (ERT) grow by a factor of at least {Growth} for each added player.",
                Growths(cells)
            ),
            ClaimRule.CostOrder => (
                "On each instance, the expected evaluations (ERT) rise from each variant to the next, in the order claimed.",
                Orders(cells)
            ),
            ClaimRule.Cheapest => (
                $"On each instance, the first variant beats each other on evaluations (rank-sum, Holm over all, alpha = {Alpha}).",
                Wins(cells, first)
            ),
            _ => (
                $"No two variants differ significantly in generations (rank-sum, Holm within each instance, alpha = {Alpha}).",
                Differences(cells)
            ),
        };

    private static string Name(CellRuns cell) => $"{cell.Cell.Variant.Label} at {cell.Cell.Players} players";

    private static Finding Reaches(CellRuns cell, int needed) =>
        cell.HasTarget
            ? new(cell.Reached >= needed, $"{Name(cell)}: {cell.Reached} of {cell.Runs.Count} runs")
            : new(null, $"{Name(cell)}: no equilibrium is known");

    private static IEnumerable<Finding> AgainstPublished(
        CellRuns[] cells,
        IReadOnlyList<PublishedCell> published,
        Func<Moments, Moments, bool> agrees
    ) =>
        from cell in cells
        from row in published
        where row.Describes(cell.Cell) && row is { Distance: not null, Deviation: not null } && cell.HasTarget
        let distances = cell.Runs.Select(run => run.Distance!.Value).ToArray()
        let ours = new Moments(distances.Length, distances.Average(), Summary.Deviation(distances))
        let paper = new Moments(row.Runs ?? distances.Length, row.Distance!.Value, row.Deviation!.Value)
        select new Finding(agrees(ours, paper), $"{Name(cell)}: {ours} against the published {paper}");

    private static double WelchP(Moments a, Moments b)
    {
        double ofA = a.Deviation * a.Deviation / (a.Runs - 1),
            ofB = b.Deviation * b.Deviation / (b.Runs - 1);
        if (!(ofA + ofB > 0 && double.IsFinite(ofA + ofB)))
            return a.Mean == b.Mean ? 1 : 0;
        double freedom = (ofA + ofB) * (ofA + ofB) / ((ofA * ofA / (a.Runs - 1)) + (ofB * ofB / (b.Runs - 1)));
        return 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(a.Mean - b.Mean) / Math.Sqrt(ofA + ofB));
    }

    // A cell without a success has no cost to grow from or to.
    private static IEnumerable<Finding> Growths(CellRuns[] cells) =>
        from line in cells.OrderBy(cell => cell.Cell.Players).GroupBy(cell => (cell.Cell.Game.Label, cell.Cell.Variant.Label))
        from step in line.Zip(line.Skip(1))
        let factor = Math.Pow(
            step.Second.ExpectedEvaluations() / step.First.ExpectedEvaluations(),
            1.0 / (step.Second.Cell.Players - step.First.Cell.Players)
        )
        let place = $"{step.First.Cell.Variant.Label} from {step.First.Cell.Players} to {step.Second.Cell.Players} players"
        select step.First.Reached > 0 && step.Second.Reached > 0
            ? new Finding(factor >= Growth, $"{place}: factor {Words.Number(factor)}")
            : new Finding(null, $"{place}: a cell has no success");

    private static IEnumerable<Finding> Orders(CellRuns[] cells) =>
        from instance in cells.GroupBy(cell => Instance.Of(cell.Cell))
        from step in instance.Zip(instance.Skip(1))
        let costs = (First: step.First.ExpectedEvaluations(), Second: step.Second.ExpectedEvaluations())
        select new Finding(
            step.First.Reached + step.Second.Reached == 0 ? null : costs.First < costs.Second,
            $"{Name(step.First)}: {Words.Number(costs.First)}, {step.Second.Cell.Variant.Label}: {Words.Number(costs.Second)}"
        );

    private static IEnumerable<Finding> Wins(CellRuns[] cells, string first)
    {
        Metric metric = new(Metric.Default);
        if (!cells.Any(cell => cell.Cell.Variant.Label == first))
            yield break;
        foreach (PairTest pair in new Comparison(Observations.Of(cells, metric), new(metric, first)).Pairs)
        {
            yield return Judge(
                pair,
                pair.IsSignificant && pair.Better.Variant == first,
                $", medians {Words.Number(pair.A.Median)} and {Words.Number(pair.B.Median)}"
            );
        }
    }

    private static IEnumerable<Finding> Differences(CellRuns[] cells)
    {
        foreach (PairTest pair in MeasureTables.CompareGenerations(cells).Pairs.OrderByDescending(pair => pair.AdjustedP))
            yield return Judge(pair, !pair.IsSignificant, "");
    }

    private static Finding Judge(PairTest pair, bool holds, string detail)
    {
        string place = $"{pair.A.Variant} and {pair.B.Variant} at {pair.Instance.Players} players";
        return !pair.CouldBeSignificant ? new(null, $"{place}: too few seeds")
            : pair.A.Successes + pair.B.Successes == 0 ? new(null, $"{place}: neither has a success")
            : new(holds, $"{place}: adjusted {Words.P(pair.AdjustedP)}{detail}");
    }

    private sealed record Moments(int Runs, double Mean, double Deviation)
    {
        public override string ToString() => $"{Words.Number(Mean)} ± {Words.Number(Deviation)}";
    }
}
