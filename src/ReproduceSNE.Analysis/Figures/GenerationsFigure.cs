using MathNet.Numerics.Statistics;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Statistics;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A box plot of the generations that each variant's runs took to reach the target.</summary>
internal static class GenerationsFigure
{
    private const int MaxPoints = 100;
    private const int MaxBoxes = 60;

    public static Figure? Draw(string name, IReadOnlyList<CellRuns> chosen)
    {
        CellRuns[] finished = [.. chosen.Where(cell => cell.Finished.Any())];
        CellRuns[] cells = Style.EvenlySpread(finished, MaxBoxes);
        if (cells.All(cell => cell.Reached == 0))
            return null;

        string title = $"Generations to the equilibrium{Instance.Of(cells[0].Cell).Place}";
        string caption =
            "A dot is a run that reached the equilibrium; the count beside a name says how many did. "
            + "The box holds the middle half of them, and its thick line is the median. "
            + "The whiskers end at the last run within 1.5 box lengths."
            + (cells.Any(cell => cell.Reached > MaxPoints) ? $" Only a variant's first {MaxPoints} have a dot." : "")
            + (cells.Length < finished.Length ? $" {MaxBoxes} of the {finished.Length} variants are drawn." : "");
        Table data = Table.Data(name, ["variant", "seed", "status", "generations"], finished.SelectMany(Rows));
        return new Figure(title, caption, data, Fill);

        void Fill(Chart chart)
        {
            float height = cells.Length > 10 ? 26 : chart.Size.PlotHeight / 8f;
            var names = cells.Select(cell => $"{cell.Cell.Variant.Label} ({cell.Reached}/{cell.Runs.Count})");
            NamedRows rows = new(names, chart.Size, _ => height);
            Plot plot = rows.AddPlot(chart, "Generations");
            foreach ((int row, CellRuns cell) in cells.Index().Where(row => row.Item.Reached > 0))
            {
                int series = chosen.Count <= Style.DistinctSeries ? chosen.ToList().IndexOf(cell) : 1;
                double[] values = [.. Successes(cell).Select(run => (double)run.Generations)];
                AddBox(plot, values, rows.Middles[row], 0.33 * height, Style.Colour(series));
            }

            plot.Grid.YAxisStyle.IsVisible = false;
            long most = cells.SelectMany(Successes).Max(run => Math.Max(1, run.Generations));
            plot.Axes.SetLimitsX(-0.02 * most, 1.05 * most);
            plot.Axes.Bottom.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true, MinimumTickSpacing = 30 };
        }
    }

    private static IEnumerable<RunRecord> Successes(CellRuns cell) =>
        cell.Runs.Where(run => run.Status == RunStatus.Reached);

    private static IEnumerable<TableCell[]> Rows(CellRuns cell)
    {
        string variant = cell.Cell.Variant.Label;
        foreach (RunRecord run in cell.Runs)
            yield return [variant, TableCell.Exact(run.Seed), Words.Of(run.Status), TableCell.Exact(run.Generations)];
    }

    private static void AddBox(Plot plot, double[] values, double y, double halfHeight, Color colour)
    {
        double[] shown = [.. values.Take(MaxPoints)];
        double[] staggered = [.. shown.Select((_, k) => y + (0.3 * halfHeight * ((k % 5) - 2)))];
        float size = shown.Length > 30 ? 3 : 5;
        plot.AddPoints("", shown, staggered, colour.WithAlpha(0.7), MarkerShape.FilledCircle, size);

        double lower = values.QuantileCustom(0.25, QuantileDefinition.Hazen);
        double upper = values.QuantileCustom(0.75, QuantileDefinition.Hazen);
        double median = Summary.Median(values);
        double whisker = 1.5 * (upper - lower);
        double[] within = [.. values.Where(value => value >= lower - whisker && value <= upper + whisker)];
        ScottPlot.Plottables.Rectangle box = plot.Add.Rectangle(lower, upper, y - halfHeight, y + halfHeight);
        (box.FillColor, box.LineColor, box.LineWidth) = (colour.WithAlpha(0.15), colour, 1.5f);
        plot.AddSegment(within.Min(), y, lower, y, 1.5f, colour);
        plot.AddSegment(upper, y, within.Max(), y, 1.5f, colour);
        foreach (double end in new[] { within.Min(), within.Max() })
            plot.AddSegment(end, y - (halfHeight / 2), end, y + (halfHeight / 2), 1.5f, colour);
        plot.AddSegment(median, y - halfHeight, median, y + halfHeight, 3, colour);
    }
}
