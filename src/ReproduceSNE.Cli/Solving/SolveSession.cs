using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Proofs;

namespace ReproduceSNE.Cli.Solving;

/// <summary>One <c>solve</c> or <c>verify</c>: it keeps the time, shows progress, and delivers the answer.</summary>
internal sealed class SolveSession(Terminal terminal, TimeSpan time) : IDisposable
{
    /// <summary>The wait for an answer after the limit. It is bounded, as a game's code may never return.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan FirstProgress = TimeSpan.FromSeconds(3);

    /// <summary>They come at growing intervals, so that the answer keeps its room on the screen.</summary>
    private const int ProgressLines = 4;

    /// <summary>How much of what the user's code printed is shown with an answer, and with an error.</summary>
    private const int PrintedWithAnswer = 4;
    private const int PrintedWithError = 12;

    private const int MaxPagePhrase = 200;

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

    public required bool ShowsAll { get; init; }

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

        // Without text, standard output is for the JSON alone.
        Screen screen = new(terminal with { Out = terminal.Error }, ShowsAll);
        int printedLines = PrintedWithError;
        try
        {
            Answer answer = Await(work);
            if (interrupted)
            {
                terminal.Tell("error: interrupted");
                return ExitCode.Interrupted;
            }

            printedLines = PrintedWithAnswer;
            if (PrintsJson)
                terminal.Out.WriteLine(Json.Text(answer.Json(), indented: false));
            if (PrintsText)
            {
                screen = new Screen(terminal, ShowsAll);
                AnswerScreen.Add(screen, answer.Text(screen.Brief));
            }

            if (Folder is not null && answer.Page is not null)
                screen.Tell(WriteFolder(Folder, answer));
            return answer.ExitCode;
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
            AddPrinted(screen, games.Finish(), printedLines);
            screen.Print();
        }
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
        double growth = Math.Max(2, Math.Pow((time + Grace) / FirstProgress, 1.0 / ProgressLines));
        TimeSpan nextProgress = FirstProgress;
        int told = 0;
        while (!worker.Join(Wait()))
        {
            if (limit.Elapsed >= time + Grace)
            {
                string cause = $"there was no answer within {time.TotalSeconds} seconds; --seconds allows more";
                throw new RunFailedException(cause);
            }

            if (limit.Elapsed < nextProgress || told == ProgressLines)
                continue;
            terminal.Tell($"{limit.Elapsed.TotalSeconds:0} s of at most {time.TotalSeconds}: {activity}");
            nextProgress = ++told < ProgressLines ? nextProgress * growth : time + Grace;
        }

        // A plug-in's exception is the user's to see, without our stack.
        if (failure is InputException or UndefinedPayoffException or IOException or UnauthorizedAccessException)
            ExceptionDispatchInfo.Throw(failure);
        return answer ?? throw new RunFailedException(Failure.Describe(failure!));

        TimeSpan Wait()
        {
            long end = Math.Min(nextProgress.Ticks, (time + Grace).Ticks);
            return TimeSpan.FromTicks(Math.Clamp(end - limit.Elapsed.Ticks, 0, FirstProgress.Ticks));
        }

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

    private void AddPrinted(Screen screen, string printed, int most)
    {
        string[] lines = printed.TrimEnd().ReplaceLineEndings("\n").Split('\n');
        if (lines is [""])
            return;
        int earlier = ShowsAll ? 0 : Math.Max(0, lines.Length - most);
        screen.Tell($"note: your code printed{(earlier > 0 ? " more, and at last" : "")}:");
        screen.Tell(lines.Skip(earlier).Select(line => $"  {line}"), "printed line");
        if (earlier > 0)
            screen.Omit("what your code printed before");
    }

    /// <summary>Gives a line that says what was written.</summary>
    private string WriteFolder(string folder, Answer answer)
    {
        AnswerText text = answer.Text(phrase => Ellipsis.InMiddle(phrase, MaxPagePhrase));
        string[] asked = prover is { Files.Count: > 0 }
            ? ["The folder proof has the questions to the prover as SMT-LIB files, which any solver can check."]
            : [];
        string page = answer.Page!(folder, text with { Qualifiers = [.. text.Qualifiers, .. asked] });
        int files = ProofFolder.Write(folder, prover?.Files ?? []);
        string proofs = files > 0 ? $", and {Words.Count(files, "SMT-LIB file")} in {ProofFolder.In(folder)}" : "";
        return $"Wrote {page}{proofs}";
    }
}
