namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>What is said above and below a ranking.</summary>
internal sealed class RankingText(Ranking ranking)
{
    /// <summary>The headline names so many other variants, and counts more.</summary>
    private const int MaxNamed = 3;

    private readonly Comparison comparison = ranking.Comparison;
    private readonly string focus = ranking.Focus;

    public string Headline()
    {
        int[] runs = [.. ranking.Samples.Select(sample => sample.Runs.Count)];
        string each = runs.Min() == runs.Max() ? Words.Count(runs[0], "run") : $"{runs.Min()} to {runs.Max()} runs";
        string instances = Words.Count(ranking.Instances, "instance");
        string basis = $"by {comparison.Options.Metric.Name} on {instances} with {each} each";
        int wins = ranking.Pairs.Count(pair => pair.Winner?.Variant == focus);
        int losses = ranking.Pairs.Count(pair => pair.Winner is not null) - wins;
        bool isOpen = ranking.Rivals.Values.All(standing => standing.Kind == StandingKind.Undecided);
        string outcome = (wins, losses) switch
        {
            (0, _) => $"loses {losses}",
            (_, 0) => $"wins {wins}",
            _ => $"wins {wins} and loses {losses}",
        };
        string rivals = ranking.Rivals.Count <= MaxNamed ? Names(ranking.Rivals.Keys) : "the others";
        return isOpen && wins + losses > 0 && !comparison.NoRunSucceeds
            ? $"{focus} {outcome} of its {ranking.Pairs.Count} tests against {rivals}, {basis}; "
                + "how it does on other instances is undecided."
            : $"{focus} is {Tally()}, {basis}.";
    }

    /// <summary>What a reader of the table could not tell, or would misread.</summary>
    public IEnumerable<string> Remarks()
    {
        string[] apart = [.. comparison.Variants.Except(ranking.Variants)];
        if (apart.Length > 0)
            yield return $"Not ranked, for lack of an instance in common with {focus}: {Words.List(apart, 4)}.";

        int unsolved = ranking.Pairs.Where(pair => pair.HasNoSuccess).DistinctBy(pair => pair.Instance).Count();
        if (unsolved > 0 && comparison.Options.Metric.IsCost && !comparison.NoRunSucceeds)
        {
            yield return $"On {Words.Count(unsolved, "instance")}, a test is of two variants that never succeed. "
                + $"There the tests go by the last distance, if any, and not by {comparison.Options.Metric.Name}.";
        }

        if (ranking.Variants is [var first, var second, ..]
            && ranking.Place(first).Side == ranking.Place(second).Side
            && ranking.Place(first).MeanRank > ranking.Place(second).MeanRank)
        {
            yield return $"{first} stands above {second} because more of its runs succeed, and not by a test.";
        }

        if (ranking.Samples.Count < ranking.Variants.Count * ranking.Instances)
        {
            yield return "Not every variant ran on every instance; "
                + $"each is compared with {focus} on those that they share.";
        }
    }

    private static string FromFocus(StandingKind ofRival) =>
        ofRival switch
        {
            StandingKind.Better => "worse than",
            StandingKind.Worse => "better than",
            StandingKind.TradeOff => "in a trade-off with",
            StandingKind.Equivalent => "equivalent to",
            _ => "undecided against",
        };

    private static string Names(IEnumerable<string> variants) => string.Join(" and ", variants);

    /// <summary>"better than a and worse than b", or with many variants their numbers.</summary>
    private string Tally()
    {
        IGrouping<StandingKind, string>[] kinds =
        [
            .. ranking.Rivals
                .GroupBy(standing => standing.Value.Kind, standing => standing.Key)
                .OrderBy(kind => kind.Key == StandingKind.Worse ? -1 : (int)kind.Key),
        ];
        if (ranking.Rivals.Count <= MaxNamed)
            return string.Join(", and ", kinds.Select(kind => $"{FromFocus(kind.Key)} {Names(kind)}"));
        if (kinds is [var only])
            return $"{FromFocus(only.Key)} all {ranking.Rivals.Count} other variants";
        return string.Join(" and ", kinds.Select(kind => $"{FromFocus(kind.Key)} {kind.Count()}"))
            + $" of the {ranking.Rivals.Count} other variants";
    }
}
