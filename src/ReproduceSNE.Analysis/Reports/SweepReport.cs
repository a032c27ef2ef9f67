using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>Everything in a result folder but the store: verdicts first, then tables, figures and provenance.</summary>
internal static class SweepReport
{
    /// <summary>Unless the manifest names its figures, so many instances, spread over the sweep, get their own.</summary>
    private const int MaxFiguredInstances = 6;

    /// <summary>With more variants than this and no baseline, the first is the baseline: all pairs would run to thousands.</summary>
    private const int MaxVariantsInAllPairs = 20;

    /// <summary>runs.csv and provenance.json, which take no time.</summary>
    public static OutputFolder WriteRuns(Results results, string folder)
    {
        OutputFolder output = new(folder, "store/outputs.txt");
        output.WriteData(RunTables.Runs(results));
        output.WriteText("provenance.json", writer => writer.WriteLine(Json.Text(Provenance.ToJson(results))));
        return output;
    }

    public static Document Write(Results results, string folder)
    {
        OutputFolder output = WriteRuns(results, folder);
        output.WriteData(RunTables.Answers(results));
        output.WriteData(RunTables.Convergence(results));
        Document document = new(results.Plan.Name, [.. Blocks(results)]);
        output.WriteReport(document);
        return document;
    }

    private static List<Block> Blocks(Results results)
    {
        ReportSpec spec = results.Plan.Report;
        Comparison? comparison = Compare(results);
        List<Block> blocks = [];
        if (results.Missing > 0)
        {
            blocks.Add(
                new Warning(
                    $"This sweep is partial: {results.Missing} of {results.Total} runs are missing, and every figure below rests on the others. Repeat 'sne run' to finish it."
                )
            );
        }

        if (results.Failed > 0)
        {
            blocks.Add(
                new Warning(
                    $"{results.Failed} of {results.Total} runs failed, so the results are partial. The first: {results.Cells.SelectMany(cell => cell.Runs).First(run => run.Error is not null).Error}. 'sne status' lists them."
                )
            );
        }

        if (results.Total == 0)
            blocks.Add(new Warning($"Every cell is skipped. {results.Plan.Cells[0]}: {results.Plan.Cells[0].Skipped}."));
        if (spec.Description is { } description)
            blocks.Add(new Paragraph(description));
        if (spec.Claims.Count > 0)
        {
            blocks.AddRange([
                new Heading("Claims and verdicts"),
                new Verdicts([.. spec.Claims.Select(claim => Claims.Judge(claim, results))]),
                new Paragraph(Claims.Method),
            ]);
        }

        blocks.AddRange(comparison is null ? [] : ComparisonReport.Findings(comparison));
        blocks.Add(new Heading("Tables"));
        blocks.AddRange(
            (spec.Tables.Count > 0 ? spec.Tables : MeasureTables.Defaults(results)).Select(table => new TableBlock(
                MeasureTables.Of(table, results)
            ))
        );
        blocks.AddRange(comparison is null ? [] : ComparisonReport.Tables(comparison));
        blocks.Add(new Heading("Figures"));
        foreach (FigureSpec wanted in spec.Figures.Count > 0 ? spec.Figures : DefaultFigures(results, blocks))
        {
            if (Draw(wanted, results) is { } figure)
            {
                blocks.Add(new FigureBlock(figure));
            }
            else if (spec.Figures.Count > 0)
            {
                blocks.Add(
                    new Warning(
                        $"The figure {wanted.Name} is not drawn: it needs runs with a known equilibrium and, unless it shows convergence, some that reached it."
                    )
                );
            }
        }

        blocks.AddRange(comparison is null ? [] : ComparisonReport.Figures(comparison));
        return [.. blocks, new Heading("Provenance"), new Bullets([.. Provenance.Lines(results)])];
    }

    private static Comparison? Compare(Results results)
    {
        Metric metric = new(Metric.Default);
        string[] variants =
        [
            .. results
                .Cells.GroupBy(cell => cell.Cell.Variant.Label)
                .Where(cells => cells.Any(cell => cell.Runs.Count > 0))
                .Select(cells => cells.Key),
        ];
        string? baseline =
            variants.Contains(results.Plan.Report.Baseline) ? results.Plan.Report.Baseline
            : variants.Length > MaxVariantsInAllPairs ? variants[0]
            : null;
        return
            variants.Length > 1
            && new Comparison(Observations.Of(results.Cells, metric), new(metric, baseline), order: variants)
                is { Pairs.Count: > 0 } comparison
            ? comparison
            : null;
    }

    private static Figure? Draw(FigureSpec figure, Results results)
    {
        IReadOnlyList<CellRuns> cells = results.Select(figure.Cells);
        return figure.Kind switch
        {
            FigureKind.Payoffs => PayoffFigure.Draw(figure.Name, figure.Cloud!, cells),
            FigureKind.Convergence => ConvergenceFigure.Draw(figure.Name, cells),
            FigureKind.Generations => GenerationsFigure.Draw(figure.Name, cells),
            _ => ScalingFigure.Draw(figure.Name, cells),
        };
    }

    private static List<FigureSpec> DefaultFigures(Results results, List<Block> blocks)
    {
        Instance[] all = [.. results.Cells.Where(cell => cell.Traced().Any()).Select(cell => Instance.Of(cell.Cell)).Distinct()];
        Instance[] chosen =
            all.Length <= MaxFiguredInstances
                ? all
                : [.. Enumerable.Range(1, MaxFiguredInstances).Select(k => all[(k * all.Length / MaxFiguredInstances) - 1])];
        if (chosen.Length < all.Length)
        {
            blocks.Add(
                new Paragraph(
                    $"{chosen.Length} of the {all.Length} instances have figures of their own. List others under 'report: figures' in the manifest."
                )
            );
        }

        IEnumerable<FigureSpec> scaling = all.GroupBy(instance => instance.Game!)
            .Where(game => game.Count() > 2)
            .Take(MaxFiguredInstances)
            .Select(game => new FigureSpec($"scaling-{Words.FileName(game.Key)}", FigureKind.Scaling, new([game.Key], [], [])));
        IEnumerable<FigureSpec> own =
            from instance in chosen
            from kind in new[] { FigureKind.Convergence, FigureKind.Generations }
            select new FigureSpec(
                $"{Words.Of(kind)}-{Words.FileName(instance.Game!)}-{instance.Players}",
                kind,
                new([instance.Game!], [instance.Players!.Value], [])
            );

        // Different labels can make the same file name.
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. scaling
                .Concat(own)
                .Select((figure, number) => names.Add(figure.Name) ? figure : figure with { Name = $"{figure.Name}_{number}" }),
        ];
    }
}
