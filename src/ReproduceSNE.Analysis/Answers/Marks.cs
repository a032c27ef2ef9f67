using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Verification;
using ScottPlot;
using ScottPlot.Plottables;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Equilibria, refuted profiles and refuting moves, which look the same in every picture.</summary>
internal static class Marks
{
    /// <summary>More arrows would hide the picture.</summary>
    private const int MaxMoves = 12;
    private const int MaxMarked = 250;

    public static Color Standing { get; } = Style.Colour(3);

    public static Color Refuted { get; } = Style.Colour(2);

    /// <summary>The profiles that a picture marks.</summary>
    public static IEnumerable<Check> Chosen(IReadOnlyList<Check> checks) =>
        Spread([.. checks.Where(check => check.Stands)], MaxMarked)
            .Concat(Spread([.. checks.Where(check => !check.Stands)], MaxMarked));

    /// <summary>The refuted profiles that get an arrow.</summary>
    public static IEnumerable<Check> Moves(IReadOnlyList<Check> checks) =>
        Spread([.. Chosen(checks).Where(check => !check.Stands)], MaxMoves);

    /// <summary>A caption's last sentence, on what the picture leaves out.</summary>
    public static string Omissions(IReadOnlyList<Check> checks)
    {
        int refuted = checks.Count(check => !check.Stands);
        return Unmarked(checks) + (refuted > MaxMoves ? $" Of {refuted} refuting moves, {MaxMoves} are drawn." : "");
    }

    public static string Unmarked(IReadOnlyList<Check> checks)
    {
        int chosen = Chosen(checks).Count();
        return chosen < checks.Count ? $" Of {checks.Count} profiles, {chosen} are marked." : "";
    }

    /// <summary>Marks the profiles where <paramref name="place"/> puts them.</summary>
    public static void AddMarks(
        this Plot plot,
        IReadOnlyList<Check> checks,
        PageText words,
        Func<Rational[], Coordinates> place
    )
    {
        foreach ((Coordinates from, Coordinates to) in Arrows(checks, place))
            plot.AddMove(from, to);
        foreach (IGrouping<string, Check> alike in Chosen(checks).Reverse().GroupBy(words.Verdict))
        {
            Coordinates[] points = Points(alike, place);
            if (points.Length > 0)
                plot.AddMarkers(alike.Key, alike.First(), points, points.Length > 30 ? 8 : 14);
        }
    }

    /// <summary>What <see cref="AddMarks"/> draws, as data.</summary>
    public static IEnumerable<TableCell[]> Rows(
        IReadOnlyList<Check> checks,
        PageText words,
        Func<Rational[], Coordinates> place
    ) =>
        [
            .. Arrows(checks, place).SelectMany(move => new[] { Row("Move from", move.From), Row("Move to", move.To) }),
            .. from alike in Chosen(checks).Reverse().GroupBy(words.Verdict)
            from point in Points(alike, place)
            select Row(alike.Key, point),
        ];

    /// <summary>Marks points in the look of a check's verdict.</summary>
    public static void AddMarkers(this Plot plot, string label, Check like, Coordinates[] points, float size)
    {
        MarkerShape standing = like.IsExact ? MarkerShape.FilledDiamond : MarkerShape.OpenDiamond;
        MarkerShape shape = like.Stands ? standing : MarkerShape.Eks;
        plot.AddPoints(label, points, like.Stands ? Standing : Refuted, shape, size).MarkerLineWidth = 2.5f;
    }

    public static void AddMove(this Plot plot, Coordinates from, Coordinates to)
    {
        Arrow arrow = plot.Add.Arrow(from, to);
        arrow.ArrowFillColor = Refuted;
        arrow.ArrowLineColor = Refuted;
        arrow.ArrowLineWidth = 0;
        arrow.ArrowWidth = 2;
        arrow.ArrowheadWidth = 10;
        arrow.ArrowheadLength = 12;
        arrow.ArrowheadAxisLength = 10;

        // An arrow draws nothing of its own in a legend.
        List<LegendItem> legend = plot.Legend.ManualItems;
        if (legend.Count == 0)
            legend.Add(new LegendItem { LabelText = "Refuting move", LineColor = Refuted, LineWidth = 2 });
    }

    public static Scatter AddPoints(
        this Plot plot,
        string label,
        Coordinates[] points,
        Color colour,
        MarkerShape shape,
        float size
    )
    {
        double[] xs = Array.ConvertAll(points, point => point.X);
        double[] ys = Array.ConvertAll(points, point => point.Y);
        return plot.AddPoints(label, xs, ys, colour, shape, size);
    }

    public static TableCell[] Row(string series, Coordinates point) =>
        [series, TableCell.Exact(point.X), TableCell.Exact(point.Y)];

    private static IEnumerable<(Coordinates From, Coordinates To)> Arrows(
        IReadOnlyList<Check> checks,
        Func<Rational[], Coordinates> place
    ) =>
        Moves(checks)
            .Select(check => (From: place(check.ExactProfile), To: place(check.Deviation!.ExactProfile)))
            .Where(move => move.From.AreReal && move.To.AreReal);

    private static Coordinates[] Points(IEnumerable<Check> checks, Func<Rational[], Coordinates> place) =>
        [.. checks.Select(check => place(check.ExactProfile)).Where(point => point.AreReal).Distinct()];

    /// <summary>At most so many, evenly spaced from the first to the last.</summary>
    private static IEnumerable<Check> Spread(Check[] checks, int most) =>
        checks.Length <= most
            ? checks
            : Enumerable.Range(0, most).Select(k => checks[(long)k * (checks.Length - 1) / (most - 1)]);
}
