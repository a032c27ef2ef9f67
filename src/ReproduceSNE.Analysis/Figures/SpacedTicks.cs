using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// Ticks on a scale, labelled as far as the axis has room. A tick loses its label if that would touch an earlier one.
/// </summary>
internal sealed class SpacedTicks(IEnumerable<Tick> ticks) : ITickGenerator
{
    private const float Gap = 6;

    private readonly Tick[] wanted = [.. ticks];

    public Tick[] Ticks { get; private set; } = [];

    public int MaxTickCount { get; set; } = int.MaxValue;

    /// <summary>How far a label may reach beyond an end of the axis.</summary>
    public float Overhang { get; set; } = float.PositiveInfinity;

    public void Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
    {
        Tick[] inRange = [.. wanted.Where(tick => range.Contains(tick.Position))];
        double pixelsPerUnit = size.Length / range.Span;

        // The widest label sets the room for all, so that even steps stay even.
        bool isAcross = edge.IsHorizontal();
        float room = Gap + (isAcross ? inRange.Select(Width).DefaultIfEmpty().Max() : labelStyle.FontSize);
        List<Tick> labelled = [];
        foreach (Tick tick in inRange.Where(tick => tick.IsMajor))
        {
            double toEnd = Math.Min(Distance(tick, range.Min), Distance(tick, range.Max));
            bool sticksOut = isAcross && Width(tick) / 2 > toEnd + Overhang;
            if (!sticksOut && labelled.All(other => Distance(tick, other.Position) >= room))
                labelled.Add(tick);
        }

        Ticks = [.. labelled, .. inRange.Except(labelled).Select(tick => Tick.Minor(tick.Position))];

        double Distance(Tick tick, double position) => Math.Abs(tick.Position - position) * pixelsPerUnit;

        float Width(Tick tick) => tick.IsMajor ? FigureText.Width(tick.Label, labelStyle.FontSize) : 0;
    }
}
