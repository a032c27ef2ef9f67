using System.Runtime.CompilerServices;

namespace ReproduceSNE.Games.Families;

/// <summary>The second game from Nessah and Tian, commented out in the paper's source.</summary>
internal readonly struct NessahTian2 : ITwoPayoffs
{
    public static IGameFamily Family { get; } =
        new GameFamily(
            "nessah-tian-2",
            "From the paper's source: two players, strong equilibrium (0, 0).",
            [],
            _ => new GameInstance(new TwoPlayerGame<NessahTian2>(StrategySet.Interval(0, 1)), [[0, 0]])
        )
        {
            Formulas = ["Payoff of player 1: s2 - s1^2 - s1", "Payoff of player 2: 2 * s1^2 + 3 * s1 - s2^2 - 3 * s2"],
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T First<T>(T s1, T s2)
        where T : struct, IArithmetic<T> => s2 - (s1 * s1) - s1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Second<T>(T s1, T s2)
        where T : struct, IArithmetic<T> => (T.Of(2) * (s1 * s1)) + (T.Of(3) * s1) - (s2 * s2) - (T.Of(3) * s2);
}
