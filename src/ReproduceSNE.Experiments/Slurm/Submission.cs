using ReproduceSNE.Experiments.Components;

namespace ReproduceSNE.Experiments.Slurm;

/// <summary>A sweep as a job array, one shard a task, and a report job that waits for it.</summary>
/// <param name="experiment">What to run.</param>
/// <param name="manifest">Its file, which the tasks read again.</param>
/// <param name="store">A folder that all nodes share.</param>
/// <param name="sne">The words that start this program.</param>
internal sealed class Submission(Experiment experiment, string manifest, RunStore store, IReadOnlyList<string> sne)
{
    private string Folder => Path.GetFullPath(store.Folder);

    /// <summary>The shards, counted from 0, that still have a run to do.</summary>
    public IReadOnlyList<int> Unfinished(int shards)
    {
        Dictionary<RunId, RunRecord> records = store.ReadRecords();
        List<Job>[] parts = Shard.Split(experiment.Jobs(), shards);
        return
        [
            .. Enumerable.Range(0, shards).Where(shard => parts[shard].Exists(job => !RunStore.IsDone(records, job.Id(experiment.Engine)))),
        ];
    }

    /// <summary>Gives the array's job id. The user's options come after our defaults, so they win.</summary>
    public string SubmitRuns(IReadOnlyList<int> unfinished, int shards, bool asArray, IReadOnlyList<string> options)
    {
        // The digest makes a task refuse a manifest, game or plug-in that was edited while it waited in the queue.
        string script = WriteScript(
            $"shards=({string.Join(' ', unfinished.Select(shard => shard + 1))})",
            Command(
                "run",
                Path.GetFullPath(manifest),
                "--out",
                Folder,
                "--engine",
                experiment.Engine.ToString().ToLowerInvariant(),
                "--no-report",
                "--expect",
                experiment.Plan.Digest()
            )
                + $" --shard \"${{shards[${{SLURM_ARRAY_TASK_ID:-0}}]}}/{shards}\" --jobs \"${{SLURM_CPUS_PER_TASK:-${{SLURM_CPUS_ON_NODE:-1}}}}\""
        );
        (string id, int exitCode) = SlurmClient.Submit(
            [
                .. Defaults("sne", asArray ? "%A_%a" : "%j"),
                .. asArray ? [$"--array=0-{unfinished.Count - 1}"] : Array.Empty<string>(),
                .. options,
            ],
            script
        );
        return exitCode == 0 ? id : throw new SlurmException($"sbatch ended with exit code {exitCode} for job {id}");
    }

    /// <summary>The report runs however the tasks end, and says so if runs are missing.</summary>
    public (string Id, int ExitCode) SubmitReport(string? after, bool wait, IReadOnlyList<string> options)
    {
        List<string> ours = after is null ? [] : [$"--dependency=afterany:{after}"];
        if (wait)
            ours.Add("--wait");
        return SlurmClient.Submit([.. Defaults("sne-report", "%j"), .. options, .. ours], WriteScript(Command("report", Folder)));
    }

    public static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private string Command(params string[] arguments) => "exec " + string.Join(' ', sne.Concat(arguments).Select(Quote));

    private string[] Defaults(string name, string log) =>
        [
            $"--job-name={name}",
            "--nodes=1",
            "--ntasks=1",
            $"--output={Path.Combine(Folder.Replace("%", "%%", StringComparison.Ordinal), "slurm", log + ".log")}",
        ];

    private string WriteScript(params string[] lines)
    {
        string path = Path.Combine(Folder, "slurm", $"job-{Fingerprint.Of(lines)[..8]}.sh");
        AtomicFile.WriteText(path, writer => writer.Write($"#!/bin/bash\n{string.Join('\n', lines)}\n"));
        return path;
    }
}
