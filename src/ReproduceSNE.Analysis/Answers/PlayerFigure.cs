using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What each player gets at the checked profiles, for a game that has no plane to be drawn in.</summary>
internal static class PlayerFigure
{
    /// <summary>With more players, the axis has numbers, and the markers are small.</summary>
    private const int MaxNamed = 12;

    /// <summary>How many letters the names may have together.</summary>
    private const int MaxLetters = 40;

    /// <summary>Null if there is no finite payoff to draw.</summary>
    public static Figure? Draw(Game game, PageText words, IReadOnlyList<Check> checks)
    {
        Check[] chosen = [.. Marks.Chosen(checks)];
        var kinds = chosen
            .GroupBy(words.Verdict)
            .Select(alike => (First: alike.First(), Points: alike.SelectMany(AtCheck).Distinct().ToArray()))
            .Where(kind => kind.Points.Length > 0)
            .ToArray();
        if (kinds.Length == 0)
            return null;

        string title = $"{words.Outcome}s by player";
        Plot plot = Style.NewPlot(title, "Player", words.Outcome);
        List<TableCell[]> rows = chosen is [{ Deviation: { } move } only] ? AddGains(only, move) : [];
        foreach ((int k, (Check first, Coordinates[] points)) in kinds.Index())
        {
            // The kinds stand side by side, so that none hides another.
            double shift = 0.2 * (k - ((kinds.Length - 1) / 2.0));
            Coordinates[] shifted = Array.ConvertAll(points, point => new Coordinates(point.X + shift, point.Y));
            plot.AddMarkers(words.Verdict(first), first, shifted, game.Players > MaxNamed ? 6 : 11);
            rows.AddRange(points.Select(point => Marks.Row(words.Verdict(first), point)));
        }

        plot.Axes.Margins(0, 0.12);
        plot.Axes.AutoScale();
        plot.Axes.SetLimitsX(0.5, game.Players + 0.5);
        plot.Axes.Bottom.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };
        if (game.Players <= MaxNamed)
            NamePlayers(plot.Axes.Bottom, game);
        plot.AddLegend();
        string outcome = words.Outcome.ToLowerInvariant();
        string where = checks.Count == 1 ? "the profile" : "one or more of the profiles";
        string caption = $"Each mark is a player's {outcome} at {where}." + Marks.Unmarked(checks);
        Table data = Table.Data("payoffs-by-player", ["series", "player", outcome], rows);
        return Figure.Render(plot, title, caption, data, 360);

        IEnumerable<Coordinates> AtCheck(Check check) => Points(check.Payoffs).Where(point => point.AreReal);

        Coordinates[] Points(ExactValue[] payoffs) =>
            [.. payoffs.Select((payoff, i) => new Coordinates(i + 1, words.Shown(payoff).ToDouble()))];

        List<TableCell[]> AddGains(Check check, Deviation move)
        {
            Coordinates[] from = Points(check.Payoffs);
            Coordinates[] to = Points(DeviationChecker.Payoffs(game, move.ExactProfile));
            int[] gaining = Array.FindAll(move.Members, i => from[i].AreReal && to[i].AreReal && from[i] != to[i]);
            foreach (int member in gaining)
                plot.AddMove(from[member], to[member]);
            return [.. gaining.Select(member => Marks.Row("Move to", to[member]))];
        }
    }

    private static void NamePlayers(IAxis axis, Game game)
    {
        int[] players = [.. Enumerable.Range(0, game.Players)];
        string[] names = Array.ConvertAll(players, i => GameLabels.Of(game).Player(i) ?? $"{i + 1}");
        if (names.Max(name => name.Length) * game.Players > MaxLetters)
            names = Array.ConvertAll(players, i => $"{i + 1}");
        axis.TickGenerator = new NumericManual(Array.ConvertAll(players, i => i + 1.0), names);
        axis.TickLabelStyle.FontName = FigureFont.For(string.Concat(names));
    }
}
