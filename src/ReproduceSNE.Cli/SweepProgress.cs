using System.Diagnostics;
using Spectre.Console;

namespace ReproduceSNE.Cli;

/// <summary>A bar with the time left on a terminal; in a log, a plain line now and then.</summary>
internal sealed class SweepProgress(IReadOnlyList<Job> jobs, Engine engine, Terminal terminal)
{
    private const int MaxFailuresShown = 10;

    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(5);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly double totalCost = jobs.Sum(job => job.Setup.ExpectedCost(engine));
    private readonly List<string> failures = [];
    private TimeSpan lastLogged;
    private double doneCost;
    private int done;

    private string Text =>
        $"{done} of {jobs.Count} runs, {Format(clock.Elapsed)} elapsed"
        + (
            done == 0 || done == jobs.Count
                ? ""
                : $", about {Format(clock.Elapsed * Math.Min(1e6, (totalCost - doneCost) / doneCost))} left"
        );

    /// <summary>Calls <paramref name="sweep"/> with the action to take on each finished run.</summary>
    public void Watch(Action<Action<Job, RunRecord>> sweep)
    {
        if (terminal.IsInteractive)
            WithBar(sweep);
        else
            sweep((job, record) => Log(job, record));
        terminal.Tell(Text);
        failures.ForEach(terminal.Tell);
    }

    private static string Format(TimeSpan time) =>
        time.TotalSeconds < 100 ? $"{time.TotalSeconds:0} s"
        : time.TotalMinutes < 100 ? $"{time.TotalMinutes:0} min"
        : $"{time.TotalHours:0.0} h";

    private void WithBar(Action<Action<Job, RunRecord>> sweep)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }
        );
        console
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask bar = context.AddTask(Text, maxValue: totalCost);
                using Timer refresh = new(_ => (bar.Value, bar.Description) = (doneCost, Text), null, 0, 200);
                sweep(Count);
            });
    }

    private void Log(Job job, RunRecord record)
    {
        Count(job, record);
        if (clock.Elapsed - lastLogged < LogInterval)
            return;
        lastLogged = clock.Elapsed;
        terminal.Tell(Text);
    }

    private void Count(Job job, RunRecord record)
    {
        doneCost += job.Setup.ExpectedCost(engine);
        done++;
        if (record.Error is not null && failures.Count < MaxFailuresShown)
            failures.Add($"failed: {job.Setup.Cell}, seed {job.Seed}: {record.Error}");
    }
}
