using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

internal static class ComparisonTables
{
    private const string SuccessName = "compare-success";
    private const string SuccessTestsName = "compare-success-tests";

    public static IEnumerable<Table> Of(Comparison comparison) =>
        from table in All(comparison)
        let showsFailures = table.Name is SuccessName or SuccessTestsName
        let caption = showsFailures ? table.Caption : TradeOffText.Caption(table.Caption, comparison)
        select table with { Caption = AssumptionText.Caption(caption, comparison) };

    /// <summary>Whether the ranking already shows what this table of <see cref="Of"/> does.</summary>
    public static bool RepeatsRanking(Table table, Comparison comparison) =>
        table.Name == OverallTables.RanksName
        || (table.Name == OverallTables.ScoresName && comparison.Overall.All(test => test.IsOpen))
        || (table.Name == MedianTable.Name && comparison.ByInstance.Count == 1);

    private static IEnumerable<Table> All(Comparison comparison)
    {
        bool hasStatus = comparison.Samples.Any(sample => sample.HasStatus);
        bool hasMisses = comparison.Samples.Any(sample => sample.HasCensored);
        if (hasStatus && hasMisses)
            yield return Successes(comparison);
        if (comparison.Overall.Count > 0)
            yield return OverallTables.Tests(comparison);
        yield return MedianTable.Of(comparison);
        if (comparison.Options.Baseline is not null && !comparison.IsSummary)
            yield return OverallTables.Scores(comparison);
        if (!comparison.IsSummary)
            yield return Tests(comparison, "compare-tests");
        if (hasStatus && !hasMisses)
            yield return Successes(comparison);
        if (!comparison.IsSummary && comparison.Pairs.Any(HasUnsuccessfulRuns))
            yield return SuccessTests(comparison);
        if (comparison.Friedman is { } friedman)
            yield return OverallTables.MeanRanks(comparison, friedman);

        static bool HasUnsuccessfulRuns(PairTest pair) =>
            pair.FisherP is not null && pair.A.Successes + pair.B.Successes < pair.A.Runs.Count + pair.B.Runs.Count;
    }

    public static Table Tests(Comparison comparison, string name)
    {
        string caption =
            ComparisonText.Method(comparison)
            + " †: significant; bold: the better, if it has a success. A12 is P(a > b) + P(a = b)/2. "
            + $"The shift a − b is the Hodges-Lehmann estimate with its {Level(comparison)} interval"
            + (comparison.Options.Paired ? ", over the pairs that differ" : "")
            + ", not given where a run is censored. "
            + "Seeds: how many would decide it four times in five, if the effect seen is real.";
        string title = $"Tests on {comparison.Options.Metric.Name}";
        return PairTable(
            comparison,
            new(name, title, caption, ["p", "Adjusted p", "A12", "Shift", "Seeds"], []),
            pair =>
                [
                    TableCell.P(pair.Test.P),
                    TableCell.P(pair.AdjustedP) with
                    {
                        IsSignificant = pair.IsSignificant,
                    },
                    TableCell.Of(pair.A12),
                    pair.Shift is { } shift ? TableCell.Of(shift) : TableCell.None,
                    TableCell.Of(pair.SeedsNeeded ?? double.NaN),
                ],
            pair => pair.Winner is { NeverSucceeds: false } winner ? winner : null
        );
    }

    private static Table SuccessTests(Comparison comparison) =>
        PairTable(
            comparison,
            new(
                SuccessTestsName,
                "Tests on success rates",
                "Fisher's exact test, two-sided and unpaired, Holm-corrected as a family of its own. †: significant.",
                ["Reached a", "Reached b", "p", "Adjusted p"],
                []
            ),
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

    public static Table Successes(Comparison comparison)
    {
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        return new(
            SuccessName,
            "Success rates and ERT",
            $"Runs that reached the target{stubs.Place}, with the {Level(comparison)} Clopper-Pearson interval. "
                + "ERT is the evaluations of all runs divided by the successes."
                + (
                    comparison.Samples.Any(sample => sample.Runs.Any(run => run.Scoring.Spent is not null))
                        ? " A miss counts as the most that any run spent on the instance."
                        : ""
                ),
            [.. stubs.Names, "Variant", "Reached", "Rate", "ERT"],
            [.. comparison.Samples.Where(sample => sample.HasStatus).Select(Row)],
            stubs.Count + 1
        );

        TableCell[] Row(Sample sample) =>
            [
                .. stubs.Cells(sample.Instance),
                sample.Variant,
                Tally(sample),
                TableCell.Of(Proportions.Rate(sample.Successes, sample.Runs.Count, comparison.Options.Alpha)) with
                {
                    Decimals = 3,
                },
                TableCell.Of(sample.ExpectedEvaluations),
            ];
    }

    /// <summary>Fills a table with a row for each pair, after columns for the instance and the two variants.</summary>
    private static Table PairTable(
        Comparison comparison,
        Table empty,
        Func<PairTest, TableCell[]> cells,
        Func<PairTest, Sample?> winner
    )
    {
        InstanceColumns stubs = new(comparison.Samples.Select(sample => sample.Instance));
        return empty with
        {
            Title = empty.Title + stubs.Place,
            Columns = [.. stubs.Names, "a", "b", .. empty.Columns],
            Rows = [.. comparison.Pairs.Select(Row)],
            Stubs = stubs.Count + 2,
        };

        TableCell[] Row(PairTest pair) =>
            [
                .. stubs.Cells(pair.Instance),
                new(pair.A.Variant) { IsBest = winner(pair) == pair.A },
                new(pair.B.Variant) { IsBest = winner(pair) == pair.B },
                .. cells(pair),
            ];
    }

    private static TableCell Tally(Sample sample) =>
        sample.HasStatus ? $"{sample.Successes} of {sample.Runs.Count}" : TableCell.None;

    private static string Level(Comparison comparison) => $"{Words.Number(100 * (1 - comparison.Options.Alpha))}%";
}
