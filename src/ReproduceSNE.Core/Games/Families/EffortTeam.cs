using System.Runtime.CompilerServices;
using ReproduceSNE.Lanes;

namespace ReproduceSNE.Games.Families;

/// <summary>
/// The players of an interior-effort game, who may be part of a larger game: z_k = s_k / w_k and u_k = min z − c·z_k²,
/// with weights evenly spaced from 0.5 to 1.5.
/// </summary>
/// <param name="seats">Which player of the game each member is.</param>
/// <param name="c">The cost factor.</param>
internal sealed class EffortTeam(int[] seats, double c)
{
    public const string Formula =
        "Payoff of a team's member k: min(z) - c * z[k]^2, where z[k] = s[k] / w[k], "
        + "and the weights w are evenly spaced from 0.5 to 1.5";

    private readonly Coefficient[] weights = [.. seats.Select((_, k) => Weight(k, seats.Length))];

    /// <summary>The plain loop reads these, as reading the coefficients makes it 8% slower.</summary>
    private readonly double[] plainWeights = [.. seats.Select((_, k) => Weight(k, seats.Length).InDoubles)];

    /// <summary>Below 0.075 the equilibrium would leave the bounds.</summary>
    public static Parameter Cost { get; } =
        Parameter.Number("c", 0.08, "cost factor; the strong equilibrium is at z = 1/(2c)", 0.075, 1e6);

    public double Payoff(int member, ReadOnlySpan<double> profile)
    {
        // A plain loop, as in the paper's program, since this is the baseline of the benchmarks.
        double lowest = double.PositiveInfinity;
        Lanes64 own = Level(member, new Lanes64(profile[seats[member]]));
        for (int k = 0; k < seats.Length; k++)
        {
            double z = profile[seats[k]] / plainWeights[k];
            lowest = z < lowest ? z : lowest;
        }

        return lowest - CostOf(own, new Lanes64(c)).Value;
    }

    public void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
        where T : struct, IArithmetic<T>
    {
        // Until the lowest level is known, u holds the levels.
        T lowest = u[seats[0]] = Level(0, s[seats[0]]);
        for (int k = 1; k < seats.Length; k++)
            lowest = T.Lesser(u[seats[k]] = Level(k, s[seats[k]]), lowest);
        T factor = T.Of(c);
        foreach (int seat in seats)
            u[seat] = lowest - CostOf(u[seat], factor);
    }

    public void Decompose(ReadOnlySpan<double> profile, Span<double> levels, Span<double> costs)
    {
        for (int k = 0; k < seats.Length; k++)
        {
            Lanes64 z = Level(k, new Lanes64(profile[seats[k]]));
            levels[seats[k]] = z.Value;
            costs[seats[k]] = CostOf(z, new Lanes64(c)).Value;
        }
    }

    /// <summary>Writes the members' strategies of the strong equilibrium into a profile.</summary>
    public double[] Equilibrium(double[] profile)
    {
        for (int k = 0; k < seats.Length; k++)
            profile[seats[k]] = Math.Min(10, weights[k].InDoubles / (2 * c));
        return profile;
    }

    private static Coefficient Weight(int member, int members) =>
        new(0.5 + ((double)member / (members - 1)), Rational.Of(1, 2) + Rational.Of(member, members - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T CostOf<T>(T z, T factor)
        where T : struct, IArithmetic<T> => factor * (z * z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Level<T>(int member, T strategy)
        where T : struct, IArithmetic<T> => strategy / T.Of(in weights[member]);
}
