using MathNet.Numerics.Statistics;
using ReproduceSNE.Analysis.Statistics;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A variant's row in a box plot: the values of its runs that count, of so many runs in all.</summary>
internal sealed record BoxRow(string Variant, double[] Values, int Runs);

/// <summary>A box and dots for each variant's runs. One without runs is not drawn, but keeps its colour.</summary>
internal sealed class BoxPlot(BoxRow[] all)
{
    private const int MaxPoints = 100;
    private const int MaxBoxes = 60;

    private readonly BoxRow[] shown = Style.EvenlySpread(Array.FindAll(all, row => row.Runs > 0), MaxBoxes);

    public IEnumerable<double> Values => shown.SelectMany(row => row.Values);

    /// <summary>To follow a sentence that says which runs have a dot.</summary>
    public string Caption =>
        "The box holds the middle half of them, and its thick line is the median. "
        + "The whiskers end at the last run within 1.5 box lengths."
        + (shown.Any(row => row.Values.Length > MaxPoints) ? $" Only a variant's first {MaxPoints} have a dot." : "")
        + (shown.Length < Variants ? $" {MaxBoxes} of the {Variants} variants are drawn." : "");

    private int Variants => all.Count(row => row.Runs > 0);

    /// <summary>The caller sets the horizontal axis, on which <paramref name="position"/> places a value.</summary>
    public Plot AddTo(Chart chart, string axis, Func<double, double> position)
    {
        float height = shown.Length > 10 ? 26 : chart.Size.PlotHeight / 8f;
        IEnumerable<string> names = shown.Select(row => $"{row.Variant} ({row.Values.Length}/{row.Runs})");
        NamedRows rows = new(names, chart.Size, _ => height);
        Plot plot = rows.AddPlot(chart, axis);
        foreach ((int k, BoxRow row) in shown.Index().Where(row => row.Item.Values.Length > 0))
        {
            Color colour = Style.Colour(all.Length <= Style.DistinctSeries ? Array.IndexOf(all, row) : 1);
            AddBox(plot, row.Values, position, rows.Middles[k], 0.33 * height, colour);
        }

        plot.Grid.YAxisStyle.IsVisible = false;
        return plot;
    }

    private static void AddBox(Plot plot, double[] values, Func<double, double> x, double y, double half, Color colour)
    {
        double[] dots = [.. values.Take(MaxPoints).Select(x)];
        double[] staggered = [.. dots.Select((_, k) => y + (0.3 * half * ((k % 5) - 2)))];
        float size = dots.Length > 30 ? 3 : 5;
        plot.AddPoints("", dots, staggered, colour.WithAlpha(0.7), MarkerShape.FilledCircle, size);

        double lower = values.QuantileCustom(0.25, QuantileDefinition.Hazen);
        double upper = values.QuantileCustom(0.75, QuantileDefinition.Hazen);
        double median = x(Summary.Median(values));
        double whisker = 1.5 * (upper - lower);
        double[] within = [.. values.Where(value => value >= lower - whisker && value <= upper + whisker).Select(x)];
        ScottPlot.Plottables.Rectangle box = plot.Add.Rectangle(x(lower), x(upper), y - half, y + half);
        (box.FillColor, box.LineColor, box.LineWidth) = (colour.WithAlpha(0.15), colour, 1.5f);
        plot.AddSegment(within.Min(), y, x(lower), y, 1.5f, colour);
        plot.AddSegment(x(upper), y, within.Max(), y, 1.5f, colour);
        foreach (double end in new[] { within.Min(), within.Max() })
            plot.AddSegment(end, y - (half / 2), end, y + (half / 2), 1.5f, colour);
        plot.AddSegment(median, y - half, median, y + half, 3, colour);
    }
}
