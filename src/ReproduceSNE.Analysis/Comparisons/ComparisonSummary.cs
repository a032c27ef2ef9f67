namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>The answer of a comparison, with which the screen and the report open, and all that qualifies it.</summary>
internal sealed class ComparisonSummary
{
    private readonly Comparison comparison;

    /// <summary>The verdict and the caveats, without their assumptions.</summary>
    private readonly string[] sentences;

    public ComparisonSummary(Comparison comparison)
    {
        this.comparison = comparison;
        Ranking = new(comparison);

        // With two variants, the first finding is the verdict.
        string[] first = comparison.Variants.Count == 2 ? [.. ComparisonText.All(comparison).Take(1)] : [];
        RankingText text = new(Ranking);
        string[] verdict = first.Length > 0 ? first : [.. ComparisonText.NoSuccess(comparison), text.Headline()];
        sentences = [.. verdict.Union(Hidden(text))];
        string[] conditional = [.. AssumptionText.Conditional(sentences, comparison)];
        Verdict = conditional[0];
        Caveats = conditional[1..];

        string[] seeds = [.. ComparisonWarnings.OfSeeds(comparison)];
        bool isDecided =
            comparison.Pairs.Any(pair => pair.IsSignificant)
            || comparison.Overall.Any(test => test.IsSignificant)
            || comparison.NoRunSucceeds;
        EarlyWarnings = isDecided ? [] : seeds;
        Warnings = [.. comparison.Warnings.Except(EarlyWarnings)];
    }

    /// <summary>What comes before the verdict: that the seeds are too few, if nothing is decided.</summary>
    public IReadOnlyList<string> EarlyWarnings { get; }

    public string Verdict { get; }

    /// <summary>For a list of several verdicts, each of which has one line.</summary>
    public string Brief => (EarlyWarnings.Count > 0 ? "Too few seeds. " : "") + Verdict;

    /// <summary>How to settle what the verdict assumes.</summary>
    public IEnumerable<string> Advice => AssumptionText.Advice(comparison);

    public Ranking Ranking { get; }

    /// <summary>What the ranking could hide.</summary>
    public IReadOnlyList<string> Caveats { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those of these findings that the summary does not have, each with its assumptions.</summary>
    public IEnumerable<string> Further(IEnumerable<string> findings) =>
        AssumptionText.Conditional([.. sentences, .. findings.Except(sentences)], comparison).Skip(sentences.Length);

    private IEnumerable<string> Hidden(RankingText text)
    {
        string focus = Ranking.Focus;
        Metric metric = comparison.Options.Metric;
        IEnumerable<string> overall =
            from test in comparison.Overall
            where test.TradeOff is not null && (test.A == focus || test.B == focus)
            select TradeOffText.Of(test, test.TradeOff!, metric);
        IEnumerable<string> single =
            from pair in comparison.Pairs
            where pair.TradeOff is not null && (pair.A.Variant == focus || pair.B.Variant == focus)
            select TradeOffText.Of(pair, pair.TradeOff!, metric);
        return [.. OverallText.Disagreements(comparison), .. overall, .. text.Remarks(), .. single];
    }
}
