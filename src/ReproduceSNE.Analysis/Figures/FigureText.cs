using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>Measures, wraps and draws a figure's text. Sizes are in pixels.</summary>
internal static class FigureText
{
    /// <summary>No text is smaller: this is 7.2 points in print.</summary>
    public const float Small = 12;

    public const float Normal = 13;

    public const float Large = 14;

    public const int UsualLines = 4;

    private const float LineSpacing = 1.22f;

    public static float Width(string text, float size = Normal)
    {
        using SKFont font = FontFor(text, size);
        return text.Split('\n').Max(line => font.MeasureText(line));
    }

    public static float Height(string text, float size = Normal) => text.Split('\n').Length * size * LineSpacing;

    /// <summary>
    /// The text in lines of at most this width. If it needs too many, the last line has its end, which most often tells
    /// similar names apart.
    /// </summary>
    public static string Wrap(string text, float width, float size = Normal, int mostLines = UsualLines)
    {
        string rest = text.ReplaceLineEndings(" ").Trim();
        using SKFont font = FontFor(rest, size);
        List<string> lines = [];
        while (!Fits(rest))
        {
            int[] starts = [.. StringInfo.ParseCombiningCharacters(rest).Skip(1), rest.Length];
            if (lines.Count == mostLines - 1)
            {
                IEnumerable<string> ends = Enumerable.Reverse(starts).Select(start => "…" + rest[start..]);
                rest = ends.TakeWhile(Fits).LastOrDefault("…");
                break;
            }

            int most = starts.TakeWhile(start => Fits(rest[..start])).LastOrDefault(starts[0]);
            int length = LineLength(rest, most);
            lines.Add(rest[..length].TrimEnd());
            rest = rest[length..].TrimStart();
        }

        return string.Join('\n', rest.Length > 0 ? lines.Append(rest) : lines);

        bool Fits(string line) => line.Length == 0 || font.MeasureText(line) <= width;
    }

    public static void Draw(SKCanvas canvas, string text, float x, float top, SKTextAlign align, float size = Normal)
    {
        using SKFont font = FontFor(text, size);
        using SKPaint black = new() { Color = SKColors.Black, IsAntialias = true };
        foreach ((int row, string line) in text.Split('\n').Index())
            canvas.DrawText(line, x, top + (size * (0.97f + (row * LineSpacing))), align, font, black);
    }

    // A line ends at a space if it can, or else after a joining sign, or else where it is full.
    private static int LineLength(string text, int most)
    {
        if (most < text.Length && text.LastIndexOf(' ', most) is > 0 and var space)
            return space;
        int sign = text.AsSpan(0, most).LastIndexOfAny("_-/,=");
        return sign > 0 ? sign + 1 : most;
    }

    private static SKFont FontFor(string text, float size) =>
        new(Fonts.GetTypeface(FigureFont.For(text), false, false), size) { Subpixel = true, LinearMetrics = true };
}
