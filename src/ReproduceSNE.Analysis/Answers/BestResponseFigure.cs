using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;
using ScottPlot;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Both players' best responses in the plane of strategies. They meet at the Nash equilibria.</summary>
internal static class BestResponseFigure
{
    /// <summary>With more strategies than this, markers would run together, and ties are drawn as lines.</summary>
    private const int MaxApart = 45;
    private const int MaxNames = 20;

    /// <summary>A plot of this height has room for as many lines of names.</summary>
    private const int NamedHeight = 440;

    public static Figure Draw(PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        Response[][] responses = [[.. Responses(grid, 0)], [.. Responses(grid, 1)]];
        IEnumerable<TableCell[]> rows =
        [
            .. from player in Enumerable.Range(0, 2)
            from point in Ends(responses[player])
            select Marks.Row($"Replies of {words.Player(player)}", point),
            .. Marks.Rows(checks, words, Position),
        ];
        string caption = grid.IsComplete
            ? "Each player's best responses to each strategy of the other. They meet at the Nash equilibria."
            : "Each player's best responses to the other, on a grid of evenly spaced strategies. "
                + "Where a payoff jumps, a best response may exist on this grid and not in the game.";

        // Scripts know the file and its series by these names.
        Table data = Table.Data("best-replies", ["series", "s1", "s2"], rows);
        return new Figure("Best responses", caption + Marks.Omissions(checks), data, Fill);

        void Fill(Chart chart)
        {
            double height = Math.Max(1.25 * chart.Size.PlotHeight, words.HasNames(1) ? NamedHeight : 0);
            Plot plot = chart.AddPlot($"Strategy of {words.Player(0)}", $"Strategy of {words.Player(1)}", height);
            AddResponses(plot, responses[0], AreApart(grid), words, 0);
            AddResponses(plot, responses[1], AreApart(grid), words, 1);
            plot.AddMarks(checks, words, Position);
            SetUpAxis(plot, chart.Size, grid, words, 0);
            SetUpAxis(plot, chart.Size, grid, words, 1);
        }

        static Coordinates Position(Rational[] profile) => new(profile[0].ToDouble(), profile[1].ToDouble());
    }

    private static bool AreApart(PayoffGrid grid) => grid.Axes.All(axis => axis.Length <= MaxApart);

    private static IEnumerable<Response> Responses(PayoffGrid grid, int player)
    {
        for (int other = 0; other < grid.Axes[1 - player].Length; other++)
        {
            foreach ((int first, int last) in Stretches(grid.BestResponses(player, other), isJoined: !AreApart(grid)))
                yield return new Response(Point(first, other), Point(last, other));
        }

        Coordinates Point(int own, int other) =>
            new(grid.Axes[0][player == 0 ? own : other].ToDouble(), grid.Axes[1][player == 0 ? other : own].ToDouble());
    }

    private static IEnumerable<Coordinates> Ends(Response[] responses) =>
        responses.SelectMany(response => new[] { response.From, response.To }.Distinct());

    private static void AddResponses(Plot plot, Response[] responses, bool areApart, PageText words, int player)
    {
        Color colour = Style.Colour(player == 0 ? 1 : 4);
        foreach ((Coordinates from, Coordinates to) in responses.Where(response => response.From != response.To))
            plot.AddSegment(from.X, from.Y, to.X, to.Y, 2, colour.WithAlpha(0.45));

        // If no best response is unique, the ends of the ties are drawn as points, so that the legend has its entry.
        Response[] unique = Array.FindAll(responses, response => response.From == response.To);
        Coordinates[] points = [.. Ends(unique.Length > 0 ? unique : responses)];
        string label = $"Responses of {words.Player(player)}";
        MarkerShape shape = areApart && player == 1 ? MarkerShape.OpenSquare : MarkerShape.FilledCircle;

        // The sizes differ, so that both show where they coincide.
        float size = areApart ? 6 + (4 * player) : 7 - (4 * player);
        if (points.Length > 0)
            plot.AddPoints(label, points, colour, shape, size).MarkerLineWidth = 1.5f;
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

    private static void SetUpAxis(Plot plot, FigureSize size, PayoffGrid grid, PageText words, int player)
    {
        IAxis axis = player == 0 ? plot.Axes.Bottom : plot.Axes.Left;
        StrategySet set = grid.Game.Strategies[player];
        double margin = set.Width > 0 ? 0.04 * set.Width : 1;
        axis.Range.Set(set.Lower - margin, set.Upper + margin);
        if (!words.HasNames(player) || set.Points.Count > MaxNames)
            return;
        string[] names = [.. grid.Axes[player].Select(strategy => words.Strategy(player, strategy))];
        float left = size.Width / 4f;
        if (player == 0)
            plot.SetNamesBelow(set.Points, names, (size.Width - left - 50) / names.Length);
        else
            axis.SetNames(set.Points, AxisNames.Wrap(names, left, mostLines: MaxNames / names.Length));
    }

    /// <summary>A best response, or the ends of a stretch of them.</summary>
    private sealed record Response(Coordinates From, Coordinates To);
}
