using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Two variants on one instance. A direction below 0 means that <paramref name="A"/> is ahead.</summary>
/// <param name="A">The variant that appeared first.</param>
/// <param name="B">The other.</param>
/// <param name="Test">The Wilcoxon test, before correction.</param>
/// <param name="A12">P(a &gt; b) + P(a = b)/2.</param>
/// <param name="Size">What it would take to find the effect seen.</param>
/// <param name="Shift">a − b; null where a run is censored, since its value is then unknown.</param>
internal sealed record PairTest(Sample A, Sample B, TestResult Test, double A12, SampleSize Size, Estimate? Shift)
{
    /// <summary>Sums of larger values overflow.</summary>
    private const double MaxValue = 1e300;

    /// <summary>For the success rates; null where the runs have no status.</summary>
    public double? FisherP { get; init; }

    public double AdjustedP { get; init; }

    public double? AdjustedFisherP { get; init; }

    public bool IsSignificant { get; init; }

    /// <summary>False if no outcome of so few runs could be significant after the correction.</summary>
    public bool CouldBeSignificant { get; init; }

    /// <summary>The least adjusted p that so many runs can give.</summary>
    public double SmallestAdjustedP { get; init; }

    /// <summary>Seeds for each variant that would decide it; null if it is decided, or no number would.</summary>
    public int? SeedsNeeded { get; init; }

    /// <summary>The shift's whole interval lies in the region of practical equivalence.</summary>
    public bool IsEquivalent { get; init; }

    public Instance Instance => A.Instance;

    public TradeOff? TradeOff { get; init; }

    /// <summary>Null unless the lead is significant, and is not bought with failures.</summary>
    public Sample? Winner => IsSignificant && TradeOff is null ? Ahead : null;

    public bool HasNoSuccess => A.Reliability.Successes + B.Reliability.Successes == 0;

    public Sample Ahead => Test.Direction < 0 ? A : B;

    public Sample Behind => Test.Direction < 0 ? B : A;

    /// <summary>Null if the two have no runs to compare.</summary>
    public static PairTest? Of(Sample a, Sample b, TestOptions options, List<string> warnings)
    {
        PairTest? pair = options.Paired ? Paired(a, b, options, warnings) : Unpaired(a, b, options);
        if (pair is null)
        {
            warnings.Add($"{a.Variant} and {b.Variant}{a.Instance.Place} have no runs to compare.");
            return null;
        }

        if (a.HasStatus && b.HasStatus && !options.RankTestsOnly)
            pair = pair with { FisherP = Proportions.FisherP(a.Successes, a.Runs.Count, b.Successes, b.Runs.Count) };
        if (pair.Shift is not { } shift)
            return pair;

        int sign = options.Metric.HigherIsBetter ? -pair.Test.Direction : pair.Test.Direction;
        double negligible = options.Rope.Around(Math.Min(Math.Abs(a.Median), Math.Abs(b.Median)));
        bool isWithin = Math.Max(-shift.Low, shift.High) <= negligible;
        return pair with
        {
            Shift = HodgesLehmann.AgreeingWithTest(shift, pair.Test.P <= options.Alpha ? sign : 0),
            IsEquivalent = isWithin && (shift.Low < shift.High || pair.Test.Direction == 0),
        };
    }

    private static PairTest? Unpaired(Sample a, Sample b, TestOptions options)
    {
        if (a.Ranked.Length == 0 || b.Ranked.Length == 0 || a.Failed + b.Failed == a.Ranked.Length + b.Ranked.Length)
            return null;
        PooledRanks ranks = new(a.InstanceRanks, b.InstanceRanks);
        double[] extremes = [a.Values[0], a.Values[^1], b.Values[0], b.Values[^1]];
        bool hasShift = !options.RankTestsOnly && extremes.All(value => Math.Abs(value) < MaxValue);
        Estimate? shift = hasShift ? HodgesLehmann.Shift(a.Values, b.Values, options.Alpha) : null;
        double a12 = InMetricOrder(ranks.A12, options.Metric);
        return new(a, b, Wilcoxon.RankSum(ranks), a12, SampleSize.OfRankSum(ranks), shift);
    }

    private static PairTest? Paired(Sample a, Sample b, TestOptions options, List<string> warnings)
    {
        Metric metric = options.Metric;
        (Observation[] runsA, Observation[] runsB) = Match(a, b, warnings);
        if (runsA.Concat(runsB).All(run => run.Status == RunStatus.Failed))
            return null;

        // Where a value is unknown or infinite, only the order of the runs is known, so their ranks stand in.
        bool known = runsA.Concat(runsB).All(run => !run.IsCensored(metric) && Math.Abs(run.Value) < MaxValue);
        IEnumerable<Score> scores = runsA.Concat(runsB).Select(run => run.Score(metric));
        double[] both = known ? [.. scores.Select(score => score.Value)] : Ranks.Of(scores);
        double[] x = both[..runsA.Length];
        double[] y = both[runsA.Length..];
        double[] signedRanks = Wilcoxon.SignedRanks(x, y);
        return new(
            a,
            b,
            Wilcoxon.SignedRank(signedRanks, x.Length),
            InMetricOrder(Wilcoxon.A12(x, y), metric),
            SampleSize.OfSignedRank(signedRanks, x.Length),
            known && !options.RankTestsOnly ? PairedShift(runsA, runsB, options.Alpha) : null
        );
    }

    private static double InMetricOrder(double a12, Metric metric) => metric.HigherIsBetter ? 1 - a12 : a12;

    // The test drops the pairs that do not differ, so its interval does too.
    private static Estimate PairedShift(Observation[] a, Observation[] b, double alpha)
    {
        int[] all = [.. Enumerable.Range(0, a.Length)];
        int[] differing = Array.FindAll(all, k => Wilcoxon.Differ(a[k].Value, b[k].Value));
        int[] used = differing.Length > 0 ? differing : all;
        double[] valuesOfA = Array.ConvertAll(used, k => a[k].Value);
        double[] valuesOfB = Array.ConvertAll(used, k => b[k].Value);
        return HodgesLehmann.PairedShift(valuesOfA, valuesOfB, alpha);
    }

    private static (Observation[], Observation[]) Match(Sample a, Sample b, List<string> warnings)
    {
        if (a.Ranked.Select(run => run.Seed).SequenceEqual(b.Ranked.Select(run => run.Seed)))
            return (a.Ranked, b.Ranked);
        Dictionary<Seed, Observation> ofB = b.Ranked.ToDictionary(run => run.Seed);
        Observation[] matched = Array.FindAll(a.Ranked, run => ofB.ContainsKey(run.Seed));
        HashSet<Seed> shared = [.. matched.Select(run => run.Seed)];
        string[] alone =
        [
            .. from sample in new[] { a, b }
            from run in sample.Ranked
            where !shared.Contains(run.Seed)
            select $"seed {run.Seed} of {sample.Variant}",
        ];
        if (alone.Length > 0)
        {
            warnings.Add(
                $"{a.Variant} and {b.Variant}{a.Instance.Place}: {Words.Count(alone.Length, "unmatched run")}, "
                    + $"left out of the paired test: {Words.List(alone)}."
            );
        }

        return (matched, Array.ConvertAll(matched, run => ofB[run.Seed]));
    }
}
