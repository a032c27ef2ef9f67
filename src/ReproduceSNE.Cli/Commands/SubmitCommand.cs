using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Slurm;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Cli.Commands;

internal static class SubmitCommand
{
    private const int DefaultTasks = 16;

    public static Command Create(Terminal terminal)
    {
        Argument<string> manifest = Arguments.Manifest();
        Argument<string[]> extra = new("SBATCH-ARGS")
        {
            Description = "After --: options for sbatch, such as --time=60 --cpus-per-task=8",
        };
        Option<string> folder = new("--out")
        {
            HelpName = "DIR",
            Description = "A result folder that all nodes share",
            Required = true,
        };
        Option<string> tasks = Arguments.Text("--tasks", "N", $"Shards in the job array (default: {DefaultTasks})");
        Option<string> engine = Arguments.Engine();
        Option<string[]> set = Arguments.Set();
        Option<bool> wait = Arguments.Flag("--wait", "Return when the report is written");
        Command command = new("submit", "Run a manifest's missing runs as a Slurm job array, then its report")
        {
            manifest,
            extra,
            folder,
            tasks,
            engine,
            set,
            wait,
        };
        command.SetAction(parsed =>
        {
            string[] words = parsed.GetValue(extra) ?? [];
            if (words.Length > parsed.Tokens.SkipWhile(token => token.Value != "--").Skip(1).Count())
                throw new InputException($"unexpected {Spelling.Quote(words[0])}; options for sbatch go after --");
            SbatchOptions options = new(words);
            int wanted = (int)(parsed.Whole(tasks, 1, Shard.MaxCount) ?? DefaultTasks);
            string path = Arguments.Locate(parsed.GetRequiredValue(manifest));
            string[] overrides = parsed.GetValue(set) ?? [];
            Engine chosen = parsed.Choice<Engine>(engine);
            (Experiment experiment, RunStore store) = Arguments.Open(path, parsed.GetValue(folder), chosen, overrides);

            IReadOnlyList<Job> jobs = experiment.Jobs();
            IReadOnlyList<Job> missing = new MissingRuns(experiment, jobs, store).Begin(terminal.Tell).Missing;
            ArrayLimit limit = SlurmClient.LimitOf(options.Clusters);
            int count = CountShards(Math.Clamp(jobs.Count, 1, wanted), limit, terminal);
            IReadOnlyList<Shard> shards = Shard.Holding(missing, jobs, count);

            string[] source = [Path.GetFullPath(path), .. overrides.SelectMany(text => new[] { set.Name, text })];
            Submission submission = new(store, DotNetHost.SneCommand, options, new SlurmClient(terminal.Tell));
            SlurmJob? array = null;
            if (shards.Count == 0)
                terminal.Say("No run is missing.");
            else
                array = submission.SubmitRuns(experiment, source, shards, asArray: limit.Tasks > 0);
            if (array is not null)
                terminal.Say($"Submitted job {array}: {shards.Count} of {Words.Count(count, "shard")}.");
            return Report(submission, array, store, parsed.GetValue(wait), terminal);
        });
        return command;
    }

    private static int CountShards(int wanted, ArrayLimit limit, Terminal terminal)
    {
        int count = Math.Clamp(limit.Tasks, 1, wanted);
        if (count < wanted)
        {
            string tasks = Words.Count(count, "task");
            terminal.Tell($"{limit.Setting} is {limit.Tasks}, so the runs are packed into {tasks}.");
        }

        return count;
    }

    private static int Report(Submission submission, SlurmJob? array, RunStore store, bool wait, Terminal terminal)
    {
        SlurmJob? report;
        try
        {
            report = submission.SubmitReport(array, wait);
        }
        catch (SlurmException error) when (array is not null)
        {
            throw new SlurmException(
                $"{error.Message}\nJob {array} may still be queued: see squeue before you submit again."
            );
        }

        if (report is null)
        {
            terminal.Say("sbatch only tested the jobs; nothing was submitted.");
            return ExitCode.Done;
        }

        terminal.Say($"Report job {report}. Logs: {Path.Combine(store.Folder, "slurm")}");
        if (!wait)
            return ExitCode.Done;
        Results results = Results.Of(store);
        terminal.Say(StatusCommand.Tally(results));
        return results.Done == results.Total ? ExitCode.Done : ExitCode.Failed;
    }
}
