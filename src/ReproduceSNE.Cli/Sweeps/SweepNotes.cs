using ReproduceSNE.Analysis.WorstCases;
using ReproduceSNE.Experiments.External;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>The notes after a sweep: which runs failed, which the clock ended, and where their output went.</summary>
internal sealed class SweepNotes
{
    private const int MaxFailuresShown = 10;

    /// <summary>The first run of each variant to fail in each way, and how many did.</summary>
    private readonly OrderedDictionary<(string Variant, string Error), (string Line, int Runs)> failures = [];
    private readonly SortedSet<string> unmeasured = new(StringComparer.Ordinal);
    private readonly OrderedDictionary<string, string> inconsistent = [];
    private int failuresNotShown;
    private int timedOut;
    private int printed;
    private string? firstOutput;
    private bool solves;

    public bool AnyFailed => failures.Count > 0;

    private string Noun => NounFor(solves);

    /// <summary>What a sweep's jobs are called.</summary>
    public static string NounFor(bool solves) => solves ? "instance" : "run";

    public void Add(Job job, RunRecord record, string? output)
    {
        solves = job.Setup.Cell.Solves();
        timedOut += record.TimedOut == true ? 1 : 0;
        printed += output is null ? 0 : 1;
        firstOutput ??= output;
        if (job.Setup.Variant is ExternalVariant && IsUnmeasured(record))
            unmeasured.Add(job.Setup.Cell.Variant.Name);
        if (record.Inconsistency is { } inconsistency)
            inconsistent.TryAdd(job.Setup.Cell.Game.Name, inconsistency);
        if (record.Error is not { } error)
            return;

        // A message reads "place: cause". Failures whose causes differ only in their numbers count as one kind.
        int place = Math.Max(error.IndexOf(": ", StringComparison.Ordinal), 0);
        var kind = (job.Setup.Cell.Variant.Label, error[..place] + string.Concat(error[place..].Where(char.IsLetter)));
        if (failures.TryGetValue(kind, out (string Line, int Runs) first))
            failures[kind] = (first.Line, first.Runs + 1);
        else if (failures.Count < MaxFailuresShown)
            failures[kind] = ($"failed: {Name(job)}: {error}", 1);
        else
            failuresNotShown++;
    }

    public IEnumerable<string> Lines()
    {
        foreach ((string line, int runs) in failures.Values)
            yield return runs == 1 ? line : $"{line} (and {Words.Count(runs - 1, $"more {Noun}")} like it)";
        if (failuresNotShown > 0)
        {
            string file = solves ? "solutions.csv" : "runs.csv";
            yield return $"failed: {Words.Count(failuresNotShown, $"other {Noun}")}; see the error column of {file}";
        }

        foreach (string variant in unmeasured)
        {
            yield return $"warning: {variant} has runs that reported no generation, "
                + "and so were measured on their first population";
        }

        foreach ((string game, string inconsistency) in inconsistent)
        {
            yield return $"warning: {game} is not deterministic: {inconsistency}. "
                + "Its runs have no coalition gain, and runs.csv marks them as not repeatable";
        }

        if (timedOut > 0)
        {
            yield return $"note: stop.seconds ended {Words.Count(timedOut, "run")}, "
                + "which runs.csv marks as not repeatable";
        }

        string? where = printed == 1 ? firstOutput : Path.GetDirectoryName(firstOutput);
        if (printed > 0)
            yield return $"note: {Words.Count(printed, Noun)} printed something; see {where}";
    }

    private static string Name(Job job) =>
        job.Setup.Cell.Solves() ? SolvedInstance.Name(job.Setup.Cell) : $"{job.Setup.Cell}, seed {job.Seed}";

    /// <summary>Whether a run spent its budget, but was measured only on its first population.</summary>
    private static bool IsUnmeasured(RunRecord record) =>
        record is { Status: RunStatus.Budget, Generations: 0, Evaluations: > 0, Trace: [0, var first, ..] }
        && first == record.Distance
        && (record.Spent is null || record.ScoredOnFirstMember == true);
}
