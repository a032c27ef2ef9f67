using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// A logarithmic axis over some values. Zeros, and values lost in round-off, are drawn on a labelled floor.
/// </summary>
internal sealed class LogScale
{
    private const int MaxDecades = 12;
    private const int MaxTicks = 9;

    // The powers of ten between which the values lie.
    private readonly int low;
    private readonly int high;

    // The ends of the axis, as logarithms.
    private readonly double bottom;
    private readonly double top;
    private readonly string? floorLabel;

    public LogScale(IEnumerable<double> values)
    {
        double[] all = [.. values.Where(double.IsFinite)];
        double[] positive = [.. all.Where(value => value > 0).DefaultIfEmpty(1)];
        high = (int)Math.Ceiling(Math.Log10(positive.Max()));

        // The empty decades between the values and the round-off would squeeze the lines together.
        int cutOff = high - MaxDecades;
        double least = positive.Where(value => Math.Log10(value) >= cutOff).Min();
        low = Math.Min((int)Math.Floor(Math.Log10(least)), high - 1);
        floorLabel =
            positive.Any(IsOnFloor) ? $"< 1e{cutOff}"
            : all.Any(IsOnFloor) ? "0"
            : null;

        // Over few decades the axis runs to whole powers, so that it has ticks to read.
        (bottom, top) = high - low > 2 ? (Position(least), Position(positive.Max())) : (low, high);
        bottom = floorLabel is null ? bottom : Floor;
    }

    /// <summary>The decades from one labelled tick to the next.</summary>
    private int Stride => (int)Math.Ceiling((high - low + 1.0) / MaxTicks);

    private double Floor => low - (0.7 * Stride);

    /// <summary>What the floor is, if there is one, to end a caption.</summary>
    public string Note =>
        floorLabel switch
        {
            null => "",
            "0" => " Below the dotted line is zero.",
            _ => $" Below the dotted line are zero and all values {floorLabel}.",
        };

    public double Position(double value) => IsOnFloor(value) ? Floor : Math.Log10(value);

    public void Apply(Plot plot, IAxis axis)
    {
        IEnumerable<int> powers = Enumerable.Range(low, high - low + 1);
        List<Tick> ticks =
        [
            .. from power in powers
            where (power - low) % Stride == 0
            select Tick.Major(power, Label(1, power)),
            .. from power in powers.SkipLast(1)
            from digit in Enumerable.Range(2, Stride == 1 ? 8 : 0)
            let position = power + Math.Log10(digit)
            let isLabelled = high - low <= 2 && digit is 2 or 5
            select isLabelled ? Tick.Major(position, Label(digit, power)) : Tick.Minor(position),
        ];
        if (floorLabel is not null)
        {
            ticks.Insert(0, Tick.Major(Floor, floorLabel));
            ScottPlot.Plottables.AxisLine gap =
                axis is IYAxis ? plot.Add.HorizontalLine((Floor + low) / 2) : plot.Add.VerticalLine((Floor + low) / 2);
            (gap.Color, gap.LineWidth, gap.LinePattern) = (Colors.Gray, 1, LinePattern.Dotted);
        }

        double margin = 0.04 * (top - bottom);
        axis.TickGenerator = new SpacedTicks(ticks);
        axis.Range.Set(bottom - margin, top + margin);
    }

    private string Label(int digit, int power)
    {
        bool isPlain = power >= -2 && (power <= 2 || high <= 4);
        return isPlain ? Words.Number(digit * Math.Pow(10, power)) : $"{digit}e{power}";
    }

    private bool IsOnFloor(double value) => !(value >= Math.Pow(10, low) * (1 - 1e-12));
}
