namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// A width for which figures are laid out, in pixels, and the usual height of a plot. Text and lines have the same size
/// in all.
/// </summary>
internal sealed record FigureSize(int Width, int PlotHeight)
{
    /// <summary>In a PDF. The smallest text, of 12 pixels, has 7.2 points.</summary>
    public const float PointsPerPixel = 0.6f;

    /// <summary>16.1 cm, which spans both columns of an article.</summary>
    public static FigureSize Page { get; } = new(760, 390);

    /// <summary>8.5 cm.</summary>
    public static FigureSize Column { get; } = new(400, 270);
}
