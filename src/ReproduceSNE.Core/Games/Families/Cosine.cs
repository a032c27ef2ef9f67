namespace ReproduceSNE.Games.Families;

/// <summary>u_i = s_i·(10 − cos(s_1² + s_2²)) on [0, 10], commented out in the paper's source.</summary>
internal sealed class Cosine() : Game(Enumerable.Repeat(StrategySet.Interval(0, 10), 2))
{
    public static IGameFamily Family { get; } =
        new GameFamily(
            "cosine",
            "From the paper's source: two players, no known equilibrium.",
            [],
            _ => new GameInstance(new Cosine())
        )
        {
            Formulas = ["Payoff of player i: s[i] * (10 - cos(s1^2 + s2^2))"],
        };

    public override double Payoff(int player, ReadOnlySpan<double> profile)
    {
        (double s1, double s2) = (profile[0], profile[1]);
        return profile[player] * (10 - Math.Cos((s1 * s1) + (s2 * s2)));
    }
}
