using System.Diagnostics;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Sweeps;
using Spectre.Console;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>
/// On a terminal, shows a bar with the time left. In a log, writes a plain line now and then,
/// whether or not a run has finished.
/// </summary>
internal sealed class SweepProgress(IReadOnlyList<Job> jobs, Engine engine, int threads, Screen screen) : ISweepObserver
{
    private const int MaxLogLines = 6;

    private static readonly TimeSpan RedrawInterval = TimeSpan.FromMilliseconds(250);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Forecast forecast = new(jobs, engine, Math.Min(threads, jobs.Count));
    private readonly SweepNotes notes = new();
    private int done;
    private int linesLogged;

    public bool AnyFailed => notes.AnyFailed;

    private double Now => clock.Elapsed.TotalSeconds;

    /// <summary>
    /// Lines come after about 5 s, 30 s, 3 min, 18 min, 2 h and 11 h, which leaves the screen to the answer.
    /// With <c>--all</c> they come every 5 s at first, and every 5 minutes in a sweep of hours.
    /// </summary>
    private TimeSpan LogInterval =>
        TimeSpan.FromSeconds(screen.ShowsAll ? Math.Clamp(Now / 10, 5, 300) : Math.Clamp(5 * Now, 5, 86_400));

    /// <summary>Runs <paramref name="sweep"/> and shows its progress, and then the notes on its runs.</summary>
    public void Watch(Action<ISweepObserver> sweep)
    {
        if (screen.IsInteractive)
            WithBar(sweep);
        else
            Repeating(Log, () => LogInterval, sweep);
        screen.TellNow(Status().Text);
        foreach (string note in notes.Lines())
            screen.TellNow(note);
    }

    public void Started(Job job)
    {
        lock (gate)
            forecast.Started(job, Now);
    }

    public void Finished(Job job, RunRecord record, string? output)
    {
        lock (gate)
        {
            forecast.Finished(job, Now);
            notes.Add(job, record, output);
            done++;
        }
    }

    private static string Format(double seconds) =>
        seconds switch
        {
            < 100 => $"{seconds:0} s",
            < 6000 => $"{seconds / 60:0} min",
            _ => $"{seconds / 3600:0.0} h",
        };

    private (string Text, double Share) Status()
    {
        lock (gate)
        {
            string noun = SweepNotes.NounFor(jobs[0].Setup.Cell.Solves());
            string text = $"{done} of {jobs.Count} {noun}s, {Format(Now)} elapsed";
            if (done == jobs.Count)
                return (text, 1);
            return forecast.SecondsLeft(Now) is { } left
                ? ($"{text}, about {Format(Math.Max(left, 1))} left", Now / (Now + left))
                : ($"{text}, time left not yet known", 0);
        }
    }

    private void Log()
    {
        if (screen.ShowsAll || linesLogged++ < MaxLogLines)
            screen.TellNow(Status().Text);
    }

    private void WithBar(Action<ISweepObserver> sweep)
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
                ProgressTask bar = context.AddTask(Status().Text, maxValue: 1);
                Repeating(() => Redraw(bar), () => RedrawInterval, sweep);
            });
    }

    private void Redraw(ProgressTask bar)
    {
        (string text, double share) = Status();
        bar.Description = text;
        bar.Value = Math.Min(share, 0.99);
    }

    private void Repeating(Action show, Func<TimeSpan> interval, Action<ISweepObserver> sweep)
    {
        using ManualResetEventSlim ended = new();
        Task showing = Task.Factory.StartNew(
            () =>
            {
                while (!ended.Wait(interval()))
                    show();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            sweep(this);
        }
        finally
        {
            ended.Set();
            Task.WaitAny(showing);
        }
    }
}
