using System.Runtime.InteropServices;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Analysis.WorstCases;
using ReproduceSNE.Cli.Sweeps;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Proving;
using ReproduceSNE.Experiments.Sweeps;
using ReproduceSNE.Proofs;
using ReproduceSNE.Search;

namespace ReproduceSNE.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> manifest = Arguments.Manifest();
        Option<string> folder = Arguments.Text("--out", "DIR", "The result folder (default: results/<name>)");
        Option<string> engine = Arguments.Engine();
        Option<string> jobs = Arguments.Text("--jobs", "N", "Runs at a time (default: all cores)");
        Option<string> shard = Arguments.Text("--shard", "I/N", "Run only part I of N, counted from 1");
        Option<bool> dryRun = Arguments.Flag("--dry-run", "Show the grid and the skipped cells; run and write nothing");
        Option<bool> fresh = Arguments.Flag("--fresh", "Compute stored runs again");
        Option<bool> noReport = Arguments.Flag("--no-report", "Write runs.csv, but no tables, figures or report");
        Option<string[]> set = Arguments.Set();
        Option<string[]> variants = new("--variants")
        {
            HelpName = "A,B",
            Description = "Run only these, by label or name; the others' results stay in the report",
        };
        Option<bool> all = Screen.AllOption();

        // 'sne submit' gives each Slurm task the digest of the plan that it submitted.
        Option<string> expect = new("--expect") { Hidden = true };
        Command command = new("run", "Run a manifest's sweep, going on from stored runs, and write its report")
        {
            manifest,
            folder,
            set,
            variants,
            jobs,
            engine,
            dryRun,
            fresh,
            noReport,
            shard,
            all,
            expect,
        };
        command.SetAction(parsed =>
        {
            int threads = (int)(parsed.Whole(jobs, 1, 4096) ?? Environment.ProcessorCount);
            Shard? part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null;
            string path = Arguments.Locate(parsed.GetRequiredValue(manifest));
            (Experiment experiment, RunStore store) = Arguments.Open(
                path,
                parsed.GetValue(folder),
                parsed.Choice<Engine>(engine),
                parsed.GetValue(set)
            );
            if (parsed.GetValue(expect) is { } digest && digest != experiment.Plan.Digest())
            {
                throw new Location(path).Error(
                    "the manifest, a game, a plug-in or sne itself changed after the job was submitted; submit it again"
                );
            }

            // A Slurm task writes to a log, and prints no answer.
            Screen screen = new(terminal, parsed.GetValue(all) || parsed.GetValue(expect) is not null);
            string[] chosen = parsed.GetValue(variants) ?? [];
            if (chosen.Length > 0)
                experiment = VariantChoice.Apply(experiment, chosen, store.TryReadPlan(), screen.TellNow);
            IReadOnlyList<Job> mine = part?.Of(experiment.Jobs()) ?? experiment.Jobs();
            WarnOfIdleCells(experiment, screen);
            if (parsed.GetValue(dryRun))
            {
                foreach (string note in new MissingRuns(experiment, mine, store).Notes)
                    screen.TellNow(note);
                return ShowGrid(experiment, mine, screen);
            }

            // What may be only a part of the study deletes nothing. Its new records take precedence over its old ones.
            bool isWhole = part is null && chosen.Length == 0 && parsed.GetValue(set) is null or [];
            if (parsed.GetValue(fresh) && isWhole)
                store.DeleteRuns();
            bool failed = RunMissing(experiment, mine, store, threads, parsed.GetValue(fresh), screen);

            // A Slurm task leaves the proofs, and even runs.csv, to the report job.
            if (parsed.GetValue(expect) is null)
            {
                Results results = Results.Of(store, experiment.Plan, store.ReadRecords());
                if (parsed.GetValue(noReport))
                    FinishWithoutReport(results, store, part, screen);
                else
                    ReportCommand.Write(results, store, screen);
            }

            return failed ? ExitCode.Failed : ExitCode.Done;
        });
        return command;
    }

    /// <summary>Returns whether any run failed.</summary>
    public static bool RunMissing(
        Experiment experiment,
        IReadOnlyList<Job> jobs,
        RunStore store,
        int threads,
        bool fresh,
        Screen screen
    )
    {
        MissingRuns missingRuns = new MissingRuns(experiment, jobs, store).Begin(screen.TellNow);
        Job[] missing = [.. fresh ? jobs : missingRuns.Missing];
        screen.TellNow(
            $"{experiment.Plan.Name}: {Words.Count(jobs.Count, SweepNotes.NounFor(experiment.Plan.Solves()))}, "
                + $"{jobs.Count - missing.Length} stored, {missing.Length} to do; "
                + $"engine {Words.Of(experiment.Engine)}, {Words.Count(threads, "job")}"
        );

        using CancellationTokenSource interrupt = new();
        using PosixSignalRegistration ctrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            interrupt.Cancel();
        });
        if (missing.Length == 0)
            return false;
        SweepProgress progress = new(missing, experiment.Engine, threads, screen);
        progress.Watch(observer => new SweepRunner(experiment, store, threads).Run(missing, observer, interrupt.Token));
        return progress.AnyFailed;
    }

    private static void FinishWithoutReport(Results results, RunStore store, Shard? shard, Screen screen)
    {
        if (results.Plan.Solves())
        {
            WorstCaseReport.WriteSolutions(results, store.Folder).RemoveOutdated();
            screen.Add($"{StatusCommand.Tally(results)}. Solutions: {Path.Combine(store.Folder, "solutions.csv")}");
        }
        else
        {
            SweepReport.WriteRuns(results, store.Folder).RemoveOutdated();
            screen.Tell(SweepWarnings.OfFirstMembers(results).Select(warning => $"warning: {warning}"), "warning");

            // The report may be written later on a machine that has no solver.
            new SweepProofs(store, new SmtProver()).ProveMissing(results.Plan, shard);
            screen.Add($"{StatusCommand.Tally(results)}. Runs: {Path.Combine(store.Folder, "runs.csv")}");
        }

        screen.Print();
    }

    private static void WarnOfIdleCells(Experiment experiment, Screen screen)
    {
        string[] idle =
        [
            .. experiment
                .Setups.Where(setup => setup.Variant is IRelationVariant && setup.AffordableComparisons < 1)
                .Select(setup => setup.Cell.ToString()),
        ];
        if (idle.Length > 0)
        {
            screen.TellNow(
                "warning: the budget cannot pay for one comparison, so these runs end with their first population: "
                    + Words.List(idle, 3, "; ")
            );
        }
    }

    private static int ShowGrid(Experiment experiment, IReadOnlyList<Job> jobs, Screen screen)
    {
        IReadOnlyList<Cell> cells = [.. experiment.Setups.Select(setup => setup.Cell)];
        IEnumerable<TableCell[]> rows =
            from cell in cells
            select new TableCell[]
            {
                cell.Game.Label,
                $"{cell.Players}",
                cell.Variant.Label,
                cell.Skipped is { } reason
                    ? $"skipped: {reason}"
                    : $"{cell.Seeds.Values.Count} (seeds {Words.List(cell.Seeds.ToString().Split(", "))})",
            };
        string noun = SweepNotes.NounFor(experiment.Plan.Solves());
        screen.Add(
            $"{Words.Count(jobs.Count, noun)} to do from {Words.Count(cells.Count, "cell")}, "
                + $"{cells.Count(cell => cell.Skipped is not null)} of them skipped."
        );

        // An instance of a sweep of solve has no seeds.
        Table grid = experiment.Plan.Solves()
            ? Table.Data("", ["Game", "Players", "Question"], rows.Select(row => row[..3]))
            : Table.Data("", ["Game", "Players", "Variant", "Runs"], rows);
        screen.AddTable(grid, "cell");
        screen.Print();
        return ExitCode.Done;
    }
}
