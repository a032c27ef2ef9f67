namespace ReproduceSNE.Analysis.Statistics;

internal static class Ranks
{
    /// <summary>Ranks from 1; equal values share their mean rank.</summary>
    public static double[] Of<T>(IReadOnlyList<T> values, Func<T, T, bool>? tied = null)
        where T : IComparable<T>
    {
        tied ??= (a, b) => a.CompareTo(b) == 0;
        int[] order = [.. Enumerable.Range(0, values.Count).OrderBy(index => values[index])];
        double[] ranks = new double[order.Length];
        for (int start = 0, end; start < order.Length; start = end)
        {
            for (end = start + 1; end < order.Length && tied(values[order[start]], values[order[end]]);)
                end++;
            foreach (int index in order.AsSpan(start..end))
                ranks[index] = (start + 1 + end) / 2.0;
        }

        return ranks;
    }

    /// <summary>The ranks of two samples taken together.</summary>
    public static (double[] A, double[] B) Pooled<T>(IReadOnlyList<T> a, IReadOnlyList<T> b)
        where T : IComparable<T>
    {
        double[] ranks = Of<T>([.. a, .. b]);
        return (ranks[..a.Count], ranks[a.Count..]);
    }
}
