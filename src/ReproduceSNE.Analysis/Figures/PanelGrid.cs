using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>Small plots with the same axes, in rows, each under its heading.</summary>
internal sealed class PanelGrid
{
    /// <summary>More would not fit on a page in one column.</summary>
    public const int MaxPanels = 24;

    private const float Gap = 14;
    private const float HeadingGap = 3;
    private const float RowGap = 10;
    private const float TicksHeight = 24;
    private const float MaxPanelHeight = 240;

    /// <summary>The room at the left for the name of the axis and for ticks as long as "&lt; 1e-12".</summary>
    private const float Gutter = 72;

    private readonly List<(string Heading, PixelRect Data)> places = [];
    private readonly string xName;
    private readonly string yName;
    private readonly int width;

    public PanelGrid(IReadOnlyList<string> headings, string x, string y, int width, int leastWidth)
    {
        this.width = width;
        int most = Math.Max(1, (int)((width - Gutter) / (leastWidth + Gap)));
        int rows = (headings.Count + most - 1) / most;
        int columns = (headings.Count + rows - 1) / rows;

        // One row is too low for the name of its axis to stand in one line.
        int yLines = rows == 1 ? 2 : 1;
        float left = Gutter + ((yLines - 1) * FigureText.Height(""));
        float step = (width - left) / columns;
        PixelSize size = new(step - Gap, Math.Min(0.8f * (step - Gap), MaxPanelHeight));
        float top = 0;
        foreach (string[] row in headings.Select(Wrap).Chunk(columns))
        {
            top += RowGap + row.Max(heading => FigureText.Height(heading, FigureText.Small)) + HeadingGap;
            foreach ((int column, string heading) in row.Index())
                places.Add((heading, new PixelRect(new Pixel(left + (column * step), top), size)));
            top += size.Height;
        }

        xName = FigureText.Wrap(x, width - left, mostLines: 1);
        yName = FigureText.Wrap(y, top + TicksHeight, mostLines: yLines);
        Height = top + TicksHeight + FigureText.Height(xName) + HeadingGap;
        Plots = [.. places.Select((place, k) => NewPanel(place.Data, k % columns == 0, k + columns >= places.Count))];

        string Wrap(string heading) => FigureText.Wrap(heading, size.Width + (Gap / 2), FigureText.Small);
    }

    public IReadOnlyList<Plot> Plots { get; }

    public float Height { get; }

    public void Draw(SKCanvas canvas)
    {
        foreach ((Plot plot, (string heading, PixelRect data)) in Plots.Zip(places))
        {
            // The labels of neighbours must not meet in the gap.
            if (plot.Axes.Bottom.TickGenerator is SpacedTicks ticks)
                ticks.Overhang = (Gap / 2) - 1;
            plot.DrawOnce(canvas, width, (int)Height);
            float top = data.Top - HeadingGap - FigureText.Height(heading, FigureText.Small);
            FigureText.Draw(canvas, heading, data.HorizontalCenter, top, SKTextAlign.Center, FigureText.Small);
        }

        float bottom = places[^1].Data.Bottom;
        float middle = (places[0].Data.Left + width - Gap) / 2;
        FigureText.Draw(canvas, xName, middle, bottom + TicksHeight, SKTextAlign.Center);
        using SKAutoCanvasRestore restore = new(canvas);
        canvas.RotateDegrees(-90);
        FigureText.Draw(canvas, yName, -(places[0].Data.Top + bottom) / 2, HeadingGap, SKTextAlign.Center);
    }

    private static Plot NewPanel(PixelRect data, bool isFirstInRow, bool isLastInColumn)
    {
        Plot plot = Style.NewPlot();
        plot.Layout.Fixed(data);
        plot.Axes.Left.TickLabelStyle.IsVisible = isFirstInRow;
        plot.Axes.Bottom.TickLabelStyle.IsVisible = isLastInColumn;
        plot.Axes.Left.MinorTickStyle.Length = 0;
        plot.Axes.Bottom.MinorTickStyle.Length = 0;
        return plot;
    }
}
