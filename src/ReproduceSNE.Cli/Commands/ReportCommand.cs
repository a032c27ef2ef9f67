using ReproduceSNE.Analysis.Benchmarking;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Analysis.WorstCases;
using ReproduceSNE.Cli.Sweeps;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Experiments.Proving;
using ReproduceSNE.Proofs;

namespace ReproduceSNE.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = Arguments.Folder();
        Option<bool> all = Screen.AllOption();
        Command command = new("report", "Write tables, figures and the report from stored runs; runs nothing")
        {
            folder,
            all,
        };
        command.SetAction(parsed =>
        {
            RunStore store = new(parsed.GetRequiredValue(folder));
            Results results = Results.Of(store);
            store.RemoveAbandonedFiles();
            Write(results, store, new Screen(terminal, parsed.GetValue(all)));
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>
    /// Writes the report and prints its answer: the worst cases of a sweep of solve, the ranking of a benchmark, or
    /// else, after making the proofs that are missing, what the sweep shows.
    /// </summary>
    public static void Write(Results results, RunStore store, Screen screen)
    {
        if (results.Plan.Solves())
        {
            WorstCaseReport findings = WorstCaseReport.Write(results, store.Folder);
            WorstCaseScreen.Show(findings, results, store.Folder, screen);
            return;
        }

        if (BenchmarkSetting.Of(results.Plan) is { } setting)
        {
            VariantCosts[] costs = VariantCosts.Of(results, setting);
            BenchmarkRanking ranking = new(setting, costs, BaselineFile.Bundled.Read(setting));
            BenchmarkReport.Write(ranking, results, store.Folder);
            RankingScreen.Add(screen, ranking, store.Folder);
        }
        else
        {
            new SweepProofs(store, new SmtProver()).ProveMissing(results.Plan);
            SweepScreen.Add(screen, SweepReport.Write(results, store));
            screen.Add($"{StatusCommand.Tally(results)}. Report: {Path.Combine(store.Folder, "report.html")}");
        }

        screen.Print();
    }
}
