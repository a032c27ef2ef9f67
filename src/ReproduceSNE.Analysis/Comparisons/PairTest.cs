namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Two variants on one instance. A direction below 0 means that <paramref name="A"/> is the better.</summary>
/// <param name="A">The variant that appeared first.</param>
/// <param name="B">The other.</param>
/// <param name="Test">The Wilcoxon test, before correction.</param>
/// <param name="A12">P(a &gt; b) + P(a = b)/2.</param>
/// <param name="Shift">a − b; null where a run is censored, since its value is then unknown.</param>
/// <param name="FisherP">For the success rates; null where the runs have no status.</param>
internal sealed record PairTest(Sample A, Sample B, TestResult Test, double A12, Estimate? Shift, double? FisherP)
{
    public double AdjustedP { get; init; }

    public double? AdjustedFisherP { get; init; }

    public bool IsSignificant { get; init; }

    /// <summary>False if no outcome of so few runs could be significant after the correction.</summary>
    public bool CouldBeSignificant { get; init; }

    /// <summary>The least adjusted p that so many runs can give.</summary>
    public double SmallestAdjustedP { get; init; }

    public Instance Instance => A.Instance;

    public Sample Better => Test.Direction < 0 ? A : B;

    public Sample Worse => Test.Direction < 0 ? B : A;

    /// <summary>Null if the two have no runs to compare.</summary>
    public static PairTest? Of(Sample a, Sample b, ComparisonOptions options, List<string> warnings)
    {
        Metric metric = options.Metric;
        (IReadOnlyList<Observation> runsA, IReadOnlyList<Observation> runsB) = options.Paired
            ? Match(a, b, warnings)
            : (a.Ranked, b.Ranked);
        if (runsA.Count == 0 || runsB.Count == 0 || runsA.Concat(runsB).All(run => run.Status == RunStatus.Failed))
        {
            warnings.Add($"{a.Variant} and {b.Variant}{a.Instance.Place} have no runs to compare.");
            return null;
        }

        // Where a value is unknown or infinite, only the order of the runs is known, so their ranks stand in.
        bool plain = runsA.Concat(runsB).All(run => !run.IsCensored(metric) && Math.Abs(run.Value) < 1e300);
        (double[] x, double[] y) = plain
            ? ([.. runsA.Select(run => run.Score(metric).Value)], [.. runsB.Select(run => run.Score(metric).Value)])
            : Ranks.Pooled<(int, double)>([.. runsA.Select(run => run.Score(metric))], [.. runsB.Select(run => run.Score(metric))]);
        double[] valuesA = [.. runsA.Select(run => run.Value)],
            valuesB = [.. runsB.Select(run => run.Value)];
        return new PairTest(
            a,
            b,
            options.Paired ? Wilcoxon.SignedRank(x, y) : Wilcoxon.RankSum(x, y),
            metric.HigherIsBetter ? Wilcoxon.A12(y, x) : Wilcoxon.A12(x, y),
            !plain ? null
                : options.Paired ? HodgesLehmann.PairedShift(valuesA, valuesB, options.Alpha)
                : HodgesLehmann.Shift(valuesA, valuesB, options.Alpha),
            a.HasStatus && b.HasStatus ? Proportions.FisherP(a.Successes, a.Runs.Count, b.Successes, b.Runs.Count) : null
        );
    }

    private static (IReadOnlyList<Observation>, IReadOnlyList<Observation>) Match(Sample a, Sample b, List<string> warnings)
    {
        if (a.Ranked.Concat(b.Ranked).FirstOrDefault(run => run.Seed is null) is { } unseeded)
            throw unseeded.Source.Error("--paired needs a seed for every run, and this one has none; add a 'seed' column");
        Dictionary<string, Observation> ofB = b.Ranked.ToDictionary(run => run.Seed!);
        Observation[] matched = [.. a.Ranked.Where(run => ofB.ContainsKey(run.Seed!))];
        HashSet<string> shared = [.. matched.Select(run => run.Seed!)];
        string[] alone =
        [
            .. a.Ranked.Concat(b.Ranked).Where(run => !shared.Contains(run.Seed!)).Select(run => $"seed {run.Seed} of {run.Variant}"),
        ];
        if (alone.Length > 0)
        {
            warnings.Add(
                $"{a.Variant} and {b.Variant}{a.Instance.Place}: {Words.Count(alone.Length, "unmatched run")}, left out of the paired test: {Words.List(alone)}."
            );
        }

        return (matched, [.. matched.Select(run => ofB[run.Seed!])]);
    }
}
