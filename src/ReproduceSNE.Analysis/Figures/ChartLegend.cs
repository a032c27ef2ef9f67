using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A legend above the plots, where it hides no data: in one line if that fits, or else in columns.</summary>
internal sealed class ChartLegend
{
    private const float LineLength = 32;
    private const float MarkerRoom = 16;
    private const float SymbolGap = 6;
    private const float EntryGap = 16;
    private const float RowGap = 3;

    private readonly List<(LegendItem Item, string Text, Pixel Corner)> entries = [];
    private readonly float symbolWidth;

    public ChartLegend(IEnumerable<LegendItem> all, int width)
    {
        LegendItem[] items = [.. all.DistinctBy(item => (item.LabelText, item.LineColor.ARGB))];
        if (items.Length == 0)
            return;
        symbolWidth = items.Any(HasLine) ? LineLength : MarkerRoom;
        float besideText = symbolWidth + SymbolGap + EntryGap;
        float longest = (FigureSize.Page.Width / 2f) - besideText;
        string[] texts = [.. items.Select(item => FigureText.Wrap(item.LabelText, longest))];
        float[] widths = [.. texts.Select(text => FigureText.Width(text) + besideText)];

        // As few rows as can be, and those as even as can be.
        int columns = Enumerable.Range(1, items.Length).Where(Fits).MinBy(count => (items.Length + count - 1) / count);
        float[] columnWidths = Columns(columns);
        foreach (int[] row in Enumerable.Range(0, items.Length).Chunk(columns))
        {
            float left = (width - columnWidths.Sum() + EntryGap) / 2;
            foreach (int k in row)
            {
                entries.Add((items[k], texts[k], new Pixel(left, Height)));
                left += columnWidths[k % columns];
            }

            Height += row.Max(k => FigureText.Height(texts[k])) + RowGap;
        }

        bool Fits(int count) => count == 1 || Columns(count).Sum() <= width;

        float[] Columns(int count) =>
            [.. widths.Index().GroupBy(entry => entry.Index % count, (_, column) => column.Max(entry => entry.Item))];
    }

    public float Height { get; }

    public void Draw(SKCanvas canvas)
    {
        using Paint paint = Paint.NewDisposablePaint();
        foreach ((LegendItem item, string text, Pixel corner) in entries)
        {
            Pixel left = new(corner.X, corner.Y + (FigureText.Height("") / 2));
            Pixel middle = new(left.X + (symbolWidth / 2), left.Y);
            Pixel right = new(left.X + symbolWidth, left.Y);
            if (item.FillStyle.Color.Alpha > 0)
                item.FillStyle.Render(canvas, new PixelRect(middle, MarkerRoom / 2.5f), paint);
            if (HasLine(item))
                item.LineStyle.Render(canvas, new PixelLine(left, right), paint);
            if (item.MarkerSize > 0)
                DrawMarker(item.MarkerStyle, middle);
            FigureText.Draw(canvas, text, right.X + SymbolGap, corner.Y, SKTextAlign.Left);
        }

        // The colour of a tiny marker could not be seen, and a large one would touch the next row.
        void DrawMarker(MarkerStyle marker, Pixel at)
        {
            float size = marker.Size;
            marker.Size = Math.Clamp(size, 7, 13);
            marker.Render(canvas, at, paint);
            marker.Size = size;
        }
    }

    private static bool HasLine(LegendItem item) => item.LineWidth > 0 && item.FillStyle.Color.Alpha == 0;
}
