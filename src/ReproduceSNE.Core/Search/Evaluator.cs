using ReproduceSNE.Engines;

namespace ReproduceSNE.Search;

/// <summary>
/// A variant's only way to the game. Each call is charged before it starts, and throws <see cref="BudgetSpentException"/>
/// if the budget cannot pay. Profiles must lie within the bounds; on a grid they are moved to the nearest strategy.
/// </summary>
public sealed class Evaluator
{
    private readonly Game game;
    private readonly ProfileGuard first,
        second;

    internal Evaluator(Game game, IEngine engine, long budget) =>
        (this.game, Engine, Remaining, first, second) = (game, engine, budget, new(game.Strategies), new(game.Strategies));

    public int Players => game.Players;

    public IReadOnlyList<StrategySet> Strategies => game.Strategies;

    /// <summary>The evaluations charged so far.</summary>
    public long Spent { get; private set; }

    public long Remaining { get; internal set; }

    internal IEngine Engine { get; }

    /// <summary>Whether a call was refused. A variant that swallows the exception is still stopped.</summary>
    internal bool Refused { get; private set; }

    /// <summary>One player's payoff. Costs 1.</summary>
    public double Payoff(int player, ReadOnlySpan<double> profile)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)player, (uint)Players, nameof(player));
        Charge(1);
        return game.CheckedPayoff(player, first.Admit(profile));
    }

    /// <summary>Every player's payoff at one profile. Costs 1.</summary>
    public void Payoffs(ReadOnlySpan<double> profile, Span<double> payoffs)
    {
        Charge(1);
        game.CheckedPayoffs(first.Admit(profile), payoffs[..Players]);
    }

    /// <summary>
    /// The paper's a(b, a) − a(a, b): positive if <paramref name="a"/> dominates. It runs over the sample, or over
    /// all coalitions if there is none, and costs 2 for each coalition.
    /// </summary>
    public long Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, CoalitionSample? sample = null)
    {
        if (sample is not null && sample.Players != Players)
            throw new ArgumentException($"The sample is for {sample.Players} players, the game has {Players}.", nameof(sample));
        Charge(2L * (sample?.Size ?? Coalitions.Count(Players)));
        return Engine.Advantage(first.Admit(a), second.Admit(b), rule, sample);
    }

    /// <summary>Who would leave a for b, and who b for a. Costs 2(n + 1). Without coalitions, unanimous counts as members does.</summary>
    public (Objections ToA, Objections ToB) NashPareto(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule)
    {
        Charge(2L * (Players + 1));
        return Engine.NashPareto(first.Admit(a), second.Admit(b), rule);
    }

    private void Charge(long cost)
    {
        if (cost > Remaining)
        {
            Refused = true;
            throw new BudgetSpentException();
        }

        Remaining -= cost;
        Spent += cost;
    }
}
