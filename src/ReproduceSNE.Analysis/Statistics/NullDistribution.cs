using System.Numerics;

namespace ReproduceSNE.Analysis.Statistics;

/// <summary>Exact permutation distributions, as counts: entry s is the number of ways to reach the sum s.</summary>
internal static class NullDistribution
{
    /// <summary>Sums of <paramref name="size"/> of the scores.</summary>
    public static double[] OfChoices(IEnumerable<int> scores, int size)
    {
        int[] rising = [.. scores.Order()];
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(taken => new double[rising[^taken..].Sum() + 1])];
        ways[0][0] = 1;
        for (int next = 0; next < rising.Length; next++)
        {
            // Choices that can no longer grow to the full size are not extended.
            for (int taken = Math.Min(next + 1, size); taken >= Math.Max(1, size - (rising.Length - 1 - next)); taken--)
            {
                int reach = Math.Min(ways[taken - 1].Length, ((taken - 1) * rising[next]) + 1);
                AddTo(ways[taken].AsSpan(rising[next]), ways[taken - 1].AsSpan(0, Math.Min(reach, ways[taken].Length - rising[next])));
            }
        }

        return ways[size];
    }

    /// <summary>Sums of any subset of the scores.</summary>
    public static double[] OfSubsets(IReadOnlyList<int> scores)
    {
        double[] ways = new double[scores.Sum() + 1];
        ways[0] = 1;
        int reach = 0;
        foreach (int score in scores)
        {
            for (int sum = reach; sum >= 0; sum--)
                ways[sum + score] += ways[sum];
            reach += score;
        }

        return ways;
    }

    /// <summary>Twice the smaller tail.</summary>
    public static double TwoSidedP(double[] ways, int observed) =>
        Math.Min(1, 2 * Math.Min(ways.Take(observed + 1).Sum(), ways.Skip(observed).Sum()) / ways.Sum());

    /// <summary>The least sum whose lower tail has at least this probability.</summary>
    public static int Quantile(double[] ways, double probability)
    {
        double needed = probability * ways.Sum() * (1 - 1e-14);
        int sum = 0;
        for (double tail = ways[0]; tail < needed; tail += ways[sum])
            sum++;
        return sum;
    }

    private static void AddTo(Span<double> target, ReadOnlySpan<double> source)
    {
        int k = 0;
        for (; k + Vector<double>.Count <= source.Length; k += Vector<double>.Count)
            (new Vector<double>(target[k..]) + new Vector<double>(source[k..])).CopyTo(target[k..]);
        for (; k < source.Length; k++)
            target[k] += source[k];
    }
}
