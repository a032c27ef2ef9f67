namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>The tests that one Holm correction covers.</summary>
internal enum Family
{
    All,
    Instance,
}

internal sealed record ComparisonOptions(
    Metric Metric,
    string? Baseline = null,
    bool Paired = false,
    double Alpha = 0.05,
    Family Family = Family.All
);

/// <summary>Every pair of variants on every instance or, with a baseline, each variant against it.</summary>
internal sealed class Comparison
{
    /// <summary>Variants keep the order of their first run, unless an <paramref name="order"/> is given.</summary>
    public Comparison(
        IReadOnlyList<Observation> observations,
        ComparisonOptions options,
        IEnumerable<string>? earlierWarnings = null,
        IEnumerable<string>? order = null
    )
    {
        List<string> warnings = [.. earlierWarnings ?? []];
        Variants = [.. order ?? observations.Select(run => run.Variant).Distinct()];
        Options = options with { Baseline = options.Baseline is { } name ? FindBaseline(name) : null };
        Samples = Sample.Group(observations, Variants, options.Metric, warnings);
        ByInstance = Samples.ToLookup(sample => sample.Instance);
        Pairs = Correct([.. ByInstance.SelectMany(samples => TestPairs([.. samples], warnings))]);
        WarnOfFewSeeds(warnings);
        warnings.AddRange(Doubts(observations));
        Warnings = warnings;

        double[][] complete =
        [
            .. ByInstance
                .Where(samples => samples.Count(sample => sample.Ranked.Count > 0) == Variants.Count)
                .Select(samples => MeanRanks([.. samples])),
        ];
        Friedman = complete.Length > 1 && Variants.Count > 1 ? Friedman.Test(complete, options.Alpha) : null;
    }

    public ComparisonOptions Options { get; }

    public IReadOnlyList<string> Variants { get; }

    public IReadOnlyList<Sample> Samples { get; }

    public ILookup<Instance, Sample> ByInstance { get; }

    public IReadOnlyList<PairTest> Pairs { get; }

    /// <summary>Over the instances on which every variant ran; null if there are not two.</summary>
    public Friedman? Friedman { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string TestName => Options.Paired ? "signed-rank" : "rank-sum";

    /// <summary>For each variant, the instances on which it is significantly better than the baseline, not different, and worse.</summary>
    public IEnumerable<(string Variant, int Wins, int Ties, int Losses)> Scores() =>
        from pair in Options.Baseline is null ? [] : Pairs
        group pair by pair.A.Variant == Options.Baseline ? pair.B.Variant : pair.A.Variant into pairs
        orderby Variants.TakeWhile(variant => variant != pairs.Key).Count()
        let wins = pairs.Count(pair => pair.IsSignificant && pair.Better.Variant == pairs.Key)
        let ties = pairs.Count(pair => !pair.IsSignificant)
        select (pairs.Key, wins, ties, pairs.Count() - wins - ties);

    /// <summary>Each sample's mean rank among all the runs of one instance.</summary>
    public double[] MeanRanks(IReadOnlyList<Sample> samples)
    {
        double[] ranks = Ranks.Of<(int, double)>([.. samples.SelectMany(sample => sample.Ranked).Select(run => run.Score(Options.Metric))]);
        int end = 0;
        return [.. samples.Select(sample => ranks[end..(end += sample.Ranked.Count)].DefaultIfEmpty(double.PositiveInfinity).Average())];
    }

    private string FindBaseline(string name) =>
        Variants.FirstOrDefault(variant => variant.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException("--baseline: " + Spelling.Unknown("variant", name, Variants));

    private IEnumerable<PairTest> TestPairs(Sample[] samples, List<string> warnings) =>
        from first in samples.Index()
        from second in samples.Skip(first.Index + 1)
        where Options.Baseline is null || Options.Baseline == first.Item.Variant || Options.Baseline == second.Variant
        let pair = PairTest.Of(first.Item, second, Options, warnings)
        where pair is not null
        select pair;

    private IEnumerable<PairTest[]> Families(IEnumerable<PairTest> pairs) =>
        pairs.GroupBy(pair => Options.Family == Family.Instance ? pair.Instance : null).Select(family => family.ToArray());

    private List<PairTest> Correct(List<PairTest> pairs) =>
        [
            .. Families(pairs)
                .SelectMany(family =>
                {
                    double[] adjusted = Holm.Adjust([.. family.Select(pair => pair.Test.P)]);
                    double[] floors = Holm.Adjust([.. family.Select(pair => pair.Test.SmallestP)]);
                    Queue<double> fisher = new(Holm.Adjust([.. family.Select(pair => pair.FisherP).OfType<double>()]));
                    return family.Select(
                        (pair, k) =>
                            pair with
                            {
                                AdjustedP = adjusted[k],
                                SmallestAdjustedP = floors[k],
                                CouldBeSignificant = floors[k] <= Options.Alpha * (1 + 1e-12),
                                IsSignificant = adjusted[k] <= Options.Alpha,
                                AdjustedFisherP = pair.FisherP is null ? null : fisher.Dequeue(),
                            }
                    );
                }),
        ];

    private IEnumerable<string> Doubts(IReadOnlyList<Observation> observations)
    {
        if (Options.Metric.IsTime && observations.Select(run => run.Engine).Distinct().Except([""]).ToArray() is [_, _, ..] engines)
            yield return $"The times come from different engines ({Words.List(engines)}), so they compare engines as well as variants.";
        if (!Options.Metric.IsCost && !Options.Metric.IsQuality && observations.Any(run => run.Status == RunStatus.Budget))
            yield return $"Runs that ended on the budget are ranked by {Options.Metric.Name} like the others. If that is a cost, put 'cost' in the column's name, so that they are censored.";

        IEnumerable<string> tested = Pairs.SelectMany(pair => new[] { pair.A.Variant, pair.B.Variant });
        foreach (string variant in Variants.Count > 1 ? Variants.Except(tested) : [])
        {
            string rival = Options.Baseline is { } baseline && baseline != variant ? baseline : "another variant";
            yield return $"{variant} is in no test: it has no runs on a game and player count that it shares with {rival}.";
        }

        if (Samples.All(sample => sample.Runs.Count <= 2))
            yield break;
        foreach (Sample lone in Samples.Where(sample => sample.Runs is [{ Source.Line: > 0 }]))
            yield return $"{lone.Variant}{lone.Instance.Place} has a single run ({lone.Runs[0].Source}); is a name misspelt there?";
    }

    private void WarnOfFewSeeds(List<string> warnings)
    {
        double[] floors = [.. Pairs.Where(pair => !pair.CouldBeSignificant).Select(pair => pair.SmallestAdjustedP)];
        if (floors.Length == 0)
            return;
        string which = floors.Length == Pairs.Count ? "no result can" : $"{floors.Length} of the {Pairs.Count} comparisons cannot";
        warnings.Insert(
            0,
            $"Too few seeds: {which} be significant at {Options.Alpha}, as the smallest possible adjusted p is {Words.Number(floors.Min())}. Run more seeds."
        );
    }
}
