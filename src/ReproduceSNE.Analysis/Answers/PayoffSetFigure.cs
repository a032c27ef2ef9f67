using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Verification;
using ScottPlot;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The pairs of payoffs that a two-player game can give, with their Pareto front.</summary>
internal static class PayoffSetFigure
{
    /// <summary>The picture is divided into this many cells a side, and at most one point a cell is drawn.</summary>
    private const int Cells = 110;

    /// <summary>Null if no profile has finite payoffs.</summary>
    public static Figure? Draw(PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        IEnumerable<ExactValue[]> all = grid.Places.Select(place => grid[place.A, place.B]);
        ExactValue[][] pairs = [.. all.Where(pair => Point(pair).AreReal)];
        if (pairs.Length == 0)
            return null;
        Coordinates[] cloud = Thinned([.. pairs.Select(Point)]);
        Coordinates[] front = [.. ParetoFront(pairs).Select(Point)];
        bool areFew = cloud.Length <= 200;

        string title = $"{words.Outcome}s of all profiles";
        List<TableCell[]> rows = [.. cloud.Select(point => Marks.Row("Profiles", point))];
        rows.AddRange(front.Select(point => Marks.Row("Pareto front", point)));
        rows.AddRange(Marks.Rows(checks, words, Place));

        string extent = grid.IsComplete ? "Every profile." : "The profiles of a grid of evenly spaced strategies.";
        string caption = extent + " On the Pareto front, neither player can do better unless the other does worse.";
        string outcome = words.Outcome.ToLowerInvariant();
        Table data = Table.Data("payoff-set", ["series", $"{outcome}_1", $"{outcome}_2"], rows);
        return new Figure(title, caption + Marks.Omissions(checks), data, Fill);

        void Fill(Chart chart)
        {
            Plot plot = chart.AddPlot(AxisLabel(0), AxisLabel(1), 1.2 * chart.Size.PlotHeight);
            Color grey = Color.FromHex(areFew ? "#8A8A8A" : "#C4C4C4");
            plot.AddPoints("Profiles", cloud, grey, MarkerShape.FilledCircle, areFew ? 7 : 4);
            if (front.Length > 30)
                plot.AddPoints("Pareto front", front, Style.Colour(1), MarkerShape.FilledSquare, 4);
            else
                plot.AddPoints("Pareto front", front, Style.Colour(1), MarkerShape.OpenSquare, 17).MarkerLineWidth = 2;
            plot.AddMarks(checks, words, Place);
            plot.Axes.Margins(0.06, 0.08);
        }

        Coordinates Place(Rational[] profile) => Point(DeviationChecker.Payoffs(grid.Game, profile));

        string AxisLabel(int player) => $"{words.Outcome} of {words.Player(player)}";

        Coordinates Point(ExactValue[] pair) => new(words.Shown(pair[0]).ToDouble(), words.Shown(pair[1]).ToDouble());
    }

    private static List<ExactValue[]> ParetoFront(ExactValue[][] pairs)
    {
        List<ExactValue[]> front = [];
        IEnumerable<ExactValue[]> bestFirst = pairs
            .OrderByDescending(pair => pair[0].ToDouble())
            .ThenByDescending(pair => pair[1].ToDouble());
        foreach (ExactValue[] pair in bestFirst)
        {
            if (front.Count == 0 || ExactValue.Compare(pair[1], front[^1][1]).Sign > 0)
                front.Add(pair);
        }

        return front;
    }

    private static Coordinates[] Thinned(Coordinates[] points)
    {
        double width = points.Max(point => point.X) - points.Min(point => point.X);
        double height = points.Max(point => point.Y) - points.Min(point => point.Y);
        return [.. points.DistinctBy(point => (Cell(point.X, width), Cell(point.Y, height)))];

        static double Cell(double value, double extent) => extent > 0 ? Math.Floor(value / extent * Cells) : 0;
    }
}
