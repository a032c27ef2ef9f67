using System.Numerics;

namespace ReproduceSNE.Engines;

/// <summary>The coalitions of a sample, one a lane. Spare lanes hold the empty coalition, which counts nobody.</summary>
internal sealed class SampleSweep<T>(Game game) : Sweep<T>(game)
    where T : unmanaged, ILanes<T>
{
    private const int BatchVectors = 128;

    private readonly LaneBuffer<T> batch = new(BatchVectors);

    public double Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, CoalitionSample sample)
    {
        if (!Begin(a, b))
            return double.NaN;

        Span<double> pending = batch.Values;
        ReadOnlySpan<ulong> words = sample.Words;
        double advantage = 0;
        int filled = 0;
        for (int w = 0; w < words.Length; w++)
        {
            for (ulong bits = words[w]; bits != 0; bits &= bits - 1)
                pending[filled++] = BitConverter.Int64BitsToDouble((w * 64L) + BitOperations.TrailingZeroCount(bits));
            if (filled <= pending.Length - 64 && w < words.Length - 1)
                continue;

            int vectors = LaneBuffer<T>.VectorsFor(filled);
            pending[filled..(vectors * T.Count)].Clear();
            ReadOnlySpan<T> coalitions = batch.Vectors[..vectors];
            advantage += Gainers(coalitions, b, a, PayoffsOfB, rule) - Gainers(coalitions, a, b, PayoffsOfA, rule);
            filled = 0;
        }

        return advantage;
    }

    private double Gainers(ReadOnlySpan<T> coalitions, ReadOnlySpan<double> from, ReadOnlySpan<double> to, double[] before, CountRule rule)
    {
        Span<T> mixed = Mixed.Vectors,
            u = Payoffs.Vectors;
        T total = default,
            probe = default,
            one = T.Of(1);
        foreach (T coalition in coalitions)
        {
            for (int i = 0; i < mixed.Length; i++)
                mixed[i] = T.Select(T.HasBit(coalition, 1L << i), T.Of(to[i]), T.Of(from[i]));
            Kernel(mixed, u);

            T members = default,
                gainers = default;
            for (int i = 0; i < u.Length; i++)
            {
                T member = T.HasBit(coalition, 1L << i) & one;
                members += member;
                probe += u[i];
                if (rule != CountRule.Movers || from[i] != to[i])
                    gainers += member & T.Above(u[i], T.Of(before[i]));
            }

            total += rule == CountRule.Unanimous ? gainers & T.Same(gainers, members) : gainers;
        }

        return Total(total, probe);
    }
}
