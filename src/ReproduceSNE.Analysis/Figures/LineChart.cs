using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A line, whose number decides its look, and the outline of a band around it if it has one.</summary>
internal sealed record LineSeries(int Number, string Label, Coordinates[] Line, Coordinates[]? Band = null);

/// <summary>
/// A line for each variant. They share one plot as long as their looks differ, and their bands do so only if there are
/// two. Otherwise each variant gets a panel.
/// </summary>
internal sealed record LineChart(string X, string Y, IReadOnlyList<LineSeries> All, Action<Plot> SetAxes)
{
    private const int MaxSharedBands = 2;
    private const int PanelWidth = 92;

    /// <summary>A grey line has only points that lie this share of the axes apart, for small files.</summary>
    private const double SketchStep = 0.04;

    private static readonly Color Grey = Color.FromHex("#CCCCCC");

    /// <summary>Whether each point gets a marker.</summary>
    public bool HasMarkers { get; init; }

    /// <summary>What the panels show, to end a caption.</summary>
    public string Note =>
        (SharesPlot, HasPanels) switch
        {
            (true, false) => "",
            (true, true) => " The bands are in the panels below, one for each variant.",
            _ when All.Count <= PanelGrid.MaxPanels => " Each variant has a panel, with the others in grey.",
            _ => $" {PanelGrid.MaxPanels} of the {All.Count} variants have a panel, with the other panels' lines in "
                + "grey. The figure's data has all variants.",
        };

    private bool SharesPlot => All.Count <= Style.DistinctSeries;

    private bool HasPanels => !SharesPlot || All.Count(series => series.Band is not null) > MaxSharedBands;

    /// <summary>The corners of a line that keeps each value until the next point.</summary>
    public static Coordinates[] Stairs(IEnumerable<Coordinates> points)
    {
        Coordinates[] all = [.. points];
        List<Coordinates> corners = [all[0]];
        foreach (Coordinates point in all)
        {
            if (point.Y != corners[^1].Y)
                corners.AddRange([new(point.X, corners[^1].Y), point]);
        }

        return corners[^1] == all[^1] ? [.. corners] : [.. corners, all[^1]];
    }

    public void Draw(Chart chart)
    {
        if (SharesPlot)
            DrawShared(chart.AddPlot(X, Y, chart.Size.PlotHeight * (HasPanels ? 0.85 : 1)));
        if (HasPanels)
            DrawPanels(chart);
    }

    private static void AddBand(Plot plot, LineSeries series, Color colour)
    {
        if (series.Band is null)
            return;
        ScottPlot.Plottables.Polygon band = plot.Add.Polygon(series.Band);
        band.FillColor = colour;
        band.LineWidth = 0;
    }

    private static void AddLine(Plot plot, Coordinates[] points, Color colour, float width, float markerSize)
    {
        ScottPlot.Plottables.Scatter line = plot.Add.Scatter(points, colour);
        line.LineWidth = width;
        line.MarkerSize = markerSize;
    }

    private static Coordinates[] Sketch(Coordinates[] line, AxisLimits limits)
    {
        List<Coordinates> kept = [line[0]];
        foreach (Coordinates point in line)
        {
            double across = (point.X - kept[^1].X) / limits.HorizontalSpan;
            double up = (point.Y - kept[^1].Y) / limits.VerticalSpan;
            if (double.Hypot(across, up) >= SketchStep)
                kept.Add(point);
        }

        return [.. kept, line[^1]];
    }

    // Numbers beyond the looks that there are could give two lines the same.
    private int Look(LineSeries series) =>
        All.All(other => other.Number < Style.DistinctSeries) ? series.Number : All.ToList().IndexOf(series);

    private void DrawShared(Plot plot)
    {
        foreach (LineSeries series in HasPanels ? [] : All)
            AddBand(plot, series, Style.Colour(Look(series)).WithAlpha(0.15));
        foreach (LineSeries series in All)
        {
            double[] xs = [.. series.Line.Select(point => point.X)];
            double[] ys = [.. series.Line.Select(point => point.Y)];
            plot.AddSeries(Look(series), series.Label, xs, ys, HasMarkers);
        }

        SetAxes(plot);
    }

    private void DrawPanels(Chart chart)
    {
        LineSeries[] shown = Style.EvenlySpread(All, PanelGrid.MaxPanels);
        IReadOnlyList<Plot> panels = chart.AddPanels([.. shown.Select(series => series.Label)], X, Y, PanelWidth);
        foreach ((Plot panel, LineSeries series) in panels.Zip(shown))
        {
            SetAxes(panel);
            foreach (LineSeries other in SharesPlot ? [] : shown.Except([series]))
                AddLine(panel, Sketch(other.Line, panel.Axes.GetLimits()), Grey, 0.7f, 0);
            Color colour = Style.Colour(SharesPlot ? Look(series) : 1);
            AddBand(panel, series, colour.WithAlpha(0.28));
            AddLine(panel, series.Line, colour, 1.6f, HasMarkers || series.Line.Length == 1 ? 5 : 0);
        }
    }
}
