namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>A comparison in plain words: across the instances first, then on each.</summary>
internal static class ComparisonText
{
    private const int MaxSentences = 10;

    /// <summary>A difference that takes more seeds to show is too small to advise them.</summary>
    private const int MaxSeedsWorthRunning = 1000;

    public static IEnumerable<string> Of(Comparison comparison) => AssumptionText.Qualify(All(comparison), comparison);

    /// <summary>Without the assumptions that they rest on.</summary>
    public static IEnumerable<string> All(Comparison comparison) =>
        [
            .. NoSuccess(comparison),
            .. OverallText.Of(comparison),
            .. comparison.IsSummary ? [] : OnInstances(comparison),
        ];

    /// <summary>What no table shows: the trade-offs, and the variants that are practically equivalent.</summary>
    public static IEnumerable<string> BeyondTables(Comparison comparison) =>
        [
            .. from test in comparison.Overall
            where test.TradeOff is not null || test.IsEquivalent
            select OverallText.Sentence(test, comparison.Options),
            .. from pair in comparison.IsSummary ? [] : comparison.Pairs
            where pair.TradeOff is not null || pair.IsEquivalent
            select Sentence(pair, comparison.Options),
        ];

    public static string[] NoSuccess(Comparison comparison) =>
        comparison.NoRunSucceeds
            ? [$"No run succeeded, so no variant is better in {comparison.Options.Metric.Name}."]
            : [];

    public static string Method(Comparison comparison)
    {
        TestOptions options = comparison.Options;
        Metric metric = options.Metric;
        string order = metric.IsCost
            ? $"Runs that reached the target rank first, by {metric.Name}; runs that ended on the budget are censored "
                + "and follow, by distance (or coalition gain); failed runs come last."
            : $"{(metric.HigherIsBetter ? "Higher" : "Lower")} {metric.Name} is better; failed runs come last.";
        int approximate = comparison.Pairs.Count(pair => !pair.Test.IsExact);
        const string Normal = "normal approximation with tie and continuity corrections";
        string method = approximate switch
        {
            0 => "exact, ties included",
            _ when approximate == comparison.Pairs.Count => Normal,
            _ => $"exact, ties included, but for {approximate} with large samples, by the {Normal}",
        };
        string family =
            options.Family == Family.All
                ? $"all {Words.Count(comparison.Pairs.Count, "comparison")} together"
                : "the comparisons of each instance";
        return $"Two-sided Wilcoxon {comparison.TestName} tests ({method}), Holm-corrected over {family}, "
            + $"alpha = {options.Alpha}. {order}";
    }

    /// <summary>The method of every test that is shown.</summary>
    public static string Methods(Comparison comparison) =>
        (comparison.Overall.Count, comparison.IsSummary) switch
        {
            (0, _) => Method(comparison),
            (_, true) => OverallText.Method(comparison),
            _ => $"{OverallText.Method(comparison)} On each instance: {Method(comparison)}",
        };

    private static IEnumerable<string> OnInstances(Comparison comparison)
    {
        IReadOnlyList<PairTest> pairs = comparison.Pairs;
        var scores = comparison.ByInstance.Count > 1 ? comparison.Scores() : [];
        foreach ((string variant, int wins, int ties, int losses) in scores)
        {
            string instances = Words.Count(wins + ties + losses, "instance");
            yield return $"{variant} beats {comparison.Options.Baseline} on {wins} of {instances}, "
                + $"ties on {ties} and loses on {losses}.";
        }

        PairTest[] significant = [.. pairs.Where(pair => pair.IsSignificant)];
        IEnumerable<PairTest> shown = pairs.Count <= MaxSentences
            ? pairs
            : pairs
                .Where(pair => pair.IsSignificant || pair.TradeOff is not null)
                .OrderByDescending(pair => (pair.TradeOff is not null, pair.Instance.Players))
                .Take(MaxSentences);
        foreach (PairTest pair in shown)
            yield return Sentence(pair, comparison.Options);
        if (pairs.Count <= MaxSentences)
            yield break;

        int trades = pairs.Count(pair => pair.TradeOff is not null);
        string bought = trades > 0 ? $", and in {trades} the lead comes with more failures" : "";
        yield return $"In all, {significant.Length} of the {pairs.Count} comparisons are significant{bought}; "
            + $"the table of tests lists each.{Outlook(pairs)}";
    }

