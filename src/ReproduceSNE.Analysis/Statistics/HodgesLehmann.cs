using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace ReproduceSNE.Analysis.Statistics;

/// <summary>An estimate and its confidence interval, whose ends are infinite where the samples are too small to bound it.</summary>
internal readonly record struct Estimate(double Value, double Low, double High);

/// <summary>The shift of a against b, with the interval that inverts the Wilcoxon test. Ties make the interval conservative.</summary>
internal static class HodgesLehmann
{
    private static readonly ConcurrentDictionary<(int N, int M, double Alpha), long> Cuts = [];

    /// <summary>From all differences a_i − b_j.</summary>
    public static Estimate Shift(IReadOnlyList<double> a, IReadOnlyList<double> b, double alpha)
    {
        double[] x = [.. a.Order()],
            y = [.. b.Select(value => -value).Order()];
        long count = (long)x.Length * y.Length;
        long cut = Cuts.GetOrAdd((x.Length, y.Length, alpha), _ =>
            x.Length + y.Length <= Wilcoxon.MaxExact
                ? NullDistribution.Quantile(NullDistribution.OfChoices(Enumerable.Range(1, x.Length + y.Length), x.Length), alpha / 2)
                    - (x.Length * (x.Length + 1L) / 2)
                : NormalCut(count, count * (x.Length + y.Length + 1.0) / 12, alpha)
        );
        return FromSums(x, y, triangle: false, count, cut);
    }

    /// <summary>From the means of all pairs of differences (Walsh averages).</summary>
    public static Estimate PairedShift(IReadOnlyList<double> a, IReadOnlyList<double> b, double alpha)
    {
        double[] halves = [.. a.Zip(b, (x, y) => (x - y) / 2).Order()];
        long count = halves.Length * (halves.Length + 1L) / 2;
        long cut =
            halves.Length <= Wilcoxon.MaxExact
                ? NullDistribution.Quantile(NullDistribution.OfSubsets([.. Enumerable.Range(1, halves.Length)]), alpha / 2)
                : NormalCut(count, count * ((2.0 * halves.Length) + 1) / 12, alpha);
        return FromSums(halves, halves, triangle: true, count, cut);
    }

    private static long NormalCut(long count, double variance, double alpha) =>
        (long)Math.Ceiling(Normal.InvCDF(count / 2.0, Math.Sqrt(variance), alpha / 2) - 0.5);

    private static Estimate FromSums(double[] x, double[] y, bool triangle, long count, long cut)
    {
        double median = (Sum((count + 1) / 2) + Sum((count / 2) + 1)) / 2;
        return cut < 1 ? new(median, double.NegativeInfinity, double.PositiveInfinity) : new(median, Sum(cut), Sum(count + 1 - cut));

        // The k-th smallest x_i + y_j by bisection: listing the sums would take gigabytes at 10,000 runs a side.
        double Sum(long k)
        {
            for (double low = x[0] + y[0], high = x[^1] + y[^1]; ;)
            {
                double middle = Math.Min((low / 2) + (high / 2), Math.BitDecrement(high));
                if (!(low < high))
                    return low + 0.0;
                (long atMost, double below, double above) = Split(x, y, triangle, Math.Max(low, middle));
                (low, high) = atMost >= k ? (low, below) : (above, high);
            }
        }
    }

    /// <summary>How many sums are at most the bound, the largest of them, and the smallest of the rest.</summary>
    private static (long AtMost, double Below, double Above) Split(double[] x, double[] y, bool triangle, double bound)
    {
        (long atMost, double below, double above) = (0, double.NegativeInfinity, double.PositiveInfinity);
        for (int i = 0, j = y.Length; i < x.Length; i++)
        {
            while (j > 0 && x[i] + y[j - 1] > bound)
                j--;
            atMost += triangle ? Math.Max(0, j - i) : j;
            below = j > 0 ? Math.Max(below, x[i] + y[j - 1]) : below;
            above = j < y.Length ? Math.Min(above, x[i] + y[j]) : above;
        }

        return (atMost, below, above);
    }
}
