using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// A figure laid out for one size. From the top, it has a title, a legend, plots of the full width, and small panels.
/// </summary>
internal sealed class Chart(FigureSize size, string title) : IDisposable
{
    /// <summary>The height that a plot needs below its data, for one line of ticks and the name of the axis.</summary>
    public const int AxisHeight = 60;

    private const int Margin = 6;

    private readonly string heading = FigureText.Wrap(title, size.Width - (2 * Margin), FigureText.Large);
    private readonly List<(Plot Plot, int Height)> plots = [];
    private PanelGrid? panels;

    public FigureSize Size => size;

    public string Title => title;

    public int Height =>
        (int)MathF.Ceiling(TitleHeight + Legend.Height + plots.Sum(plot => plot.Height) + (panels?.Height ?? 0));

    private float TitleHeight => FigureText.Height(heading, FigureText.Large) + (2 * Margin);

    private IEnumerable<Plot> AllPlots => plots.Select(entry => entry.Plot).Concat(panels?.Plots ?? []);

    private ChartLegend Legend => field ??= new(AllPlots.SelectMany(plot => plot.Legend.GetItems()), size.Width);

    /// <summary>Whatever has a legend text in the plot goes into the chart's legend, each text once.</summary>
    public Plot AddPlot(string x, string y, double? height = null)
    {
        int pixels = (int)Math.Ceiling(height ?? size.PlotHeight);
        Plot plot = Style.NewPlot();
        NameAxis(plot.Axes.Bottom, x, size.Width * 0.55f);
        NameAxis(plot.Axes.Left, y, pixels - 40);
        plots.Add((plot, pixels));
        return plot;
    }

    /// <summary>A small plot under each heading. All need the same axes, which only the outer ones show.</summary>
    public IReadOnlyList<Plot> AddPanels(IReadOnlyList<string> headings, string x, string y, int leastWidth)
    {
        panels = new PanelGrid(headings, x, y, size.Width, leastWidth);
        return panels.Plots;
    }

    public void Draw(SKCanvas canvas)
    {
        canvas.Clear(SKColors.White);
        FigureText.Draw(canvas, heading, size.Width / 2f, Margin, SKTextAlign.Center, FigureText.Large);
        using SKAutoCanvasRestore restore = new(canvas);
        canvas.Translate(0, TitleHeight);
        Legend.Draw(canvas);
        canvas.Translate(0, Legend.Height);
        foreach ((Plot plot, int height) in plots)
        {
            plot.DrawOnce(canvas, size.Width, height);
            canvas.Translate(0, height);
        }

        panels?.Draw(canvas);
    }

    public void Dispose()
    {
        foreach (Plot plot in AllPlots)
            plot.Dispose();
    }

    private static void NameAxis(IAxis axis, string name, float length)
    {
        axis.Label.Text = FigureText.Wrap(name, length, mostLines: 2);
        axis.Label.FontName = FigureFont.For(axis.Label.Text);
        axis.Label.FontSize = FigureText.Normal;
    }
}
