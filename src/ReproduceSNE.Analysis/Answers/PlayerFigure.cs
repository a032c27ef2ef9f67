using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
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

        (Coordinates From, Coordinates To)[] gains = chosen is [{ Deviation: { } move } only] ? Gains(only, move) : [];
        IEnumerable<TableCell[]> rows =
        [
            .. gains.Select(gain => Marks.Row("Move to", gain.To)),
            .. kinds.SelectMany(kind => kind.Points.Select(point => Marks.Row(words.Verdict(kind.First), point))),
        ];
        string outcome = words.Outcome.ToLowerInvariant();
        string where = checks.Count == 1 ? "the profile" : "one or more of the profiles";
        string caption =
            $"Each mark is a player's {outcome} at {where}."
            + (GameSolver.Enumerates(game) ? "" : " Only the listed profiles are drawn, and they may be mere examples.")
            + Marks.Unmarked(checks);
        Table data = Table.Data("payoffs-by-player", ["series", "player", outcome], rows);
        return new Figure($"{words.Outcome}s by player", caption, data, Fill);

        void Fill(Chart chart)
        {
            Plot plot = chart.AddPlot("Player", words.Outcome);
            foreach ((Coordinates from, Coordinates to) in gains)
                plot.AddMove(from, to);
            foreach ((int k, (Check first, Coordinates[] points)) in kinds.Index())
            {
                // The kinds stand side by side, so that none hides another.
                double shift = 0.2 * (k - ((kinds.Length - 1) / 2.0));
                Coordinates[] shifted = Array.ConvertAll(points, point => new Coordinates(point.X + shift, point.Y));
                plot.AddMarkers(words.Verdict(first), first, shifted, game.Players > MaxNamed ? 6 : 11);
            }

            plot.Axes.Margins(0, 0.12);
            plot.Axes.AutoScale();
            plot.Axes.SetLimitsX(0.5, game.Players + 0.5);
            NamePlayers(plot, game, (chart.Size.Width - 100f) / game.Players);
        }

        IEnumerable<Coordinates> AtCheck(Check check) => Points(check.Payoffs).Where(point => point.AreReal);

        Coordinates[] Points(ExactValue[] payoffs) =>
            [.. payoffs.Select((payoff, i) => new Coordinates(i + 1, words.Shown(payoff).ToDouble()))];

        (Coordinates, Coordinates)[] Gains(Check check, Deviation move)
        {
            Coordinates[] from = Points(check.Payoffs);
            Coordinates[] to = Points(DeviationChecker.Payoffs(game, move.ExactProfile));
            int[] gaining = Array.FindAll(move.Members, i => from[i].AreReal && to[i].AreReal && from[i] != to[i]);
            return [.. gaining.Select(member => (from[member], to[member]))];
        }
    }

    private static void NamePlayers(Plot plot, Game game, float width)
    {
        if (game.Players > MaxNamed)
        {
            plot.Axes.Bottom.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true };
            return;
        }

        IEnumerable<int> players = Enumerable.Range(0, game.Players);
        IEnumerable<string> names = players.Select(i => GameLabels.Of(game).Player(i) ?? $"{i + 1}");
        plot.SetNamesBelow(players.Select(i => i + 1.0), [.. names], width);
    }
}