    private static string Outlook(IEnumerable<PairTest> pairs)
    {
        int[] needed = [.. pairs.Where(IsUndecided).Select(pair => pair.SeedsNeeded ?? int.MaxValue).Order()];
        if (needed.Length == 0)
            return "";
        string open = $" {needed.Length} {(needed.Length == 1 ? "is" : "are")} undecided.";
        int seeds = needed[(needed.Length - 1) / 2];
        string which = needed.Length == 1 ? "it" : "half of them";
        return seeds <= MaxSeedsWorthRunning
            ? $"{open} About {seeds} seeds would decide {which}, if what is seen is real."
            : open;
    }

    private static bool IsUndecided(PairTest pair) =>
        !pair.IsSignificant && !pair.IsEquivalent && pair.TradeOff is null;

    private static string Sentence(PairTest pair, TestOptions options)
    {
        if (pair.TradeOff is { } trade)
            return TradeOffText.Of(pair, trade, options.Metric);
        bool hasMisses = pair.A.HasCensored || pair.B.HasCensored;
        string success = hasMisses && !pair.HasNoSuccess
            ? $"{pair.Ahead.Variant} {pair.Ahead.Reliability.Against(pair.Behind.Reliability, options.Metric)}. "
            : "";
        string ending = $"{pair.Instance.Place}, adjusted {Words.P(pair.AdjustedP)}.";
        string equivalence = pair.IsEquivalent
            ? $" They are practically equivalent: the shift's interval is within {options.Rope}."
            : "";
        if (pair.IsSignificant)
            return success + Lead(pair, options.Metric) + ending + equivalence;
        string outlook = pair.SeedsNeeded is { } seeds
            ? $" About {seeds} seeds each would decide it, if the effect seen is real."
            : "";
        return $"{success}No significant difference in {options.Metric.Name} "
            + $"between {pair.A.Variant} and {pair.B.Variant}{ending}{equivalence}{outlook}";
    }

    private static string Lead(PairTest pair, Metric metric)
    {
        Sample better = pair.Ahead;
        Sample worse = pair.Behind;
        bool censored = better.HasCensored || worse.HasCensored;
        double ratio = worse.Median / better.Median;
        if (metric.IsCost && double.IsFinite(ratio) && ratio >= 1.001 && better.Median > 0)
        {
            string format = ratio switch
            {
                < 1.1 => "0.0##",
                < 10 => "0.0",
                _ => "0",
            };
            string saving = metric.IsTime ? "less time" : $"fewer {metric.Name}";
            string factor = ratio.ToString(format, CultureInfo.InvariantCulture);
            return $"{better.Variant} needs {factor}x {saving} than {worse.Variant}"
                + (censored ? " in the median" : "");
        }

        if (!metric.IsCost || !censored)
            return $"{better.Variant} ranks ahead of {worse.Variant} in {metric.Name} ({Medians(pair)})";
        return better.NeverSucceeds && worse.NeverSucceeds && better.Failed + worse.Failed == 0
            ? $"{better.Variant} ends with a smaller distance or coalition gain than {worse.Variant}, "
                + "though no run of either reached a target"
            : $"{better.Variant} ranks ahead of {worse.Variant}";
    }

    private static string Medians(PairTest pair)
    {
        double better = pair.Ahead.Median;
        double worse = pair.Behind.Median;
        int digits = Words.DigitsToTell(better, [worse]);
        return better == worse
            ? $"both have median {Words.Number(better)}; A12 = {Words.Number(pair.A12)}"
            : $"median {Words.Number(better, digits)} against {Words.Number(worse, digits)}";
    }
}
