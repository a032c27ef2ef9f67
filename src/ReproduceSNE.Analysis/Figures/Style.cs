using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// One look for all figures. Twelve series differ in dash or marker as well as colour, so they survive a grey print.
/// </summary>
internal static class Style
{
    public const int DistinctSeries = 12;

    private const int MarkersOnACurve = 6;

    /// <summary>
    /// Okabe and Ito's colour-blind-safe palette without its yellow, which fades on white, then five darker colours.
    /// </summary>
    private static readonly string[] Palette =
    [
        .. "#000000 #0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9".Split(' '),
        .. "#882255 #332288 #999933 #777777 #8C510A".Split(' '),
    ];

    private static readonly LinePattern[] Dashes =
    [
        LinePattern.Solid,
        new([9, 5], 0, "Dashed"),
        new([2, 4], 0, "Dotted"),
        new([11, 4, 2, 4], 0, "DashDotted"),
    ];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.OpenSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.OpenDiamond,
        MarkerShape.FilledSquare,
        MarkerShape.OpenCircle,
        MarkerShape.FilledTriangleDown,
        MarkerShape.Eks,
        MarkerShape.OpenTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.Cross,
        MarkerShape.OpenTriangleDown,
    ];

    public static Color Colour(int series) => Color.FromHex(Palette[series % Palette.Length]);

    /// <summary>At most so many of the items, evenly spaced up to the last.</summary>
    public static T[] EvenlySpread<T>(IReadOnlyList<T> all, int count) =>
        all.Count <= count ? [.. all] : [.. Enumerable.Range(1, count).Select(k => all[(k * all.Count / count) - 1])];

    /// <summary>A plot to be drawn on a <see cref="Chart"/>, which has the title and the legend.</summary>
    public static Plot NewPlot()
    {
        string font = FigureFont.For("");
        Plot plot = new();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Legend.IsVisible = false;
        foreach (IAxis axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.TickLabelStyle.FontName = font;
            axis.TickLabelStyle.FontSize = FigureText.Small;
            axis.TickGenerator = new NumericAutomatic { MinimumTickSpacing = 36 };
        }

        // ScottPlot would draw a new plot twice, which doubles its text and darkens what is translucent.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        plot.Axes.Top.MaximumSize = 8;
        plot.Axes.Right.MinimumSize = 20;
        plot.Grid.MajorLineColor = Color.FromHex("#E6E6E6");
        return plot;
    }

    public static void DrawOnce(this Plot plot, SKCanvas canvas, int width, int height)
    {
        plot.RenderManager.EnableRendering = true;
        plot.Render(canvas, width, height);
    }

    /// <summary>Makes the vertical axis one of shares, from 0% to 100%.</summary>
    public static void SetShareAxis(this Plot plot)
    {
        int[] percentages = [0, 100, 50, 25, 75];
        plot.Axes.Left.TickGenerator = new SpacedTicks(percentages.Select(at => Tick.Major(at / 100.0, $"{at}%")));
        plot.Axes.SetLimitsY(-0.03, 1.03);
    }

    public static void AddText(this Plot plot, string text, double x, double y, Alignment alignment, float size)
    {
        LabelStyle label = plot.Add.Text(text, x, y).LabelStyle;
        label.Alignment = alignment;
        label.FontName = FigureFont.For(text);
        label.FontSize = size;
        label.ForeColor = Colors.Black;
    }

    /// <summary>
    /// With <paramref name="markers"/>, each point has one. Otherwise the first series differ in dash, and later ones
    /// have a few markers. Never both: the SVG writer cannot draw the markers of a dashed line, and says so on standard
    /// error.
    /// </summary>
    public static void AddSeries(this Plot plot, int series, string label, double[] xs, double[] ys, bool markers)
    {
        Scatter line = plot.AddMarkedLine(series, xs, ys);
        if (markers || xs.Length <= 1)
        {
            line.LegendText = label;
            return;
        }

        line.MarkerSize = 0;
        if (series < Dashes.Length)
        {
            line.LinePattern = Dashes[series];
            line.LegendText = label;
            return;
        }

        // A line of one point is a marker on the plot, and a line with its marker in the legend.
        foreach ((int number, int point) in SpreadAlong(xs, ys, series).Index())
            plot.AddMarkedLine(series, [xs[point]], [ys[point]]).LegendText = number == 0 ? label : "";
    }

    public static Scatter AddPoints(
        this Plot plot,
        string label,
        double[] xs,
        double[] ys,
        Color colour,
        MarkerShape shape,
        float size
    )
    {
        Scatter points = plot.Add.ScatterPoints(xs, ys, colour);
        points.MarkerShape = shape;
        points.MarkerSize = size;
        points.LegendText = label;
        return points;
    }

    public static void AddSegment(this Plot plot, double x1, double y1, double x2, double y2, float width, Color colour)
    {
        LinePlot line = plot.Add.Line(x1, y1, x2, y2);
        line.Color = colour;
        line.LineWidth = width;
    }

    private static Scatter AddMarkedLine(this Plot plot, int series, double[] xs, double[] ys)
    {
        Scatter line = plot.Add.Scatter(xs, ys, Colour(series));
        line.LineWidth = 2;
        line.MarkerShape = Markers[series % Markers.Length];
        line.MarkerSize = 9;
        line.MarkerLineWidth = 1.6f;
        return line;
    }

    /// <summary>
    /// Points at even steps of a curve's length, staggered by series so that curves which coincide all show.
    /// </summary>
    private static IEnumerable<int> SpreadAlong(double[] xs, double[] ys, int series)
    {
        double width = Math.Max(xs.Max() - xs.Min(), double.Epsilon);
        double height = Math.Max(ys.Max() - ys.Min(), double.Epsilon);
        double[] length = new double[xs.Length];
        for (int k = 1; k < xs.Length; k++)
            length[k] = length[k - 1] + double.Hypot((xs[k] - xs[k - 1]) / width, (ys[k] - ys[k - 1]) / height);
        double stagger = 0.1 + (0.8 * (series * 0.618 % 1));
        return Enumerable
            .Range(0, MarkersOnACurve)
            .Select(step => (step + stagger) / MarkersOnACurve * length[^1])
            .Select(wanted => Math.Max(0, Array.FindIndex(length, covered => covered >= wanted)))
            .Distinct();
    }
}
