using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>One variant's runs on one instance.</summary>
internal sealed class Sample
{
    private readonly Observation[] runs;

    public Sample(Instance instance, string variant, Observation[] runs, Metric metric)
    {
        Instance = instance;
        Variant = variant;
        this.runs = runs;
        Ranked = Array.TrueForAll(runs, CanRank) ? runs : Array.FindAll(runs, CanRank);
        Successes = runs.Count(run => run.Status == RunStatus.Reached);
        Failed = runs.Count(run => run.Status == RunStatus.Failed);
        Censored = runs.Count(run => run.IsCensored(metric));
        HasStatus = Array.TrueForAll(runs, run => run.Status is not null);
        double worst = metric.HigherIsBetter ? double.NegativeInfinity : double.PositiveInfinity;
        Values = Array.ConvertAll(Ranked, run => run.IsCensored(metric) ? worst : run.Value);
        Array.Sort(Values);
        Reliability = new(runs.Length, runs.Length - Censored, metric.IsCost ? runs.Sum(Charge) : double.NaN);

        // A wrong recommendation is charged more evaluations than it used.
        double Charge(Observation run) =>
            run.Scoring.Spent is not null && metric.Name == Metric.Default ? run.Evaluations : run.Value;

        bool CanRank(Observation run) => run.IsCensored(metric) || !double.IsNaN(run.Value);
    }

    public Instance Instance { get; }

    public string Variant { get; }

    public IReadOnlyList<Observation> Runs => runs;

    /// <summary>The runs that can be ranked: those with a value, and the censored ones.</summary>
    public Observation[] Ranked { get; }

    /// <summary>Of the ranked runs, rising. A censored run counts as infinitely bad.</summary>
    public double[] Values { get; }

    /// <summary>The ranked runs' ranks among all runs on the instance, rising.</summary>
    public double[] InstanceRanks { get; private set; } = [];

    public int Successes { get; }

    public int Failed { get; }

    public int Censored { get; }

    public Reliability Reliability { get; }

    /// <summary>The <see cref="InstanceRanks"/> of the runs that are not censored.</summary>
    public double[] SuccessRanks => InstanceRanks[..^Censored];

    public double MedianOfSuccesses => Summary.MedianOfSorted(Array.FindAll(Values, double.IsFinite));

    public bool HasStatus { get; }

    public bool HasCensored => Censored > 0;

    /// <summary>No run reached the target, so a table does not hold it up as the best.</summary>
    public bool NeverSucceeds => HasStatus && Successes == 0;

    /// <summary>Infinite once half the runs are censored.</summary>
    public double Median => Summary.MedianOfSorted(Values);

    public double MeanRank => InstanceRanks.Length == 0 ? double.PositiveInfinity : InstanceRanks.Average();

    public double ExpectedEvaluations => Summary.ExpectedCost(runs.Sum(run => run.Evaluations), Successes);

    /// <summary>Gives the samples of one instance their <see cref="InstanceRanks"/>.</summary>
    public static void RankTogether(IReadOnlyList<Sample> samples, Metric metric)
    {
        IEnumerable<Score> scores = samples.SelectMany(sample => sample.Ranked.Select(run => run.Score(metric)));
        double[] ranks = Ranks.Of(scores);
        int start = 0;
        foreach (Sample sample in samples)
        {
            sample.InstanceRanks = ranks.AsSpan(start, sample.Ranked.Length).ToArray();
            Array.Sort(sample.InstanceRanks);
            start += sample.Ranked.Length;
        }
    }
}
