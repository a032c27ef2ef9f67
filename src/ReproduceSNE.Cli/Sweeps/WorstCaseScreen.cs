using ReproduceSNE.Analysis.WorstCases;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>A sweep of solve on the terminal.</summary>
internal static class WorstCaseScreen
{
    private const int MaxFailuresShown = 10;

    public static void Show(WorstCaseReport report, Results results, string folder, Screen screen)
    {
        foreach (string share in report.Shares)
            screen.Add(share);
        screen.Add(WorstCaseReport.Scope);
        foreach (string warning in report.Warnings)
            screen.Tell($"warning: {warning}");
        foreach ((Table table, string noun) in new[] { (report.Sizes, "row"), (report.Extremes, "example") })
        {
            screen.Add();
            screen.AddTable(table, noun);
        }

        screen.Add();
        screen.Add($"{Tally(results)}. Report: {Path.Combine(folder, "report.html")}");
        screen.Print();
    }

    public static void ShowStatus(Results results, Terminal terminal)
    {
        terminal.Say($"{results.Plan.Name}: {Tally(results)}");
        SolvedInstance[] failed = [.. SolvedInstance.In(results).Where(instance => instance.Run.Error is not null)];
        foreach (SolvedInstance instance in failed.Take(MaxFailuresShown))
            terminal.Say($"failed: {instance}: {instance.Run.Error}");
        if (failed.Length > MaxFailuresShown)
            terminal.Say("The error column of solutions.csv has the other failures.");
    }

    public static string Tally(Results results)
    {
        int open = results.Cells.Sum(cell => cell.Runs.Count(run => run.Solution is { IsComplete: false }));
        return $"{results.Done - open} done, {(open > 0 ? $"{open} to try again, " : "")}{results.Failed} failed, "
            + $"{results.Missing} missing of {Words.Count(results.Total, "instance")}";
    }
}
