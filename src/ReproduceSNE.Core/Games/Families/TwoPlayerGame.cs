using ReproduceSNE.Lanes;

namespace ReproduceSNE.Games.Families;

/// <summary>A formula for each of two players.</summary>
internal interface ITwoPayoffs
{
    static abstract T First<T>(T s1, T s2)
        where T : struct, IArithmetic<T>;

    static abstract T Second<T>(T s1, T s2)
        where T : struct, IArithmetic<T>;
}

/// <summary>Two players with the same strategies. The formulas come as a struct, so that they are inlined.</summary>
internal sealed class TwoPlayerGame<TPayoffs>(StrategySet strategies) : VectorGame([strategies, strategies])
    where TPayoffs : struct, ITwoPayoffs
{
    public override double Payoff(int player, ReadOnlySpan<double> profile)
    {
        Lanes64 s1 = new(profile[0]);
        Lanes64 s2 = new(profile[1]);
        return player == 0 ? TPayoffs.First(s1, s2).Value : TPayoffs.Second(s1, s2).Value;
    }

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
    {
        u[0] = TPayoffs.First(s[0], s[1]);
        u[1] = TPayoffs.Second(s[0], s[1]);
    }
}
