using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>
/// Players, strategies and payoffs in the words of the game's own file, for the terminal and the page alike.
/// </summary>
internal abstract class GameWords(Game game)
{
    private const int MaxListed = 50;
    private const int Digits = 6;

    public bool AreCosts => Labels.AreCosts;

    /// <summary>"Payoff" or "Cost".</summary>
    public string Outcome => AreCosts ? "Cost" : "Payoff";

    protected Game Game { get; } = game;

    protected GameLabels Labels { get; } = GameLabels.Of(game);

    public static string Tuple(IEnumerable<string> items) => $"({string.Join(", ", items)})";

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Players without a name count from 1.</summary>
    public string Player(int player) => Labels.Player(player) ?? $"player {player + 1}";

    public string Players(int[] players) => string.Join(", ", players.Select(Player));

    /// <summary>A payoff as the file has it: as a cost, if it gives costs.</summary>
    public ExactValue Shown(ExactValue payoff) => AreCosts ? Efficiency.Cost(payoff) : payoff;

    /// <summary>Each player's payoff at a checked profile, or cost if the file gives costs.</summary>
    public IEnumerable<ExactValue> Outcomes(Check check) => check.Payoffs.Select(Shown);

    /// <summary>The true value of a strategy, which a fraction only names if it is irrational.</summary>
    public ExactValue ValueOf(int player, Rational strategy, IReadOnlyList<string?>? roots = null) =>
        roots?.ElementAtOrDefault(player) is null
            ? Game.Strategies[player].ValueOf(strategy)
            : ExactValue.Near(strategy, 0, "an irrational strategy");

    /// <summary>What a player chooses from, as in "0 to 1 in steps of 0.1". A long list is cut.</summary>
    public string Strategies(int player)
    {
        StrategySet set = Game.Strategies[player];
        int count = set.Points.Count;
        string range = $"{Value(set.ExactLower)} to {Value(set.ExactUpper)}";
        if (!set.IsFinite)
            return $"any number from {range}";
        if (count > 2 && set.ExactStep is { } step && Labels.StrategiesOf(player).All(name => name.Length == 0))
        {
            string stride = set.RoundedBy is null ? $"{step}" : $"≈{((ExactValue)step).ToDecimal(Digits)}";
            return $"{range} in steps of {stride}";
        }

        IEnumerable<Rational> listed = Enumerable.Range(0, Math.Min(count, MaxListed)).Select(set.ExactPoint);
        string rest = count > MaxListed ? $", and {count - MaxListed} more" : "";
        return string.Join(", ", listed.Select(strategy => StrategyName(player, strategy) ?? Value(strategy))) + rest;

        string Value(Rational strategy) =>
            set.ValueOf(strategy) is { IsFraction: false } rounded ? $"≈{rounded.ToDecimal(Digits)}" : $"{strategy}";
    }

    protected string? StrategyName(int player, Rational strategy) =>
        Labels.Strategies.Count > 0 ? Labels.Strategy(player, strategy.ToDouble()) : null;
}
