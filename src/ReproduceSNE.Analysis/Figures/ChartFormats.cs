using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A chart as the content of a file.</summary>
internal static partial class ChartFormats
{
    /// <summary>A PNG has twice the size: 240 dots an inch in print.</summary>
    private const int PrintScale = 2;

    public static string Svg(Chart chart)
    {
        using MemoryStream bytes = new();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(chart.Size.Width, chart.Height), bytes))
            chart.Draw(canvas);

        // Skia writes positions to a millionth of a pixel, which only makes the file larger.
        return Tag()
            .Replace(Encoding.UTF8.GetString(bytes.ToArray()), tag => LongNumber().Replace(tag.Value, "$1"))
            .Replace(
                $"font-family=\"{FigureFont.Family}\"",
                $"font-family=\"{FigureFont.Family}, Helvetica, Arial, sans-serif\"",
                StringComparison.Ordinal
            );
    }

    // Flat colours pack best without an alpha channel or row filters.
    public static byte[] Png(Chart chart)
    {
        using SKSurface surface = SKSurface.Create(
            new SKImageInfo(
                chart.Size.Width * PrintScale,
                chart.Height * PrintScale,
                SKColorType.Rgba8888,
                SKAlphaType.Opaque
            )
        );
        surface.Canvas.Scale(PrintScale);
        chart.Draw(surface.Canvas);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 6))!;
        return png.ToArray();
    }

    // Without a date, so that the same figure is the same file.
    public static byte[] Pdf(Chart chart)
    {
        const float Scale = FigureSize.PointsPerPixel;
        SKDocumentPdfMetadata metadata = SKDocumentPdfMetadata.Default with { Title = chart.Title };
        using MemoryStream bytes = new();
        using (SKDocument document = SKDocument.CreatePdf(bytes, metadata))
        {
            SKCanvas page = document.BeginPage(chart.Size.Width * Scale, MathF.Ceiling(chart.Height * Scale));
            page.Scale(Scale);
            chart.Draw(page);
            document.Close();
        }

        return bytes.ToArray();
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"(\.[0-9]{3})[0-9]+")]
    private static partial Regex LongNumber();
}
