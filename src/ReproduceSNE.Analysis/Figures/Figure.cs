using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A figure as PNG, SVG and PDF, and the data behind it.</summary>
internal sealed record Figure(string Name, string Title, string Caption, byte[] Png, string Svg, byte[] Pdf, Table Data)
{
    public const int Width = 760;

    /// <summary>The PNG has twice the size: 250 dots an inch across a page.</summary>
    private const int PrintScale = 2;

    /// <summary>
    /// The PDF is 456 points wide, with text of 8 points, so that it spans the columns of an article unscaled.
    /// </summary>
    private const float PointsPerPixel = 0.6f;

    /// <summary>Renders the plot, and disposes of it. It is made higher if its legend needs that.</summary>
    public static Figure Render(Plot plot, string title, string caption, Table data, int height = 440)
    {
        using (plot)
        {
            int legendHeight = plot.Legend.GetItems().Sum(item => 6 + (17 * item.LabelText.Split('\n').Length));
            height = Math.Max(height, 130 + legendHeight);
            byte[] png = ToPng(plot, height);
            string svg = ToSvg(plot, height);
            byte[] pdf = ToPdf(plot, title, height);
            return new Figure(data.Name, title, caption, png, svg, pdf, data);
        }
    }

    private static string ToSvg(Plot plot, int height) =>
        plot.GetSvgXml(Width, height)
            .Replace(
                $"font-family=\"{FigureFont.Family}\"",
                $"font-family=\"{FigureFont.Family}, Helvetica, Arial, sans-serif\"",
                StringComparison.Ordinal
            );

    // Flat colours pack best without an alpha channel or row filters.
    private static byte[] ToPng(Plot plot, int height)
    {
        using SKSurface surface = SKSurface.Create(
            new SKImageInfo(Width * PrintScale, height * PrintScale, SKColorType.Rgba8888, SKAlphaType.Opaque)
        );
        surface.Canvas.Scale(PrintScale);
        plot.Render(surface.Canvas, Width, height);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 6))!;
        return png.ToArray();
    }

    // Without a date, so that the same figure is the same file.
    private static byte[] ToPdf(Plot plot, string title, int height)
    {
        using MemoryStream bytes = new();
        using (SKDocument document = SKDocument.CreatePdf(bytes, SKDocumentPdfMetadata.Default with { Title = title }))
        {
            SKCanvas page = document.BeginPage(Width * PointsPerPixel, height * PointsPerPixel);
            page.Scale(PointsPerPixel);
            plot.Render(page, Width, height);
            document.Close();
        }

        return bytes.ToArray();
    }
}
