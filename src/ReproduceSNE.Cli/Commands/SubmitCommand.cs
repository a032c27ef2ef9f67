using ReproduceSNE.Experiments.Slurm;

namespace ReproduceSNE.Cli.Commands;

internal static class SubmitCommand
{
    private const int DefaultTasks = 16;

    public static Command Create(Terminal terminal)
    {
        Argument<string> manifest = Arguments.Manifest();
        Argument<string[]> extra = new("SBATCH-ARGS") { Description = "After --: options for sbatch, such as --time=60 --cpus-per-task=8" };
        Option<string> folder = new("--out")
        {
            HelpName = "DIR",
            Description = "A result folder that all nodes share",
            Required = true,
        };
        Option<string> tasks = Arguments.Text("--tasks", "N", $"Shards in the job array (default: {DefaultTasks})"),
            engine = Arguments.Engine();
        Option<bool> wait = Arguments.Flag("--wait", "Return when the report is written");
        Command command = new("submit", "Run a manifest's missing runs as a Slurm job array, then its report")
        {
            manifest,
            extra,
            folder,
            tasks,
            engine,
            wait,
        };
        command.SetAction(parsed =>
        {
            string[] options = parsed.GetValue(extra) ?? [];
            if (options.Length > parsed.Tokens.SkipWhile(token => token.Value != "--").Skip(1).Count())
                throw new InputException($"unexpected {Spelling.Quote(options[0])}; options for sbatch go after --");
            if (
                options.FirstOrDefault(option =>
                    option.StartsWith("--array", StringComparison.Ordinal)
                    || option.StartsWith("-a", StringComparison.Ordinal)
                    || option.StartsWith("--wrap", StringComparison.Ordinal)
                ) is
                { } own
            )
            {
                throw new InputException($"sbatch's {own} is set by sne; use --tasks");
            }

            int wanted = (int)(parsed.Whole(tasks, 1, Shard.MaxCount) ?? DefaultTasks);
            string path = Arguments.Locate(parsed.GetRequiredValue(manifest));
            (Experiment experiment, RunStore store) = Arguments.Open(path, parsed.GetValue(folder), parsed.Choice<Engine>(engine));
            store.WritePlan(experiment.Plan);
            Submission submission = new(experiment, path, store, Self());
            string? array = SubmitRuns(submission, Math.Clamp(experiment.Jobs().Count, 1, wanted), options, terminal);
            (string report, int exitCode) = submission.SubmitReport(array, parsed.GetValue(wait), options);
            terminal.Say($"Report job {report}. Logs: {Path.Combine(store.Folder, "slurm")}");
            if (exitCode != 0)
                throw new SlurmException($"the report job {report} ended with exit code {exitCode}");
            if (!parsed.GetValue(wait))
                return ExitCode.Done;

            Results results = Results.Of(store);
            terminal.Say(StatusCommand.Tally(results));
            return results.Done == results.Total ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    private static string? SubmitRuns(Submission submission, int wanted, string[] options, Terminal terminal)
    {
        int limit = SlurmClient.MaxArraySize(),
            shards = Math.Clamp(limit, 1, wanted);
        if (shards < wanted)
            terminal.Tell($"MaxArraySize is {limit}, so the runs are packed into {Words.Count(shards, "task")}.");
        IReadOnlyList<int> unfinished = submission.Unfinished(shards);
        string? job = unfinished.Count == 0 ? null : submission.SubmitRuns(unfinished, shards, asArray: limit > 0, options);
        terminal.Say(job is null ? "No run is missing." : $"Submitted job {job}: {unfinished.Count} of {Words.Count(shards, "shard")}.");
        return job;
    }

    // Through the runtime's own host, which needs neither PATH nor DOTNET_ROOT on the node.
    private static string[] Self()
    {
        string host = Path.GetFullPath(
            Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")
        );
        return [File.Exists(host) ? host : "dotnet", typeof(SubmitCommand).Assembly.Location];
    }
}
