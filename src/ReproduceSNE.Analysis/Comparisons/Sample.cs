namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>One variant's runs on one instance.</summary>
internal sealed class Sample(Instance instance, string variant, IReadOnlyList<Observation> runs, Metric metric)
{
    public Instance Instance => instance;

    public string Variant => variant;

    public IReadOnlyList<Observation> Runs => runs;

    /// <summary>The runs that can be ranked: those with a value, and the censored ones.</summary>
    public IReadOnlyList<Observation> Ranked { get; } = [.. runs.Where(run => run.IsCensored(metric) || !double.IsNaN(run.Value))];

    public int Successes { get; } = runs.Count(run => run.Status == RunStatus.Reached);

    public bool HasStatus { get; } = runs.All(run => run.Status is not null);

    public bool HasCensored => Ranked.Any(run => run.IsCensored(metric));

    /// <summary>A censored run counts as worse than any value, so the median is infinite once half are censored.</summary>
    public double Median =>
        Summary.Median(
            Ranked.Select(run =>
                !run.IsCensored(metric) ? run.Value
                : metric.HigherIsBetter ? double.NegativeInfinity
                : double.PositiveInfinity
            )
        );

    public double ExpectedEvaluations => Summary.ExpectedCost(runs.Sum(run => run.Evaluations), Successes);

    /// <summary>Groups runs by instance and variant, and notes every run that is not simply used.</summary>
    public static List<Sample> Group(
        IReadOnlyList<Observation> observations,
        IReadOnlyList<string> variants,
        Metric metric,
        List<string> warnings
    )
    {
        Dictionary<string, int> order = variants.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        List<Sample> samples =
        [
            .. from run in observations
            group run by run.Instance into onInstance
            from runs in WithComparableMisses([.. onInstance], metric, warnings)
                .GroupBy(run => run.Variant)
                .OrderBy(runs => order[runs.Key])
            select new Sample(onInstance.Key, runs.Key, WithoutRepeats(runs, metric, warnings), metric),
        ];
        foreach (Sample sample in samples)
        {
            Note(sample, sample.Runs.Where(run => run.Status == RunStatus.Failed), "failed, ranked last");
            Note(
                sample,
                sample.Runs.Where(run => !run.IsCensored(metric) && double.IsNaN(run.Value)),
                $"without a value for {metric.Name} (empty or NaN), left out of the test"
            );
        }

        return samples;

        void Note(Sample sample, IEnumerable<Observation> concerned, string what)
        {
            if (concerned.Select(run => run.Name).ToArray() is { Length: > 0 } names)
                warnings.Add($"{sample.Variant}{sample.Instance.Place}: {Words.Count(names.Length, "run")} {what}: {Words.List(names)}.");
        }
    }

    // A run without a distance must not rank behind those that have one.
    private static IEnumerable<Observation> WithComparableMisses(Observation[] runs, Metric metric, List<string> warnings)
    {
        Observation[] censored = [.. runs.Where(run => run.Status == RunStatus.Budget && metric.IsCost)];
        if (censored.DistinctBy(run => double.IsNaN(run.Miss)).Count() < 2)
            return runs;
        Observation first = censored.First(run => double.IsNaN(run.Miss));
        warnings.Add(
            $"{first.Variant}{first.Instance.Place} has no distance for {first.Name}, so all runs there that ended on the budget are tied."
        );
        return runs.Select(run => run with { Miss = double.NaN });
    }

    // Two folders often share their baseline. Counting its runs twice would fake evidence. A repeat never takes the same time.
    private static List<Observation> WithoutRepeats(IEnumerable<Observation> runs, Metric metric, List<string> warnings)
    {
        Dictionary<string, Observation> seen = [];
        List<Observation> kept = [];
        int repeats = 0;
        foreach (Observation run in runs)
        {
            if (run.Seed is null || seen.TryAdd(run.Seed, run))
            {
                kept.Add(run);
            }
            else if (
                seen[run.Seed] is var first
                && first.Status == run.Status
                && (first.Value.Equals(run.Value) || (metric.IsTime && first.Evaluations == run.Evaluations))
            )
            {
                repeats++;
            }
            else
            {
                throw run.Source.Error(
                    $"{run.Variant}{run.Instance.Place} has seed {run.Seed} twice, with different results (also in {first.Source}); give each configuration its own variant or game name"
                );
            }
        }

        if (repeats > 0)
            warnings.Add($"{kept[0].Variant}{kept[0].Instance.Place}: {Words.Count(repeats, "run")} given twice, counted once.");
        return kept;
    }
}
