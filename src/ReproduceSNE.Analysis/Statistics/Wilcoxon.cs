using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ReproduceSNE.Analysis.Statistics;

/// <summary>A two-sided test.</summary>
/// <param name="P">The p-value.</param>
/// <param name="IsExact">False for the normal approximation.</param>
/// <param name="Direction">−1 if the first sample tends to be lower, 1 if higher, 0 if neither.</param>
/// <param name="SmallestP">The least p that samples of these sizes can give.</param>
internal sealed record TestResult(double P, bool IsExact, int Direction, double SmallestP);

/// <summary>The Wilcoxon tests: exact and conditional on ties, or for large samples normal with tie and continuity corrections.</summary>
internal static class Wilcoxon
{
    /// <summary>The most values, in both samples together or in pairs that differ, for which a test is exact.</summary>
    public const int MaxExact = 120;

    public static TestResult RankSum(IReadOnlyList<double> a, IReadOnlyList<double> b)
    {
        (double[] ofA, double[] ofB) = Ranks.Pooled(a, b);
        double n = a.Count,
            m = b.Count,
            mean = (n + m + 1) / 2,
            excess = ofA.Sum() - (n * mean);
        double[] all = [.. ofA, .. ofB],
            smaller = n <= m ? ofA : ofB;
        bool exact = all.Length <= MaxExact;

        // Doubled mid-ranks are whole numbers.
        double p = exact
            ? NullDistribution.TwoSidedP(NullDistribution.OfChoices(Doubled(all), smaller.Length), Doubled(smaller).Sum())
            : NormalP(excess, n * m / ((n + m) * (n + m - 1)) * all.Sum(rank => (rank - mean) * (rank - mean)));
        return new TestResult(p, exact, Math.Sign(excess), Math.Min(1, 2 * Math.Exp(-SpecialFunctions.BinomialLn(all.Length, a.Count))));
    }

    /// <summary>Zero differences are dropped. Differences that agree to within the round-off of their terms are tied.</summary>
    public static TestResult SignedRank(IReadOnlyList<double> a, IReadOnlyList<double> b)
    {
        (double Size, double RoundOff, bool Positive)[] differences =
        [
            .. a.Zip(b, (x, y) => (Size: Math.Abs(x - y), RoundOff: 4.5e-16 * Math.Max(Math.Abs(x), Math.Abs(y)), x > y))
                .Where(pair => pair.Size > pair.RoundOff),
        ];
        double[] ranks = Ranks.Of(differences, (x, y) => y.Size - x.Size <= x.RoundOff + y.RoundOff);
        double positive = ranks.Where((_, k) => differences[k].Positive).Sum(),
            excess = positive - (ranks.Sum() / 2);
        bool exact = ranks.Length <= MaxExact;
        double p = exact
            ? NullDistribution.TwoSidedP(NullDistribution.OfSubsets(Doubled(ranks)), (int)(2 * positive))
            : NormalP(excess, ranks.Sum(rank => rank * rank) / 4);
        return new TestResult(p, exact, Math.Sign(excess), Math.Min(1, Math.ScaleB(2, -a.Count)));
    }

    /// <summary>Vargha and Delaney's P(a &gt; b) + P(a = b)/2.</summary>
    public static double A12(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
        (Ranks.Pooled(a, b).A.Sum() - (a.Count * (a.Count + 1.0) / 2)) / ((double)a.Count * b.Count);

    private static int[] Doubled(double[] ranks) => Array.ConvertAll(ranks, rank => (int)(2 * rank));

    private static double NormalP(double excess, double variance) =>
        variance == 0 ? 1 : Math.Min(1, 2 * Normal.CDF(0, 1, -Math.Max(0, Math.Abs(excess) - 0.5) / Math.Sqrt(variance)));
}
