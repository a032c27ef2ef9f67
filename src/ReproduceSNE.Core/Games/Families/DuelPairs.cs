using System.Runtime.CompilerServices;
using ReproduceSNE.Lanes;

namespace ReproduceSNE.Games.Families;

/// <summary>
/// Players in zero-sum pairs, who may be part of a larger game. The first of a pair plays x and earns
/// u = −(x − a)² + (y − b)² + 3(x − a)(y − b); the second plays y and earns −2u.
/// </summary>
/// <param name="seats">Which player of the game each duellist is, pair by pair.</param>
internal sealed class DuelPairs(int[] seats)
{
    public const string Formula =
        "Payoff u of a pair's first player, who plays x against y: -(x - a)^2 + (y - b)^2 + 3 * (x - a) * (y - b). "
        + "The second gets -2 * u. Pair by pair, a and b are 2 + 6 * mod(k * 0.6180339887498949, 1) for k = 1, 2, …";

    /// <summary>
    /// a, b, a, b, …: multiples of the golden ratio spread them over [2, 8] without repeats. The exact value of each is
    /// the shortest decimal of its double, so the equilibrium as it is printed is exact.
    /// </summary>
    private readonly double[] centres = [.. seats.Select((_, k) => 2 + (6 * ((k + 1) * 0.6180339887498949 % 1)))];

    public static int[] EvenSeats(int players) =>
        players % 2 == 0
            ? [.. Enumerable.Range(0, players)]
            : throw new ArgumentException($"the game needs an even number of players, not {players}");

    public double Payoff(int member, ReadOnlySpan<double> profile)
    {
        int first = member & ~1;
        Lanes64 x = Offset(first, new Lanes64(profile[seats[first]]));
        Lanes64 y = Offset(first + 1, new Lanes64(profile[seats[first + 1]]));
        Lanes64 ofFirst = PayoffOfFirst(x, y);
        return member == first ? ofFirst.Value : PayoffOfSecond(ofFirst).Value;
    }

    public void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
        where T : struct, IArithmetic<T>
    {
        for (int first = 0; first < seats.Length; first += 2)
        {
            T x = Offset(first, s[seats[first]]);
            T y = Offset(first + 1, s[seats[first + 1]]);
            T ofFirst = PayoffOfFirst(x, y);
            u[seats[first]] = ofFirst;
            u[seats[first + 1]] = PayoffOfSecond(ofFirst);
        }
    }

    /// <summary>Writes the duellists' strategies of the strong equilibrium into a profile.</summary>
    public double[] Equilibrium(double[] profile)
    {
        for (int k = 0; k < seats.Length; k++)
            profile[seats[k]] = centres[k];
        return profile;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T PayoffOfFirst<T>(T x, T y)
        where T : struct, IArithmetic<T> => (y * y) - (x * x) + (T.Of(3) * x * y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T PayoffOfSecond<T>(T ofFirst)
        where T : struct, IArithmetic<T> => T.Of(-2) * ofFirst;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Offset<T>(int member, T strategy)
        where T : struct, IArithmetic<T> => strategy - T.Of(centres[member]);
}
