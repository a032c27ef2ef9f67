using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>A comparison as parts of a report.</summary>
internal sealed class ComparisonBlocks(Comparison comparison)
{
    private const int MaxOpenLines = 3;
    private const int MaxFoldedLines = 200;
    private const int MaxGames = 6;

    public ComparisonSummary Summary { get; } = new(comparison);

    /// <summary>The first shows the comparison as a whole.</summary>
    public IReadOnlyList<Block> Figures => field ??= [.. Draw().Select(figure => new FigureBlock(figure))];

    /// <summary>The first few, and the others folded.</summary>
    public static IEnumerable<Block> Warnings(IReadOnlyList<string> warnings) =>
        [.. warnings.Take(MaxOpenLines).Select(text => new Warning(text)), Rest(warnings, "warning")];

    /// <summary>The verdict, the ranking, and what qualifies them.</summary>
    public IEnumerable<Block> Answer()
    {
        Table ranking = new RankTable(Summary.Ranking).First();
        return
        [
            .. Summary.EarlyWarnings.Select(text => new Warning(text)),
            new Headline(Summary.Verdict),
            .. Summary.Advice.Select(text => new Paragraph(text)),
            new TableBlock(ranking with { Caption = AssumptionText.Caption(ranking.Caption, comparison) }),
            .. Summary.Caveats.Take(MaxOpenLines).Select(text => new Paragraph(text)),
            Rest(Summary.Caveats, "caveat"),
            .. Warnings(Summary.Warnings),
        ];
    }

    public IEnumerable<Block> Tables()
    {
        ILookup<bool, Table> repeats = ComparisonTables
            .Of(comparison)
            .ToLookup(table => ComparisonTables.RepeatsRanking(table, comparison));
        string[] findings = [.. Summary.Further(ComparisonText.BeyondTables(comparison))];
        return
        [
            .. repeats[false].Select(table => new TableBlock(table)),
            new TableFiles([.. repeats[true]]),
            new Details("Trade-offs and equivalent variants", Lines(findings)),
        ];
    }

    private static Details Rest(IReadOnlyList<string> lines, string noun) =>
        new(Words.Count(lines.Count - MaxOpenLines, $"more {noun}"), Lines([.. lines.Skip(MaxOpenLines)]));

    private static Block[] Lines(string[] lines)
    {
        int omitted = lines.Length - MaxFoldedLines;
        string[] rest = omitted > 0 ? [$"{omitted} more are listed by 'sne compare --all'."] : [];
        return lines.Length > 0 ? [new Bullets([.. lines.Take(MaxFoldedLines), .. rest])] : [];
    }

    private Figure? EcdfOfGame(IGrouping<string?, Sample> game, int index) =>
        EcdfFigure.Draw($"compare-ecdf-{index + 1}-{Words.FileName(game.Key ?? "")}", game, comparison.Variants);

    /// <summary>ECDFs, and a box plot of a single instance or the tests across several.</summary>
    private IEnumerable<Figure> Draw()
    {
        IGrouping<string?, Sample>[] games =
        [
            .. comparison
                .ByInstance.Where(samples => samples.Count() > 1)
                .SelectMany(samples => samples)
                .GroupBy(sample => sample.Instance.Game),
        ];
        Figure?[] ofEach = games.Length is > 1 and <= MaxGames ? [.. games.Select(EcdfOfGame)] : [];
        Figure? ofAll = EcdfFigure.Draw("compare-ecdf", games.SelectMany(samples => samples), comparison.Variants);

        // An ECDF pools only instances with the same variants, and those may all be of one game.
        Figure? same = Array.Find(ofEach, figure => figure?.Title == ofAll?.Title);
        Figure?[] curves = [same ?? ofAll, .. ofEach.Where(figure => !ReferenceEquals(figure, same))];
        Figure? ranks = comparison.Friedman is { } friedman
            ? CriticalDifferenceFigure.Draw("compare-ranks", comparison.Variants, friedman)
            : null;
        Sample[][] instances = [.. comparison.ByInstance.Select(samples => samples.ToArray())];
        Figure? runs = Array.FindAll(instances, samples => samples.Length > 1) is [var only]
            ? RunsFigure.Draw("compare-runs", only, comparison.Options.Metric)
            : null;
        Figure? bayes = BayesFigure.Draw("compare-bayes", comparison);
        Figure?[] tests = [WithTradeOffs(ranks, ""), WithTradeOffs(bayes, OverallText.TooFewInstances(comparison))];
        Figure?[] all = Metric.CountsEvaluations(comparison.Options.Metric.Name)
            ? [.. curves, runs, .. tests]
            : [runs, .. tests, .. curves];
        return from figure in all.OfType<Figure>()
               select figure with { Caption = AssumptionText.Caption(figure.Caption, comparison) };

        Figure? WithTradeOffs(Figure? figure, string note) =>
            figure is null ? null : figure with { Caption = TradeOffText.Caption(figure.Caption + note, comparison) };
    }
}
