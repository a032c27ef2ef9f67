namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Which variant is better across the instances, in plain words.</summary>
internal static class OverallText
{
    private const int MaxSentences = 6;

    public static IEnumerable<string> Of(Comparison comparison)
    {
        if (comparison.Friedman is { } friedman && comparison.Variants.Count > 2)
        {
            double bestRank = friedman.MeanRanks.Min();
            string best = string.Join(" and ", comparison.Variants.Where((_, k) => friedman.MeanRanks[k] == bestRank));
            string verdict = friedman.P <= comparison.Options.Alpha
                ? "they differ; best"
                : "the test across them is undecided; so far first";
            yield return $"Over the {friedman.Instances} instances on which all variants ran, "
                + $"{verdict} by mean rank: {best} (Friedman {Words.P(friedman.P)})."
                + string.Concat(Disagreements(comparison).Take(1).Select(sentence => $" {sentence}"));
        }

        IReadOnlyList<OverallTest> all = comparison.Overall;
        OverallTest[] shown = [.. comparison.MainOverall(MaxSentences)];
        bool areTooFew = all.All(test => !test.CouldBeSignificant && !test.IsEquivalent && test.TradeOff is null);
        if (all.Count > 1 && areTooFew)
        {
            yield return $"The instances are too few for any of the {all.Count} tests of two variants across them "
                + "to be significant, so a result holds for its own instance only.";
            yield break;
        }

        foreach (OverallTest test in shown)
            yield return Sentence(test, comparison.Options);
        if (shown.Length < all.Count)
        {
            int different = all.Count(test => test.IsSignificant);
            int equivalent = all.Count(test => test.IsEquivalent);
            yield return $"Across instances, {different} of the {all.Count} pairs of variants differ significantly "
                + $"and {equivalent} are practically equivalent; the overall table lists each.";
        }
    }

    /// <summary>Where the variant with the best mean rank is not the better of two.</summary>
    public static IEnumerable<string> Disagreements(Comparison comparison)
    {
        if (comparison.Friedman is not { } friedman || comparison.Variants.Count <= 2)
            yield break;
        foreach (string best in comparison.Variants.Where((_, k) => friedman.MeanRanks[k] == friedman.MeanRanks.Min()))
        {
            foreach (OverallTest test in comparison.Overall.Where(test => test.A == best || test.B == best))
            {
                string other = test.A == best ? test.B : test.A;
                if (test.Better == other)
                {
                    yield return $"The mean ranks and the test disagree: {best} has the best mean rank, yet {other} "
                        + "beats it when the two are tested alone. They can disagree because a mean rank also depends "
                        + "on the other variants, and ignores how large a difference is. "
                        + "For these two, go by the test.";
                }
                else if (test.TradeOff?.Risky == best)
                {
                    yield return $"Its mean rank does not make {best} better than {other}, which fails less often.";
                }
            }
        }
    }

    public static string Method(Comparison comparison) =>
        "Across instances: two-sided Wilcoxon signed-rank tests on the instances' medians, "
        + $"Holm-corrected over {Words.Count(comparison.Overall.Count, "pair")} of variants, "
        + $"alpha = {comparison.Options.Alpha}; "
        + $"and Bayesian signed-rank tests, in which differences within {comparison.Options.Rope} do not matter.";

    /// <summary>For a caption, lest a high probability be read as a verdict that the tests cannot give.</summary>
    public static string TooFewInstances(Comparison comparison) =>
        comparison.Overall.Any(test => !test.CouldBeSignificant)
            ? " Where the instances are too few for a significant p, a high probability rests on those few, "
                + "and decides nothing."
            : "";

    public static string Sentence(OverallTest test, TestOptions options)
    {
        Rope rope = options.Rope;
        if (test.TradeOff is { } trade)
            return TradeOffText.Of(test, trade, options.Metric);
        bool forA = test.Ahead == test.A;
        string other = forA ? test.B : test.A;
        string ahead = Tally(forA ? test.AheadA : test.AheadB, forA ? test.WinsA : test.WinsB);
        string behind = Tally(forA ? test.AheadB : test.AheadA, forA ? test.WinsB : test.WinsA);
        string tally = $"on {ahead} and behind on {behind}";
        string p = $"adjusted {Words.P(test.AdjustedP)}";
        string within = $"within {rope}, with probability {Words.Probability(test.Probabilities.Within)}";
        string opening = $"Over {Words.Count(test.Instances, "instance")}";
        if (test.LeftOut > 0)
            opening += $" (without {test.LeftOut} on which both mostly fail)";
        (Reliability own, Reliability rival) = (test.ReliabilityOf(test.Ahead), test.ReliabilityOf(other));
        bool hasMisses = own.Rate < 1 || rival.Rate < 1;
        opening += hasMisses ? $", {test.Ahead} {own.Against(rival, options.Metric)};" : ",";

        if (test.IsEquivalent)
        {
            return $"{opening} {test.A} and {test.B} are practically equivalent: {within}."
                + (test.Better is null ? "" : $" The small difference favours {test.Better}: ahead {tally}, {p}.");
        }

        if (test.Better is not null)
        {
            double clearly = forA ? test.Probabilities.Below : test.Probabilities.Above;
            string beyond = $"more than {rope}, with probability {Words.Probability(clearly)}";
            string size = test.Probabilities.Within > clearly ? within : beyond;
            string verb = own.Successes + rival.Successes == 0 ? "ranks ahead of" : "is better than";
            return $"{opening} {test.Better} {verb} {other}: ahead {tally}, {p}. The difference is {size}.";
        }

        if (test.AheadA + test.AheadB == 0)
            return $"{opening} {test.A} and {test.B} have the same median on each.";
        string verdict = test.CouldBeSignificant
            ? "The test across them is undecided"
            : "They are too few for a test across them";
        string outlook = test.InstancesNeeded is { } needed ? $"; about {needed} such instances would decide it" : "";
        return $"{opening} {test.Ahead} is ahead of {other} {tally}. {verdict} ({p}){outlook}.";

        static string Tally(int instances, int significantly) =>
            significantly > 0 ? $"{instances} ({significantly} significantly)" : $"{instances}";
    }
}
