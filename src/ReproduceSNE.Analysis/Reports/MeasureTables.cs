using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>Tables with a row for each instance and a column for each variant.</summary>
internal static class MeasureTables
{
    private static Comparison CompareGenerations(IEnumerable<CellRuns> cells)
    {
        Metric metric = new("generations");
        return new Comparison(Observations.Of(cells, metric), new(metric, Family: Family.Instance));
    }

    /// <summary>The tables that a sweep has the data for.</summary>
    public static IEnumerable<TableSpec> Defaults(Results results)
    {
        RunRecord[] runs = [.. results.Cells.Select(cell => cell.Finished.FirstOrDefault()).OfType<RunRecord>()];
        Measure[] measures =
        [
            .. runs.Any(run => run.Distance is not null)
                ? [Measure.Success, Measure.Distance, Measure.AnswerDistance, Measure.Generations, Measure.Evaluations]
                : Array.Empty<Measure>(),
            .. runs.Any(run => run.CoalitionGain is not null) ? [Measure.CoalitionGain] : Array.Empty<Measure>(),
            Measure.Time,
        ];

        // A recommendation is the whole answer, and its run does not end at the target.
        Measure[] idle = results.Plan.ScoresRecommendations() ? [Measure.AnswerDistance, Measure.Generations] : [];
        return measures.Except(idle).Select(measure => new TableSpec(Words.Of(measure), [measure], Selection.All));
    }

    public static Table Of(TableSpec spec, Results results, ProofStore proofs)
    {
        IReadOnlyList<CellRuns> cells = results.Select(spec.Cells);
        if (spec.Measures is [Measure.GenerationTests])
            return ComparisonTables.Tests(CompareGenerations(cells), spec.Name);
        if (spec.Measures is [Measure.Proofs])
            return ProofTable.Of(spec.Name, cells, proofs);

        // Times of different engines never share a column.
        Engine[] engines =
        [
            .. cells
                .SelectMany(cell => cell.Runs)
                .Select(run => run.Engine)
                .Distinct()
                .Order()
                .DefaultIfEmpty(results.Plan.Engines[0]),
        ];
        Timings? timings = spec.Measures.Contains(Measure.Time) ? TimingsFor(cells, engines, results.Plan) : null;
        engines = timings is null ? engines : [timings.Engine];
        MeasureTexts describer = new(spec, engines, cells, timings);
        IEnumerable<Cell> ordered = cells.Select(cell => cell.Cell).OrderBy(spec.Cells.Position);
        string[] variants = [.. ordered.Select(cell => cell.Variant.Label).Distinct()];
        (string Variant, Measure Measure, Engine? Engine)[] columns =
        [
            .. from variant in variants
            from measure in spec.Measures
            from engine in measure == Measure.Time ? engines.Cast<Engine?>() : [null]
            select (variant, measure, engine),
        ];

        InstanceColumns stubs = new(cells.Select(cell => Instance.Of(cell.Cell)));
        (string Title, string Caption)[] texts = [.. spec.Measures.Select(describer.Of)];
        string title =
            string.Join(" and ", texts.Select(text => text.Title))
            + (variants.Length == 1 ? $" of {variants[0]}" : "")
            + stubs.Place;
        string caption = string.Join(' ', texts.Select(text => text.Caption));
        return new Table(
            spec.Name,
            title,
            caption,
            [.. stubs.Names, .. columns.Select(Heading)],
            [.. cells.GroupBy(cell => Instance.Of(cell.Cell)).Select(Row)],
            stubs.Count
        )
        {
            HasVariantColumns = spec.Measures.Count == 1,
        };

        string Heading((string Variant, Measure Measure, Engine? Engine) column)
        {
            string ending = column.Engine is { } engine && engines.Length > 1 ? $" ({Words.Of(engine)})" : "";
            if (spec.Measures.Count == 1)
                return column.Variant + ending;
            string variant = variants.Length == 1 ? "" : $"{column.Variant}: ";
            return variant + describer.Of(column.Measure).Title + ending;
        }

        TableCell[] Row(IGrouping<Instance, CellRuns> instance)
        {
            Dictionary<string, CellRuns> byVariant = instance.ToDictionary(cell => cell.Cell.Variant.Label);
            CellRuns? first = byVariant.GetValueOrDefault(variants[0]);
            MeasureCells measured = new(results.Plan.Report, spec.Within, first, timings);
            return
            [
                .. stubs.Cells(instance.Key),
                .. columns.Select(column =>
                    byVariant.GetValueOrDefault(column.Variant) is { Runs.Count: > 0 } cell
                        ? measured.Of(cell, column.Measure, column.Engine)
                        : TableCell.None
                ),
            ];
        }
    }

    /// <summary>The report's timings, if they hold every cell and the runs' own times are of another engine.</summary>
    private static Timings? TimingsFor(IEnumerable<CellRuns> cells, Engine[] engines, Plan plan) =>
        plan.Report.Timings is { } timings
        && !engines.Contains(timings.Engine)
        && cells.All(cell => cell.Cell.Skipped is not null || timings.Of(cell.Cell) is not null)
            ? timings
            : null;
}
