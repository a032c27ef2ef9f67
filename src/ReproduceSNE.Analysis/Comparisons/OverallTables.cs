using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>The tables that sum up several instances.</summary>
internal static class OverallTables
{
    public const string ScoresName = "compare-wins";
    public const string RanksName = "compare-ranks";

    public static Table Tests(Comparison comparison) =>
        new(
            "compare-overall",
            $"Overall tests on {comparison.Options.Metric.Name}",
            OverallText.Method(comparison)
                + " †: significant; bold: the better. Ahead: the instances with the better median. "
                + "P: the Bayesian probability that one is better by more than that, or that they are equivalent."
                + OverallText.TooFewInstances(comparison),
            [
                "a", "b", "Instances", "Ahead a", "Ahead b",
                "p", "Adjusted p", "P(a better)", "P(equivalent)", "P(b better)",
            ],
            [.. comparison.Overall.Select(test => Row(test, comparison))],
            Stubs: 2
        );

    public static Table Scores(Comparison comparison) =>
        new(
            ScoresName,
            "Wins, ties and losses",
            $"Instances on which each variant is significantly better than {comparison.Options.Baseline}, "
                + "not significantly different or in a trade-off, and significantly worse.",
            ["Variant", "Wins", "Ties", "Losses"],
            [
                .. from score in comparison.Scores()
                select new[]
                {
                    score.Variant,
                    TableCell.Of(score.Wins),
                    TableCell.Of(score.Ties),
                    TableCell.Of(score.Losses),
                },
            ]
        );

    public static Table MeanRanks(Comparison comparison, Friedman friedman) =>
        new(
            RanksName,
            "Mean ranks",
            $"Mean rank over the {friedman.Instances} instances on which all variants ran; 1 is best. "
                + $"Friedman chi-squared = {Words.Number(friedman.Statistic)}, {Words.P(friedman.P)}; "
                + $"Nemenyi critical difference {Words.Number(friedman.CriticalDifference)}. "
                + "Both are large-sample approximations, rough below about ten instances.",
            ["Variant", "Mean rank"],
            [
                .. from entry in comparison.Variants.Zip(friedman.MeanRanks)
                let variant = entry.First
                let rank = entry.Second
                orderby rank
                let isRisky = comparison.Overall.Any(test => test.TradeOff?.Risky == variant)
                let isBest = rank == friedman.MeanRanks.Min() && !isRisky && !NeverSucceeds(variant, comparison)
                select new[] { variant, TableCell.Of(rank) with { IsBest = isBest } },
            ]
        );

    private static bool NeverSucceeds(string variant, Comparison comparison) =>
        comparison.Samples.Where(sample => sample.Variant == variant).All(sample => sample.NeverSucceeds);

    private static TableCell[] Row(OverallTest test, Comparison comparison)
    {
        return
        [
            Name(test.A),
            Name(test.B),
            TableCell.Of(test.Instances),
            TableCell.Of(test.AheadA),
            TableCell.Of(test.AheadB),
            TableCell.P(test.Test.P),
            TableCell.P(test.AdjustedP) with { IsSignificant = test.IsSignificant },
            Probability(test.Probabilities.Below),
            Probability(test.Probabilities.Within),
            Probability(test.Probabilities.Above),
        ];

        TableCell Name(string variant) =>
            new(variant) { IsBest = test.Better == variant && !NeverSucceeds(variant, comparison) };

        static TableCell Probability(double value) => new(Words.Probability(value), value);
    }
}
