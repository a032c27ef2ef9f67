using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Both players' best responses in the plane of strategies. They meet at the Nash equilibria.</summary>
internal static class BestResponseFigure
{
    /// <summary>With more strategies than this, markers would run together, and ties are drawn as lines.</summary>
    private const int MaxApart = 45;
    private const int MaxNames = 20;

    public static Figure Draw(PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        const string Title = "Best responses";
        Plot plot = Style.NewPlot(Title, $"Strategy of {words.Player(0)}", $"Strategy of {words.Player(1)}");
        List<TableCell[]> rows = [.. AddResponses(plot, grid, words, 0), .. AddResponses(plot, grid, words, 1)];
        rows.AddRange(plot.AddMarks(checks, words, Position));
        SetUpAxis(plot.Axes.Bottom, grid, words, 0);
        SetUpAxis(plot.Axes.Left, grid, words, 1);
        plot.AddLegend();
        string caption = grid.IsComplete
            ? "Each player's best responses to each strategy of the other. They meet at the Nash equilibria."
            : "Each player's best responses to the other, on a grid of evenly spaced strategies. "
                + "Where a payoff jumps, a best response may exist on this grid and not in the game.";

        // Scripts know the file and its series by these names.
        Table data = Table.Data("best-replies", ["series", "s1", "s2"], rows);
        return Figure.Render(plot, Title, caption + Marks.Omissions(checks), data, 520);

        static Coordinates Position(Rational[] profile) => new(profile[0].ToDouble(), profile[1].ToDouble());
    }

    private static IEnumerable<TableCell[]> AddResponses(Plot plot, PayoffGrid grid, PageText words, int player)
    {
        Color colour = Style.Colour(player == 0 ? 1 : 4);
        bool areApart = grid.Axes.All(axis => axis.Length <= MaxApart);
        List<Coordinates> points = [];
        List<Coordinates> ends = [];
        for (int other = 0; other < grid.Axes[1 - player].Length; other++)
        {
            foreach ((int first, int last) in Stretches(grid.BestResponses(player, other), isJoined: !areApart))
            {
                Coordinates from = Point(first, other);
                Coordinates to = Point(last, other);
                if (first == last)
                    points.Add(from);
                else
                    plot.AddSegment(from.X, from.Y, to.X, to.Y, 2, colour.WithAlpha(0.45));
                ends.AddRange(new[] { from, to }.Distinct());
            }
        }

        // If no best response is unique, the ends of the ties are drawn as points, so that the legend has its entry.
        string label = Style.Short($"Responses of {words.Player(player)}");
        MarkerShape shape = areApart && player == 1 ? MarkerShape.OpenSquare : MarkerShape.FilledCircle;

        // The sizes differ, so that both show where they coincide.
        float size = areApart ? 6 + (4 * player) : 7 - (4 * player);
        if (ends.Count > 0)
            plot.AddPoints(label, [.. points.Count > 0 ? points : ends], colour, shape, size).MarkerLineWidth = 1.5f;
        return ends.Select(point => Marks.Row($"Replies of {words.Player(player)}", point));

        Coordinates Point(int own, int other) =>
            new(grid.Axes[0][player == 0 ? own : other].ToDouble(), grid.Axes[1][player == 0 ? other : own].ToDouble());
    }

    // Groups neighbouring places. Just two are most often the two sides of one peak, and so stay separate points.
    private static IEnumerable<(int First, int Last)> Stretches(List<int> places, bool isJoined)
    {
        for (int start = 0, end; start < places.Count; start = end + 1)
        {
            for (end = start; isJoined && end + 1 < places.Count && places[end + 1] == places[end] + 1;)
                end++;
            end = end == start + 1 ? start : end;
            yield return (places[start], places[end]);
        }
    }

    private static void SetUpAxis(IAxis axis, PayoffGrid grid, PageText words, int player)
    {
        StrategySet set = grid.Game.Strategies[player];
        double margin = set.Width > 0 ? 0.04 * set.Width : 1;
        axis.Range.Set(set.Lower - margin, set.Upper + margin);
        if (!words.HasNames(player) || set.Points.Count > MaxNames)
            return;
        string[] names = [.. grid.Axes[player].Select(strategy => Style.Short(words.Strategy(player, strategy)))];
        if (player == 0 && names.Sum(name => name.Length + 1) > 70)
            return;
        axis.TickGenerator = new NumericManual([.. set.Points], names);
        axis.TickLabelStyle.FontName = FigureFont.For(string.Concat(names));
    }
}
