using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Proofs;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Cli.Solving;

/// <summary>What a command has found, in each form that it may be asked for.</summary>
internal sealed record Answer(string Title, Game Game, Concept Concept, IReadOnlyList<Check> Checks)
{
    public required Func<List<string>> Lines { get; init; }

    public bool ShowsAll { get; init; }

    public required Func<JsonObject> Json { get; init; }

    public int ExitCode { get; init; }

    /// <summary>Writes a page into a folder, and gives its path; null for the page of the game.</summary>
    public Func<string, string>? Page { get; init; }

    /// <summary>False if the payoffs are not fit to be drawn.</summary>
    public bool HasPage { get; init; } = true;
}

/// <summary>One <c>solve</c> or <c>verify</c>: it keeps the time, shows progress, and delivers the answer.</summary>
internal sealed class SolveSession(Terminal terminal, TimeSpan time) : IDisposable
{
    /// <summary>The wait for an answer after the limit. It is bounded, as a game's code may never return.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan ProgressEvery = TimeSpan.FromSeconds(3);

    private const int PrintedLines = 12;

    private readonly Countdown limit = new(time);
    private readonly List<IDisposable> signals = [];
    private SmtProver? prover;
    private volatile string activity = "working";
    private volatile bool interrupted;

    /// <summary>Null for no prover.</summary>
    public required string? ProverChoice { get; init; }

    public required string? Folder { get; init; }

    public required bool PrintsJson { get; init; }

    public required bool PrintsText { get; init; }

    public Countdown Time => limit;

    /// <summary>Null if the user wants none, or the game needs none.</summary>
    public Prover? ProverFor(Game game) => GameSolver.Enumerates(game) ? null : Prover();

    /// <summary>Null if the user wants none.</summary>
    public Prover? Prover() => ProverChoice is null ? null : StartProver(ProverChoice);

    /// <summary>Runs the work, and then ends the programs of the game and the variant.</summary>
    public int Run(GameArguments games, Func<Answer> work)
    {
        // A program that hangs is stopped, and its line named, before the wait for an answer ends.
        games.Patience = () => (time + (Grace / 2) - limit.Elapsed).TotalSeconds is > 1 and var left ? left : 1;
        try
        {
            return Run(work);
        }
        catch (VariantFailedException failure)
        {
            throw new RunFailedException(failure.Message);
        }
        catch (InconsistentPayoffsException noticed)
        {
            throw new RunFailedException($"the game is not deterministic: {noticed.Message}");
        }
        finally
        {
            ShowPrinted(games.Finish());
        }
    }

    public int Run(Func<Answer> work)
    {
        Answer answer = Await(work);
        if (interrupted)
        {
            terminal.Tell("error: interrupted");
            return ExitCode.Interrupted;
        }

        if (PrintsJson)
            PrintJson(answer);
        if (PrintsText)
            PrintText(answer);
        if (Folder is not null && answer.HasPage)
            WriteFolder(Folder, answer);
        return answer.ExitCode;
    }

    public void Dispose()
    {
        limit.Dispose();
        signals.ForEach(signal => signal.Dispose());
    }

    // A solver is a process of its own, and must be stopped before this one ends.
    private SmtProver StartProver(string choice)
    {
        foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
        {
            signals.Add(PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = !interrupted;
                interrupted = true;
                limit.End();
            }));
        }

        return prover = new SmtProver(choice) { Progress = step => activity = step };
    }

    private Answer Await(Func<Answer> work)
    {
        Answer? answer = null;
        Exception? failure = null;
        Thread worker = new(Work, maxStackSize: LargeStack.Bytes) { IsBackground = true };
        worker.Start();
        while (!worker.Join(Wait()))
        {
            if (limit.Elapsed >= time + Grace)
            {
                string cause = $"there was no answer within {time.TotalSeconds} seconds; --seconds allows more";
                throw new RunFailedException(cause);
            }

            terminal.Tell($"{limit.Elapsed.TotalSeconds:0} s of at most {time.TotalSeconds}: {activity}");
        }

        // A plug-in's exception is the user's to see, without our stack.
        if (failure is InputException or UndefinedPayoffException or IOException or UnauthorizedAccessException)
            ExceptionDispatchInfo.Throw(failure);
        return answer ?? throw new RunFailedException(Failure.Describe(failure!));

        TimeSpan Wait() =>
            TimeSpan.FromTicks(Math.Clamp((time + Grace - limit.Elapsed).Ticks, 0, ProgressEvery.Ticks));

        void Work()
        {
            try
            {
                answer = work();
            }
            catch (Exception error)
            {
                failure = error;
            }
        }
    }

    private void ShowPrinted(string printed)
    {
        string[] lines = printed.TrimEnd().ReplaceLineEndings("\n").Split('\n');
        if (lines is [""])
            return;
        terminal.Tell($"note: your code printed{(lines.Length > PrintedLines ? " more, and at last" : "")}:");
        foreach (string line in lines.TakeLast(PrintedLines))
            terminal.Tell($"  {line}");
    }

    private void PrintText(Answer answer)
    {
        Screen screen = new(terminal, answer.ShowsAll);
        List<string> lines = answer.Lines();
        for (int k = 0; k < lines.Count; k++)
        {
            string[] items = [.. lines.Skip(k + 1).TakeWhile(line => line.StartsWith(' '))];
            screen.Add(lines[k]);
            screen.Add(items, "line");
            k += items.Length;
        }

        screen.Print();
    }

    private void PrintJson(Answer answer) => terminal.Out.WriteLine(Json.Text(answer.Json(), indented: false));

    private void WriteFolder(string folder, Answer answer)
    {
        string page =
            answer.Page?.Invoke(folder)
            ?? GamePage.Write(folder, answer.Title, answer.Game, answer.Concept, answer.Checks, answer.Lines());
        int files = ProofFolder.Write(folder, prover?.Files ?? []);
        string proofs = files > 0 ? $", and {Words.Count(files, "SMT-LIB file")} in {ProofFolder.In(folder)}" : "";
        terminal.Tell($"Wrote {page}{proofs}");
    }
}
