using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>A comparison as parts of a report, and as a report of its own.</summary>
internal static class ComparisonReport
{
    private const int MaxWarnings = 8,
        MaxGames = 6;

    public static void Write(Comparison comparison, string folder)
    {
        if (new RunStore(folder).HasPlan)
            throw new Location(folder).Error("this is a result folder, whose report would be replaced; give --out another folder");
        OutputFolder output = new(folder, ".sne-outputs");
        output.WriteText("comparison.json", writer => writer.WriteLine(Json.Text(ComparisonJson.Of(comparison))));
        output.WriteReport(
            new Document(
                $"Comparison of {comparison.Options.Metric.Name}",
                [.. Findings(comparison), new Heading("Tables"), .. Tables(comparison), new Heading("Figures"), .. Figures(comparison)]
            )
        );
    }

    public static IEnumerable<Block> Findings(Comparison comparison) =>
        [
            new Heading("Which variant is better"),
            new Bullets([.. Comparisons.Findings.Of(comparison)]),
            .. comparison.Warnings.Take(MaxWarnings).Select(warning => new Warning(warning)),
            .. comparison.Warnings.Count > MaxWarnings
                ? [new Warning($"{comparison.Warnings.Count - MaxWarnings} more warnings are listed by 'sne compare'.")]
                : Array.Empty<Block>(),
            new Paragraph(Comparisons.Findings.Method(comparison)),
        ];

    public static IEnumerable<Block> Tables(Comparison comparison) =>
        ComparisonTables.Of(comparison).Select(table => new TableBlock(table));

    /// <summary>An ECDF for each game that has variants to compare, or one for all if they are many.</summary>
    public static IEnumerable<Block> Figures(Comparison comparison)
    {
        IGrouping<string?, Sample>[] games =
        [
            .. comparison
                .ByInstance.Where(samples => samples.Count() > 1)
                .SelectMany(samples => samples)
                .GroupBy(sample => sample.Instance.Game),
        ];
        IEnumerable<Figure?> curves = games.Length is > 1 and <= MaxGames
            ? games.Select((samples, number) => EcdfFigure.Draw($"compare-ecdf-{number + 1}-{Words.FileName(samples.Key ?? "")}", samples))
            : [EcdfFigure.Draw("compare-ecdf", games.SelectMany(samples => samples))];
        Figure? ranks = comparison.Friedman is { } friedman
            ? CriticalDifferenceFigure.Draw("compare-ranks", comparison.Variants, friedman)
            : null;
        return curves.Append(ranks).OfType<Figure>().Select(figure => new FigureBlock(figure));
    }
}
