namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>The table for a paper: a row for each instance, a column for each variant.</summary>
internal static class MedianTable
{
    public const string Name = "compare-medians";

    public static Table Of(Comparison comparison)
    {
        TestOptions options = comparison.Options;
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        ILookup<Instance, PairTest> pairs = comparison.Pairs.ToLookup(pair => pair.Instance);
        IEnumerable<TableCell[]> rows =
            from samples in comparison.ByInstance
            select Row(comparison, stubs, [.. samples], [.. pairs[samples.Key]]);
        string caption = comparison.IsSummary
            ? "Bold: the best."
            : $"Bold: the best mean rank. †: significantly different from {options.Baseline ?? "the best"} "
                + $"(Wilcoxon {comparison.TestName}, Holm, alpha = {options.Alpha}).";
        if (comparison.Samples.Any(sample => sample.NeverSucceeds))
            caption += " A cell without a success is never bold.";
        if (comparison.Samples.Any(sample => sample.HasCensored))
            caption += " In brackets, the successful runs where not all were; ∞: half or more were not.";
        if (options.Metric.IsCost && comparison.Pairs.Any(pair => pair.HasNoSuccess))
            caption += " Runs that ended on the budget are ranked by their last distance, which is not shown.";
        return new(
            Name,
            $"Median {options.Metric.Name}{stubs.Place}",
            caption,
            [.. stubs.Names, .. comparison.Variants],
            [.. rows],
            stubs.Count
        )
        {
            HasVariantColumns = true,
        };
    }

    private static TableCell[] Row(
        Comparison comparison,
        InstanceColumns stubs,
        Sample[] samples,
        PairTest[] pairs
    )
    {
        PairTest[] significant = Array.FindAll(pairs, pair => pair.IsSignificant);
        HashSet<string?> risky = [.. pairs.Select(pair => pair.TradeOff?.Risky)];
        Sample best = samples.MinBy(sample => sample.MeanRank)!;
        string against = comparison.Options.Baseline ?? best.Variant;
        double bestRank = samples.Any(sample => sample.MeanRank > best.MeanRank) ? best.MeanRank : double.NaN;
        int digits = Words.DigitsToTell(best.Median, [.. samples.Select(sample => sample.Median)]);
        Dictionary<string, TableCell> cells = samples.ToDictionary(sample => sample.Variant, Cell);
        return
        [
            .. stubs.Cells(best.Instance),
            .. comparison.Variants.Select(variant => cells.GetValueOrDefault(variant, TableCell.None)),
        ];

        TableCell Cell(Sample sample)
        {
            int ranked = sample.Ranked.Length;
            string counted = sample.HasCensored ? $" ({ranked - sample.Censored}/{ranked})" : "";
            bool lacksTarget = sample.HasCensored && sample.Runs.Any(run => run.Scoring.LacksTarget);
            return (lacksTarget ? "no target" : TableCell.Of("{0}" + counted, sample.Median)) with
            {
                Value = sample.Median,
                Digits = digits,
                IsBest = sample.MeanRank == bestRank && !sample.NeverSucceeds && !risky.Contains(sample.Variant),
                IsSignificant = significant.Any(pair =>
                    (pair.A == sample && pair.B.Variant == against) || (pair.B == sample && pair.A.Variant == against)
                ),
            };
        }
    }
}
