using ReproduceSNE.Analysis.Statistics;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>Each measure of a cell's runs, with the published figure beside it.</summary>
/// <param name="report">Holds the published figures.</param>
/// <param name="within">How close an answer must be to count as on target; by default, the target distance.</param>
/// <param name="first">The row's first variant, which relative costs are measured against.</param>
/// <param name="timings">The times to show in place of the runs' own, if any.</param>
internal sealed class MeasureCells(ReportSpec report, double? within, CellRuns? first, Timings? timings)
{
    public TableCell Of(CellRuns cell, Measure measure, Engine? engine) =>
        measure switch
        {
            Measure.Distance => Spread(cell, run => run.Distance) with { Published = PublishedDistance(cell) },
            Measure.AnswerDistance => Spread(cell, run => run.AnswerDistance),
            Measure.CoalitionGain => Spread(cell, run => run.CoalitionGain),
            Measure.Time => Time(cell, engine),
            _ when !cell.HasTarget => TableCell.None,
            Measure.Success => $"{cell.Reached} of {cell.Runs.Count}",
            Measure.AnswerSuccess => $"{AnswersOnTarget(cell)} of {cell.Runs.Count}",
            Measure.RelativeCost => RelativeCost(cell),
            Measure.Generations => MedianToTarget(cell, run => run.Generations),
            _ => MedianToTarget(cell, run => run.Evaluations),
        };

    private static TableCell MedianToTarget(CellRuns cell, Func<RunRecord, double> cost) =>
        TableCell.Of(Summary.Median(cell.CostsToTarget(cost)));

    private static double CostOfASuccess(CellRuns cell) =>
        Mean(cell.Runs.Where(run => run.Status == RunStatus.Reached).Select(run => (double)run.Evaluations));

    private static double Mean(IEnumerable<double> values) => values.DefaultIfEmpty(double.NaN).Average();

    private static string Printed(double value) =>
        value.ToString(value != 0 && Math.Round(value, 2) == value ? "0.00" : "R", CultureInfo.InvariantCulture);

    private static string Ratio(double value) =>
        value is >= 0.1 and < 10 ? value.ToString("0.000", CultureInfo.InvariantCulture) : Words.Number(value);

    private static TableCell Spread(CellRuns cell, Func<RunRecord, double?> measure)
    {
        double[] values = [.. cell.Runs.Select(measure).OfType<double>()];
        string failed = cell.Failed > 0 ? $" ({cell.Failed} failed)" : "";
        if (values.Length == 0)
            return "-" + failed;
        return TableCell.Of("{0} ± {1}" + failed, values.Average(), Summary.Deviation(values));
    }

    private int AnswersOnTarget(CellRuns cell) =>
        cell.Runs.Count(run => run.AnswerDistance <= (within ?? cell.Cell.Stop.Distance));

    private string? PublishedDistance(CellRuns cell) =>
        report.PublishedFor(cell.Cell) switch
        {
            { Distance: { } mean, Deviation: { } deviation } => $"{Printed(mean)} ± {Printed(deviation)}",
            { Distance: { } mean } => Printed(mean),
            _ => null,
        };

    private double? PublishedSeconds(CellRuns cell) => report.PublishedFor(cell.Cell)?.CpuSeconds;

    private double MeanSeconds(CellRuns cell, Engine? engine) =>
        timings is null
            ? Mean(cell.Finished.Where(run => run.Engine == engine).Select(run => run.CpuSeconds))
            : timings.Of(cell.Cell)?.CpuSeconds ?? double.NaN;

    private TableCell Time(CellRuns cell, Engine? engine) =>
        TableCell.Of(MeanSeconds(cell, engine)) with
        {
            Published = PublishedSeconds(cell) is { } seconds ? Printed(seconds) : null,
        };

    private TableCell RelativeCost(CellRuns cell)
    {
        if (first is null)
            return TableCell.None;
        return TableCell.Of(CostOfASuccess(cell) / CostOfASuccess(first)) with
        {
            Published = PublishedSeconds(cell) / PublishedSeconds(first) is { } ratio ? Ratio(ratio) : null,
        };
    }
}
