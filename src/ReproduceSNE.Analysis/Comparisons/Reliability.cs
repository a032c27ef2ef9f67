using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>How many of a variant's runs succeed, which here means that they are not censored.</summary>
/// <param name="Runs">All of them.</param>
/// <param name="Successes">Those whose value counts.</param>
/// <param name="Cost">What all runs spent together; NaN if the metric is no cost, or a run does not say.</param>
internal readonly record struct Reliability(int Runs, int Successes, double Cost)
{
    public double Rate => (double)Successes / Runs;

    /// <summary>Whether the runs are of several instances.</summary>
    public bool IsPooled { get; private init; }

    /// <summary>In the metric's unit.</summary>
    public double Ert => double.IsNaN(Cost) ? double.NaN : Summary.ExpectedCost(Cost, Successes);

    public static Reliability Sum(IEnumerable<Sample> samples) =>
        samples
            .Select(sample => sample.Reliability)
            .DefaultIfEmpty()
            .Aggregate((a, b) => new(a.Runs + b.Runs, a.Successes + b.Successes, a.Cost + b.Cost) { IsPooled = true });

    /// <summary>"succeeds in 22 of 30 runs against 30 of 30, with an ERT of 37400 against 3080".</summary>
    public string Against(Reliability other, Metric metric)
    {
        string verb = metric.IsCost ? "succeeds in" : "completes";
        string tally = $"{verb} {Successes} of {Runs} runs against {other.Successes} of {other.Runs}";
        return double.IsNaN(Ert + other.Ert)
            ? tally
            : $"{tally}, with an ERT of {Words.Number(Ert)} against {Words.Number(other.Ert)}"
                + (IsPooled ? " for all these runs pooled" : "");
    }
}
