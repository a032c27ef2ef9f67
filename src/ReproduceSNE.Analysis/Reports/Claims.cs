using MathNet.Numerics.Distributions;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

internal sealed record Judgement(string Claim, string Verdict, string Evidence, string Rule);

/// <summary>Judges a paper's claims from the runs. A rule makes checks: all hold, some hold, or none does.</summary>
internal static class Claims
{
    public const string Method =
        "Each rule makes one or more checks on the runs. A claim is reproduced if all of them hold, partly if some do, and not reproduced if none does. It is undecided while any of its runs is missing or has failed.";

    private const double Alpha = 0.05,
        Growth = 1.5,
        DeviationFactor = 2;

    public static Judgement Judge(ClaimSpec claim, Results results)
    {
        CellRuns[] cells = [.. results.Select(claim.Cells).Where(cell => cell.Cell.Skipped is null)];
        (string rule, IEnumerable<Finding> made) = Apply(claim.Rule, cells, results.Plan.Report.Published);
        if (cells.Sum(cell => cell.Missing + cell.Failed) is > 0 and int absent)
            return new(claim.Claim, "undecided", $"{Words.Count(absent, "run")} missing or failed.", rule);

        Finding[] checks = [.. made];
        int held = checks.Count(check => check.Holds);
        string verdict =
            checks.Length == 0 ? "undecided"
            : held == checks.Length ? "reproduced"
            : held > 0 ? "partly"
            : "not reproduced";
        string details =
            checks.Length == 0 ? "The sweep has nothing to check."
            : held == checks.Length ? $"{Words.List(checks.Reverse().Select(check => check.Text), 3, "; ")}."
            : $"Against: {Words.List(checks.Where(check => !check.Holds).Select(check => check.Text), 5, "; ")}.";
        return new(claim.Claim, verdict, $"{held} of {Words.Count(checks.Length, "check")} hold. {details}", rule);
    }

    private static (string Rule, IEnumerable<Finding> Checks) Apply(
        ClaimRule rule,
        CellRuns[] cells,
        IReadOnlyList<PublishedCell> published
    ) =>
        rule switch
        {
            ClaimRule.AllReach => (
                "In each cell, every run reaches the target.",
                cells.Select(cell => new Finding(cell.Reached == cell.Runs.Count, Reached(cell)))
            ),
            ClaimRule.SomeReach => (
                "In each cell, at least one run reaches the target.",
                cells.Select(cell => new Finding(cell.Reached > 0, Reached(cell)))
            ),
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
                Wins(cells)
            ),
            _ => (
                $"No two variants differ significantly in generations (rank-sum, Holm within each instance, alpha = {Alpha}).",
                Differences(cells)
            ),
        };

    private static string Name(CellRuns cell) => $"{cell.Cell.Variant.Label} at {cell.Cell.Players} players";

    private static string Reached(CellRuns cell) => $"{Name(cell)}: {cell.Reached} of {cell.Runs.Count} runs";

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

    private static IEnumerable<Finding> Growths(CellRuns[] cells) =>
        from line in cells.OrderBy(cell => cell.Cell.Players).GroupBy(cell => (cell.Cell.Game.Label, cell.Cell.Variant.Label))
        from step in line.Zip(line.Skip(1))
        let factor = Math.Pow(
            step.Second.ExpectedEvaluations() / step.First.ExpectedEvaluations(),
            1.0 / (step.Second.Cell.Players - step.First.Cell.Players)
        )
        select new Finding(
            factor >= Growth,
            $"{step.First.Cell.Variant.Label} from {step.First.Cell.Players} to {step.Second.Cell.Players} players: factor {Words.Number(factor)}"
        );

    private static IEnumerable<Finding> Orders(CellRuns[] cells) =>
        from instance in cells.GroupBy(cell => Instance.Of(cell.Cell))
        from step in instance.Zip(instance.Skip(1))
        select new Finding(
            step.First.ExpectedEvaluations() < step.Second.ExpectedEvaluations(),
            $"{Name(step.First)}: {Words.Number(step.First.ExpectedEvaluations())}, {step.Second.Cell.Variant.Label}: {Words.Number(step.Second.ExpectedEvaluations())}"
        );

    private static IEnumerable<Finding> Wins(CellRuns[] cells) =>
        from first in cells.Take(1).Select(cell => cell.Cell.Variant.Label)
        let metric = new Metric(Metric.Default)
        from pair in new Comparison(Observations.Of(cells, metric), new(metric, first)).Pairs
        select new Finding(
            pair.IsSignificant && pair.Better.Variant == first,
            $"{Describe(pair)}, medians {Words.Number(pair.A.Median)} and {Words.Number(pair.B.Median)}"
        );

    private static IEnumerable<Finding> Differences(CellRuns[] cells) =>
        from chosen in new[] { cells }
        from pair in MeasureTables.CompareGenerations(chosen).Pairs.OrderByDescending(pair => pair.AdjustedP)
        select new Finding(!pair.IsSignificant, Describe(pair));

    private static string Describe(PairTest pair) =>
        $"{pair.A.Variant} and {pair.B.Variant} at {pair.Instance.Players} players: adjusted {Words.P(pair.AdjustedP)}";

    private sealed record Finding(bool Holds, string Text);

    private sealed record Moments(int Runs, double Mean, double Deviation)
    {
        public override string ToString() => $"{Words.Number(Mean)} ± {Words.Number(Deviation)}";
    }
}
