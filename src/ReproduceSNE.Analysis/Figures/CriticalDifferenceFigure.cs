using ReproduceSNE.Analysis.Statistics;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>One row a variant, so that it stays readable with many variants and long labels.</summary>
internal static class CriticalDifferenceFigure
{
    private const int MaxVariants = 60;

    /// <summary>The pixels from one bar to the next.</summary>
    private const float BarStep = 8;

    private const float RowHeight = 24;

    public static Figure Draw(string name, IReadOnlyList<string> variants, Friedman friedman)
    {
        (string Variant, double Rank)[] sorted = [.. variants.Zip(friedman.MeanRanks).OrderBy(entry => entry.Second)];
        string title = $"Mean ranks over {friedman.Instances} instances (Friedman {Words.P(friedman.P)})";
        string caption =
            "On each instance the variants are ranked, and a dot is a variant's mean rank. "
            + "A black bar joins variants that are closer than the critical difference, "
            + "so that Nemenyi's test does not tell them apart."
            + (sorted.Length > MaxVariants ? $" The best {MaxVariants} of {sorted.Length} variants are drawn." : "");
        TableCell difference = TableCell.Exact(friedman.CriticalDifference);
        Table data = Table.Data(
            name,
            ["variant", "mean_rank", "critical_difference"],
            sorted.Select(entry => new[] { entry.Variant, TableCell.Exact(entry.Rank), difference })
        );
        return new Figure(title, caption, data, chart => Fill(chart, [.. sorted.Take(MaxVariants)], friedman));
    }

    /// <summary>The longest stretches of rising ranks that span less than the critical difference.</summary>
    public static (int First, int Last)[] Groups(double[] ranks, double criticalDifference)
    {
        return
        [
            .. ranks
                .Select((rank, first) => (First: first, Last: LastNear(rank)))
                .DistinctBy(group => group.Last)
                .Where(group => group.Last > group.First),
        ];

        int LastNear(double rank) => Array.FindLastIndex(ranks, other => other - rank < criticalDifference);
    }

    // The first row has the critical difference as a scale, and the second has the bars.
    private static void Fill(Chart chart, (string Variant, double Rank)[] sorted, Friedman friedman)
    {
        double critical = friedman.CriticalDifference;
        (int First, int Last)[] groups = Groups([.. sorted.Select(entry => entry.Rank)], critical);
        IEnumerable<string> names = sorted.Select(entry => $"{entry.Variant} ({entry.Rank:0.00})");
        NamedRows rows = new(
            [$"Critical difference ({critical:0.00})", "", .. names],
            chart.Size,
            row => row == 1 ? BarStep * groups.Length : RowHeight
        );
        Plot plot = rows.AddPlot(chart, "Mean rank (1 is best)");
        double firstBar = rows.Middles[1] + (BarStep * (groups.Length - 1) / 2);
        foreach (((_, double rank), double y) in sorted.Zip(rows.Middles.Skip(2)))
        {
            plot.AddSegment(rank, y, rank, firstBar, 1, Colors.Gray);
            plot.AddPoints("", [rank], [y], Style.Colour(1), MarkerShape.FilledCircle, 9);
        }

        double last = Math.Max(friedman.MeanRanks.Count, 1 + critical);
        double margin = 0.04 * (last - 1);
        foreach ((int level, (int from, int to)) in groups.Index())
        {
            double y = firstBar - (BarStep * level);
            plot.AddSegment(sorted[from].Rank - (margin / 4), y, sorted[to].Rank + (margin / 4), y, 4, Colors.Black);
        }

        plot.AddSegment(1, rows.Middles[0], 1 + critical, rows.Middles[0], 3, Style.Colour(2));
        plot.Axes.Bottom.TickGenerator = new SpacedTicks(
            Enumerable.Range(1, (int)last).Select(rank => Tick.Major(rank, $"{rank}"))
        );
        plot.Grid.XAxisStyle.IsVisible = false;
        plot.Axes.SetLimitsX(1 - margin, last + margin);
    }
}
