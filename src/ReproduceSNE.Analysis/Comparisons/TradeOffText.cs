namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>What is said where a lead is bought with failures.</summary>
internal static class TradeOffText
{
    public static string Of(PairTest pair, TradeOff trade, Metric metric)
    {
        (Sample risky, Sample steady) = pair.A.Variant == trade.Risky ? (pair.A, pair.B) : (pair.B, pair.A);
        double own = risky.MedianOfSuccesses;
        double other = steady.MedianOfSuccesses;
        int digits = Words.DigitsToTell(own, [other]);
        string medians = $"median {metric.Name} {Words.Number(own, digits)} against {Words.Number(other, digits)}";
        string lead = (metric.HigherIsBetter ? own > other : own < other)
            ? $"is {(metric.IsCost ? "faster" : "ahead")} when it does ({medians})"
            : $"its runs rank ahead (adjusted {Words.P(pair.AdjustedP)})";
        string success = risky.Reliability.Against(steady.Reliability, metric);
        return Sentence(trade, steady.Variant, pair.Instance.Place, success, lead);
    }

    public static string Of(OverallTest test, TradeOff trade, Metric metric)
    {
        string steady = test.A == trade.Risky ? test.B : test.A;
        string success = test.ReliabilityOf(trade.Risky).Against(test.ReliabilityOf(steady), metric);
        string lead = test.IsSignificant
            ? $"has the better median on {test.AheadOf(trade.Risky)} of them (adjusted {Words.P(test.AdjustedP)})"
            : "leads on most of them when it succeeds";
        return Sentence(trade, steady, $" over {test.Instances + test.LeftOut} instances", success, lead);
    }

    /// <summary>For a table or figure that is about ranks or medians, and so does not show the failures.</summary>
    public static string Caption(string caption, Comparison comparison)
    {
        string[] risky = [.. comparison.TradeOffs.Select(trade => trade.Risky).Distinct()];
        return risky.Length == 0
            ? caption
            : $"{caption} Ranks and medians hide a possible trade-off: where {Words.List(risky, 4, " or ")} leads "
                + "but fails more often, it is not called better.";
    }

    private static string Sentence(TradeOff trade, string steady, string place, string success, string lead) =>
        trade.IsShown
            ? $"There is a trade-off between {trade.Risky} and {steady}{place}: {trade.Risky} {success}, but {lead}. "
                + $"The difference in success is significant, {Words.P(trade.P)} (not adjusted)."
            : $"Neither {trade.Risky} nor {steady} can be called better{place}: {trade.Risky} {success}, but {lead}. "
                + $"This may be a trade-off; the misses are too few to tell ({Words.P(trade.P)}).";
}
