namespace ReproduceSNE.Games;

/// <summary>The paper's Game 2: u_i = min_j s_j − α·s_i on [0, 10].</summary>
internal sealed class MinimumEffort(int players, double alpha)
    : VectorGame(Enumerable.Repeat(StrategySet.Interval(0, MaxEffort), players)), IWeakestLinkGame
{
    private const double MaxEffort = 10;

    public static IGameFamily Family { get; } = new GameFamily(
        "minimum-effort",
        "The paper's Game 2: everyone earns the lowest effort and pays for their own.",
        [GameFamily.Players(2), Parameter.Number("alpha", 0.5, "cost of a unit of effort", -1e100, 1e100)],
        settings => Instance(settings.WholeNumber("players"), settings.Number("alpha")));

    public override double Payoff(int player, ReadOnlySpan<double> profile)
    {
        double lowest = profile[0];
        foreach (double effort in profile)
            lowest = effort < lowest ? effort : lowest;
        return lowest - (alpha * profile[player]);
    }

    public void Decompose(ReadOnlySpan<double> profile, Span<double> levels, Span<double> costs)
    {
        profile.CopyTo(levels);
        for (int i = 0; i < profile.Length; i++)
            costs[i] = alpha * profile[i];
    }

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
    {
        T lowest = s[0], cost = T.Of(alpha);
        foreach (T effort in s)
            lowest = T.Lesser(effort, lowest);
        u = u[..s.Length];
        for (int i = 0; i < s.Length; i++)
            u[i] = lowest - (cost * s[i]);
    }

    // At α = 0 and α = 1 the strong equilibria form a continuum, so there is no point to measure against.
    private static GameInstance Instance(int players, double alpha) => alpha is 0 or 1
        ? new(new MinimumEffort(players, alpha))
        : new(new MinimumEffort(players, alpha), Enumerable.Repeat(alpha < 1 ? MaxEffort : 0, players).ToArray());
}
