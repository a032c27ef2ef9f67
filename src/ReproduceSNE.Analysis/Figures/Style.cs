using ScottPlot;
using ScottPlot.Plottables;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>One look for all figures. Series differ in dash or marker as well as colour, so they survive a grey print.</summary>
internal static class Style
{
    public const float FontSize = 14;

    private const int MaxLabel = 34,
        MaxLegend = 16;

    /// <summary>Okabe and Ito's colour-blind-safe palette, without its yellow, which fades on white.</summary>
    private static readonly string[] Palette = ["#000000", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"];

    private static readonly LinePattern[] Dashes = [LinePattern.Solid, LinePattern.Dashed, LinePattern.Dotted, LinePattern.DenselyDashed];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];

    public static Color Colour(int series) => Color.FromHex(Palette[series % Palette.Length]);

    /// <summary>A long label on several lines. What tells labels apart may stand anywhere in them, so little is cut.</summary>
    public static string Short(string label) =>
        string.Join('\n', Words.Wrap(label, MaxLabel).Take(4).Select(line => line.Length > MaxLabel + 10 ? line[..MaxLabel] + "…" : line));

    public static Plot NewPlot(string title, string x, string y)
    {
        string font = FigureFont.For(title);
        Plot plot = new();
        plot.Title(title.Length > 85 ? title[..84] + "…" : title, FontSize + 1);
        plot.Axes.Title.Label.FontName = font;
        plot.XLabel(x, FontSize);
        plot.YLabel(y, FontSize);
        plot.Axes.Bottom.TickLabelStyle.FontSize = plot.Axes.Left.TickLabelStyle.FontSize = FontSize - 1;
        plot.Axes.Right.MinimumSize = 24;
        plot.Grid.MajorLineColor = Color.FromHex("#E6E6E6");
        return plot;
    }

    public static Scatter AddSeries(this Plot plot, int series, string label, double[] xs, double[] ys, bool markers = false)
    {
        Scatter line = plot.Add.Scatter(xs, ys, Colour(series));
        markers |= xs.Length == 1;

        // Never both: the SVG writer cannot draw the markers of a dashed line, and says so on standard error.
        (line.LineWidth, line.LinePattern) = (2, markers ? LinePattern.Solid : Dashes[series % Dashes.Length]);
        (line.MarkerShape, line.MarkerSize) = (Markers[series % Markers.Length], markers ? 8 : 0);
        line.LegendText = series < MaxLegend ? Short(label) : "";
        return line;
    }

    public static Scatter AddPoints(this Plot plot, string label, double[] xs, double[] ys, Color colour, MarkerShape shape, float size)
    {
        Scatter points = plot.Add.ScatterPoints(xs, ys, colour);
        (points.MarkerShape, points.MarkerSize, points.LegendText) = (shape, size, label);
        return points;
    }

    public static void AddSegment(this Plot plot, double x1, double y1, double x2, double y2, float width, Color colour)
    {
        LinePlot line = plot.Add.Line(x1, y1, x2, y2);
        (line.Color, line.LineWidth) = (colour, width);
    }

    /// <summary>Beside the plot, where it hides no data.</summary>
    public static void AddLegend(this Plot plot)
    {
        plot.ShowLegend(Edge.Right);
        (plot.Legend.FontSize, plot.Legend.SymbolWidth, plot.Legend.OutlineWidth, plot.Legend.ShadowColor) = (
            FontSize - 1,
            34,
            0,
            Colors.Transparent
        );
        plot.Legend.FontName = FigureFont.For(string.Concat(plot.Legend.GetItems().Select(item => item.LabelText)));
    }
}
