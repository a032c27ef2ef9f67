using System.Numerics;

namespace ReproduceSNE.Engines;

/// <summary>
/// All coalitions, both directions at once. Coalition I moving from a gives the same profile as N − I moving from b,
/// so in each mixed profile a player on b's strategy may object to a, and any other to b. Only the d players who
/// differ (the movers) change that profile: each of the 2^d stands for 2^(n − d) coalitions, with a player who does
/// not differ (a stayer) on either side in half of them. The first movers vary by lane, the rest in Gray-code order.
/// </summary>
internal sealed class FullSweep<T>(Game game) : Sweep<T>(game)
    where T : unmanaged, ILanes<T>
{
    private static readonly int LaneBits = BitOperations.Log2((uint)T.Count);

    private readonly LaneBuffer<T> thresholds = new(game.Players);
    private readonly LaneBuffer<T> weights = new(game.Players);

    /// <summary>The movers, then the stayers.</summary>
    private readonly int[] order = new int[game.Players];

    private int movers;

    public double Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule)
    {
        if (!Begin(a, b))
            return double.NaN;
        Arrange(a, b, rule);
        int varied = Math.Max(movers, LaneBits);
        return Math.ScaleB(Walk(a, b, rule, 1 << (varied - LaneBits)), a.Length - varied);
    }

    private void Arrange(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule)
    {
        T laneNumbers = default;
        for (int lane = 0; lane < T.Count; lane++)
            laneNumbers.Lanes()[lane] = BitConverter.Int64BitsToDouble(lane);

        Span<T> mixed = Mixed.Vectors, threshold = thresholds.Vectors, weight = weights.Vectors;
        int last = a.Length;
        movers = 0;
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] == b[i])
            {
                order[--last] = i;
                (mixed[i], threshold[i], weight[i]) = (T.Of(a[i]), T.Of(PayoffsOfA[i]), T.Of(rule == CountRule.Movers ? 0 : -0.5));
                continue;
            }

            T onB = T.HasBit(laneNumbers, 1L << movers);
            order[movers++] = i;
            mixed[i] = T.Select(onB, T.Of(b[i]), T.Of(a[i]));
            threshold[i] = T.Select(onB, T.Of(PayoffsOfA[i]), T.Of(PayoffsOfB[i]));
            weight[i] = T.Select(onB, T.Of(-1), T.Of(1));
        }
    }

    private double Walk(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, int steps)
    {
        Span<T> mixed = Mixed.Vectors, u = Payoffs.Vectors, threshold = thresholds.Vectors[..u.Length], weight = weights.Vectors[..u.Length];
        ReadOnlySpan<int> stayers = rule == CountRule.Members ? order.AsSpan(movers) : [];
        double[] ofA = PayoffsOfA, ofB = PayoffsOfB;
        T total = default, probe = default;
        for (int step = 1; ; step++)
        {
            Kernel(mixed, u);
            T count = default, seen = default;
            for (int i = 0; i < u.Length; i++)
            {
                count += T.Above(u[i], threshold[i]) & weight[i];
                seen += u[i];
            }

            foreach (int i in stayers)
                count += T.Above(u[i], T.Of(ofB[i])) & T.Of(0.5);
            total += rule == CountRule.Unanimous ? Unanimous(u, 1, ofB) - Unanimous(u, -1, ofA) : count;
            probe += seen;
            if (step == steps)
                return Total(total, probe);

            int bit = BitOperations.TrailingZeroCount(step), player = order[LaneBits + bit];
            bool onB = ((step >> bit) & 2) == 0;
            mixed[player] = T.Of(onB ? b[player] : a[player]);
            threshold[player] = T.Of(onB ? ofA[player] : ofB[player]);
            weight[player] = T.Of(onB ? -1 : 1);
        }
    }

    // If the m movers on one side all gain, and g stayers do, any subset of those may join:
    // 2^g coalitions with m + g/2 members on average. The share is that of the 2^(n − d) which the profile stands for.
    private T Unanimous(ReadOnlySpan<T> u, double side, double[] before)
    {
        Span<T> weight = weights.Vectors;
        T one = T.Of(1), half = T.Of(0.5), size = default, share = one;
        foreach (int i in order.AsSpan(0, movers))
        {
            T member = T.Same(weight[i], T.Of(side));
            size += member & one;
            share = T.Select(member, share & T.Above(u[i], T.Of(before[i])), share);
        }

        foreach (int i in order.AsSpan(movers))
        {
            T gains = T.Above(u[i], T.Of(before[i]));
            size += gains & half;
            share *= T.Select(gains, one, half);
        }

        return share * size;
    }
}
