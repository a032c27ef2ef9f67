using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A figure as PNG and SVG, and the data behind it.</summary>
internal sealed record Figure(string Name, string Title, string Caption, byte[] Png, string Svg, Table Data)
{
    private const int Width = 760;

    /// <summary>The PNG has twice the size: 250 dots an inch across a page.</summary>
    private const int PrintScale = 2;

    /// <summary>Renders the plot, and disposes of it.</summary>
    public static Figure Render(Plot plot, string title, string caption, Table data, int height = 440)
    {
        using (plot)
        {
            string svg = plot.GetSvgXml(Width, height)
                .Replace(
                    $"font-family=\"{FigureFont.Family}\"",
                    $"font-family=\"{FigureFont.Family}, Helvetica, Arial, sans-serif\"",
                    StringComparison.Ordinal
                );
            return new Figure(data.Name, title, caption, ToPng(plot, height), svg, data);
        }
    }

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
}
