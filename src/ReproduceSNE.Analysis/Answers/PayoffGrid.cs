using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>
/// A two-player game's exact payoffs: at every profile if there are few, or else on a grid through the marked ones.
/// </summary>
internal sealed class PayoffGrid
{
    private const int Cells = 200;

    /// <summary>For a game whose payoffs may each be a simulation.</summary>
    private const int CostlyCells = 40;

    private readonly ExactValue[,][] payoffs;

    public PayoffGrid(Game game, IReadOnlyList<Check> checks)
    {
        Game = game;
        Rational[][] marked = [.. Marks.Chosen(checks).Select(check => check.ExactProfile)];
        Axes = [.. game.Strategies.Select((set, i) => Axis(set, marked.Select(profile => profile[i])))];
        payoffs = new ExactValue[Axes[0].Length, Axes[1].Length][];
        foreach ((int a, int b) in Places)
            payoffs[a, b] = DeviationChecker.Payoffs(game, [Axes[0][a], Axes[1][b]]);
    }

    public Game Game { get; }

    /// <summary>Each player's strategies, in rising order.</summary>
    public Rational[][] Axes { get; }

    /// <summary>Whether every profile of the game is here.</summary>
    public bool IsComplete =>
        Game.Strategies.Zip(Axes).All(player => player.First.Points.Count == player.Second.Length);

    public IEnumerable<(int A, int B)> Places =>
        from a in Enumerable.Range(0, Axes[0].Length)
        from b in Enumerable.Range(0, Axes[1].Length)
        select (a, b);

    /// <summary>Writes a payoff or cost in one format for all cells.</summary>
    public Func<ExactValue, string> Number =>
        field ??= PageText.Format(Places.SelectMany(place => payoffs[place.A, place.B]), digits: 4);

    public ExactValue[] this[int a, int b] => payoffs[a, b];

    /// <summary>The places, on a player's axis, of the best responses to a place on the other's.</summary>
    public List<int> BestResponses(int player, int other)
    {
        List<int> best = [];
        foreach (int own in Enumerable.Range(0, Axes[player].Length).Where(own => !Payoff(own).IsUndefined))
        {
            int sign = best.Count == 0 ? 1 : ExactValue.Compare(Payoff(own), Payoff(best[0])).Sign;
            if (sign > 0)
                best.Clear();
            if (sign >= 0)
                best.Add(own);
        }

        return best;

        ExactValue Payoff(int own) => player == 0 ? payoffs[own, other][0] : payoffs[other, own][1];
    }

    private Rational[] Axis(StrategySet set, IEnumerable<Rational> marked)
    {
        int most = Game.TakesBatches ? CostlyCells : Cells;
        int cells = set.IsFinite ? Math.Min(most, set.Points.Count - 1) : most;
        return [.. Enumerable.Range(0, cells + 1).Select(Along).Union(marked).Order()];

        Rational Along(int k) =>
            set.IsFinite
                ? set.ExactPoint(k * (set.Points.Count - 1) / Math.Max(1, cells))
                : set.ExactLower + ((set.ExactUpper - set.ExactLower) * k / cells);
    }
}
