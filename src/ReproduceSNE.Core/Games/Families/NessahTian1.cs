using System.Runtime.CompilerServices;

namespace ReproduceSNE.Games.Families;

/// <summary>The paper's Game 1, from Nessah and Tian.</summary>
internal readonly struct NessahTian1 : ITwoPayoffs
{
    public static IGameFamily Family { get; } =
        new GameFamily(
            "nessah-tian-1",
            "The paper's Game 1: two players, strong equilibrium (1, -1).",
            [],
            _ => new GameInstance(new TwoPlayerGame<NessahTian1>(StrategySet.Interval(-1, 1)), [[1, -1]])
        )
        {
            Formulas = ["Payoff of player 1: 3 * s1^2 - s2^2 + 4 * s2", "Payoff of player 2: s1 - s1^2 - 2 * s2"],
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T First<T>(T s1, T s2)
        where T : struct, IArithmetic<T> => (T.Of(3) * (s1 * s1)) - (s2 * s2) + (T.Of(4) * s2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Second<T>(T s1, T s2)
        where T : struct, IArithmetic<T> => s1 - (s1 * s1) - (T.Of(2) * s2);
}
