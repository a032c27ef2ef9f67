namespace ReproduceSNE.Analysis.Comparisons;

internal static class ComparisonTables
{
    public static IEnumerable<Table> Of(Comparison comparison)
    {
        yield return Medians(comparison);
        if (comparison.Options.Baseline is not null)
            yield return Scores(comparison);
        yield return Tests(comparison, "compare-tests");
        if (comparison.Samples.Any(sample => sample.HasStatus))
            yield return Successes(comparison);
        if (
            comparison.Pairs.Any(pair =>
                pair.FisherP is not null && pair.A.Successes + pair.B.Successes < pair.A.Runs.Count + pair.B.Runs.Count
            )
        )
        {
            yield return SuccessTests(comparison);
        }

        if (comparison.Friedman is { } friedman)
            yield return MeanRanks(comparison, friedman);
    }

    public static Table Medians(Comparison comparison)
    {
        ComparisonOptions options = comparison.Options;
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        ILookup<Instance, PairTest> significant = comparison.Pairs.Where(pair => pair.IsSignificant).ToLookup(pair => pair.Instance);
        string caption =
            $"Bold: the best mean rank. †: significantly different from {options.Baseline ?? "the best"} "
            + $"(Wilcoxon {comparison.TestName}, Holm, alpha = {options.Alpha}).";
        if (comparison.Samples.Any(sample => sample.HasCensored))
            caption += " In brackets, the runs that count where others are censored; ∞: half or more are censored.";
        return new(
            "compare-medians",
            $"Median {options.Metric.Name}{stubs.Place}",
            caption,
            [.. stubs.Names, .. comparison.Variants],
            [.. comparison.ByInstance.Select(Row)],
            stubs.Count
        );

        TableCell[] Row(IGrouping<Instance, Sample> group)
        {
            Sample[] samples = [.. group];
            double[] ranks = comparison.MeanRanks(samples);
            string against = options.Baseline ?? samples[Array.IndexOf(ranks, ranks.Min())].Variant;
            return
            [
                .. stubs.Cells(group.Key),
                .. comparison
                    .Variants.Select(variant => Array.FindIndex(samples, sample => sample.Variant == variant))
                    .Select(k => k < 0 ? TableCell.None : Cell(k)),
            ];

            TableCell Cell(int k)
            {
                Sample sample = samples[k];
                string counted = sample.HasCensored
                    ? $" ({sample.Ranked.Count(run => !run.IsCensored(options.Metric))}/{sample.Ranked.Count})"
                    : "";
                return new(Words.Number(sample.Median) + counted, sample.Median)
                {
                    IsBest = ranks[k] == ranks.Min() && ranks.Max() > ranks.Min(),
                    IsSignificant = significant[group.Key]
                        .Any(pair => (pair.A == sample && pair.B.Variant == against) || (pair.B == sample && pair.A.Variant == against)),
                };
            }
        }
    }

    public static Table Tests(Comparison comparison, string name) =>
        PairTable(
            comparison,
            name,
            $"Tests on {comparison.Options.Metric.Name}",
            Findings.Method(comparison)
                + $" †: significant; bold: the better. A12 is P(a > b) + P(a = b)/2. The shift a − b is the Hodges-Lehmann estimate with its {Level(comparison)} interval, not given where a run is censored.",
            ["p", "Adjusted p", "A12", "Shift"],
            pair =>
                [
                    TableCell.P(pair.Test.P),
                    TableCell.P(pair.AdjustedP) with
                    {
                        IsSignificant = pair.IsSignificant,
                    },
                    TableCell.Of(pair.A12),
                    pair.Shift is { } shift ? Words.Interval(shift) : TableCell.None,
                ],
            pair => pair.IsSignificant ? pair.Better : null
        );

    private static Table SuccessTests(Comparison comparison) =>
        PairTable(
            comparison,
            "compare-success-tests",
            "Tests on success rates",
            "Fisher's exact test, two-sided and unpaired, Holm-corrected as a family of its own. †: significant.",
            ["Reached a", "Reached b", "p", "Adjusted p"],
            pair =>
                [
                    Tally(pair.A),
                    Tally(pair.B),
                    TableCell.P(pair.FisherP ?? double.NaN),
                    TableCell.P(pair.AdjustedFisherP ?? double.NaN) with
                    {
                        IsSignificant = pair.AdjustedFisherP <= comparison.Options.Alpha,
                    },
                ],
            _ => null
        );

    private static Table Scores(Comparison comparison) =>
        new(
            "compare-wins",
            "Wins, ties and losses",
            $"Instances on which each variant is significantly better than {comparison.Options.Baseline}, not significantly different, and significantly worse.",
            ["Variant", "Wins", "Ties", "Losses"],
            [
                .. comparison
                    .Scores()
                    .Select(score =>
                        new[] { score.Variant, TableCell.Of(score.Wins), TableCell.Of(score.Ties), TableCell.Of(score.Losses) }
                    ),
            ]
        );

    private static Table Successes(Comparison comparison)
    {
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        return new(
            "compare-success",
            "Success rates and ERT",
            $"Runs that reached the target{stubs.Place}, with the {Level(comparison)} Clopper-Pearson interval. ERT is the evaluations of all runs divided by the successes.",
            [.. stubs.Names, "Variant", "Reached", "Rate", "ERT"],
            [
                .. comparison
                    .Samples.Where(sample => sample.HasStatus)
                    .Select(sample =>
                        (TableCell[])
                            [
                                .. stubs.Cells(sample.Instance),
                                sample.Variant,
                                Tally(sample),
                                Words.Interval(Proportions.Rate(sample.Successes, sample.Runs.Count, comparison.Options.Alpha)),
                                TableCell.Of(sample.ExpectedEvaluations),
                            ]
                    ),
            ],
            stubs.Count + 1
        );
    }

    private static Table MeanRanks(Comparison comparison, Friedman friedman) =>
        new(
            "compare-ranks",
            "Mean ranks",
            $"Mean rank over the {friedman.Instances} instances on which all variants ran; 1 is best. Friedman chi-squared = {Words.Number(friedman.Statistic)}, {Words.P(friedman.P)}; "
                + $"Nemenyi critical difference {Words.Number(friedman.CriticalDifference)}. Both are large-sample approximations, rough below about ten instances.",
            ["Variant", "Mean rank"],
            [
                .. comparison
                    .Variants.Zip(friedman.MeanRanks)
                    .OrderBy(entry => entry.Second)
                    .Select(entry =>
                        new[] { entry.First, TableCell.Of(entry.Second) with { IsBest = entry.Second == friedman.MeanRanks.Min() } }
                    ),
            ]
        );

    private static Table PairTable(
        Comparison comparison,
        string name,
        string title,
        string caption,
        string[] columns,
        Func<PairTest, TableCell[]> cells,
        Func<PairTest, Sample?> winner
    )
    {
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        return new(
            name,
            title + stubs.Place,
            caption,
            [.. stubs.Names, "a", "b", .. columns],
            [.. comparison.Pairs.Select(Row)],
            stubs.Count + 2
        );

        TableCell[] Row(PairTest pair) =>
            [
                .. stubs.Cells(pair.Instance),
                new(pair.A.Variant) { IsBest = winner(pair) == pair.A },
                new(pair.B.Variant) { IsBest = winner(pair) == pair.B },
                .. cells(pair),
            ];
    }

    private static TableCell Tally(Sample sample) => sample.HasStatus ? $"{sample.Successes} of {sample.Runs.Count}" : TableCell.None;

    private static string Level(Comparison comparison) => $"{Words.Number(100 * (1 - comparison.Options.Alpha))}%";
}
