namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>A comparison in plain words.</summary>
internal static class Findings
{
    private const int MaxSentences = 10;

    public static IEnumerable<string> Of(Comparison comparison)
    {
        IReadOnlyList<PairTest> pairs = comparison.Pairs;
        int instances = comparison.ByInstance.Count;
        foreach ((string variant, int wins, int ties, int losses) in instances > 1 ? comparison.Scores() : [])
            yield return $"{variant} beats {comparison.Options.Baseline} on {wins} of {Words.Count(wins + ties + losses, "instance")}, ties on {ties} and loses on {losses}.";

        PairTest[] told =
        [
            .. pairs.Count <= MaxSentences
                ? pairs
                : pairs.Where(pair => pair.IsSignificant).OrderByDescending(pair => pair.Instance.Players).Take(MaxSentences),
        ];
        foreach (PairTest pair in told)
            yield return Sentence(pair, comparison.Options.Metric);
        if (told.Length < pairs.Count)
            yield return $"In all, {pairs.Count(pair => pair.IsSignificant)} of the {pairs.Count} comparisons are significant; the table of tests lists each.";
        if (comparison.Friedman is { } friedman && comparison.Variants.Count > 2)
        {
            string best = string.Join(" and ", comparison.Variants.Where((_, k) => friedman.MeanRanks[k] == friedman.MeanRanks.Min()));
            yield return $"Over the {friedman.Instances} instances on which all variants ran, "
                + (friedman.P <= comparison.Options.Alpha ? $"they differ; best by mean rank: {best}" : "no overall difference is shown")
                + $" (Friedman {Words.P(friedman.P)}).";
        }
    }

    public static string Method(Comparison comparison)
    {
        ComparisonOptions options = comparison.Options;
        int approximate = comparison.Pairs.Count(pair => !pair.Test.IsExact);
        const string Normal = "normal approximation with tie and continuity corrections";
        string method =
            approximate == 0 ? "exact, ties included"
            : approximate == comparison.Pairs.Count ? Normal
            : $"exact, ties included, but for {approximate} with large samples, by the {Normal}";
        string family =
            options.Family == Family.All
                ? $"all {Words.Count(comparison.Pairs.Count, "comparison")} together"
                : "the comparisons of each instance";
        string order = options.Metric.IsCost
            ? $"Runs that reached the target rank first, by {options.Metric.Name}; runs that ended on the budget are censored and follow, by distance (or coalition gain); failed runs come last."
            : $"{(options.Metric.HigherIsBetter ? "Higher" : "Lower")} {options.Metric.Name} is better; failed runs come last.";
        return $"Two-sided Wilcoxon {comparison.TestName} tests ({method}), Holm-corrected over {family}, alpha = {options.Alpha}. {order}";
    }

    private static string Sentence(PairTest pair, Metric metric)
    {
        (Sample better, Sample worse) = (pair.Better, pair.Worse);
        string ending = $"{pair.Instance.Place}, adjusted {Words.P(pair.AdjustedP)}.";
        if (!pair.IsSignificant)
            return $"No significant difference in {metric.Name} between {pair.A.Variant} and {pair.B.Variant}{ending}";

        double ratio = worse.Median / better.Median;
        if (metric.IsCost && double.IsFinite(ratio) && ratio > 1)
        {
            string saving = metric.IsTime ? "less time" : $"fewer {metric.Name}";
            string times = ratio.ToString(
                ratio < 1.1 ? "0.0##"
                    : ratio < 10 ? "0.0"
                    : "0",
                CultureInfo.InvariantCulture
            );
            return $"{better.Variant} needs {times}x {saving} than {worse.Variant}{(better.HasCensored || worse.HasCensored ? $" ({Reached(pair)})" : "")}{ending}";
        }

        if (!metric.IsCost || !(better.HasCensored || worse.HasCensored))
            return $"{better.Variant} ranks ahead of {worse.Variant} in {metric.Name} (median {Words.Number(better.Median)} against {Words.Number(worse.Median)}){ending}";
        return better.Successes + worse.Successes > 0 || !better.HasStatus || !worse.HasStatus
            ? $"{better.Variant} ranks ahead of {worse.Variant} ({Reached(pair)}){ending}"
            : $"{better.Variant} ends with a smaller distance or coalition gain than {worse.Variant}, though no run of either reached a target{ending}";
    }

    private static string Reached(PairTest pair) => $"target reached in {Tally(pair.Better)} runs against {Tally(pair.Worse)}";

    private static string Tally(Sample sample) => $"{(sample.HasStatus ? sample.Successes : sample.Runs.Count)} of {sample.Runs.Count}";
}
