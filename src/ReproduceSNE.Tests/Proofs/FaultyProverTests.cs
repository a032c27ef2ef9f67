using System.Diagnostics;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Proofs;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Tests.Proofs;

/// <summary>Shell scripts stand in for solvers that fail.</summary>
public sealed class FaultyProverTests : Sandbox
{
    private const string Team = "players: 2; bounds: [0, 10]; payoff: min(s) - s[i]/2";

    /// <summary>Answers the two test questions rightly, and leaves the rest to the lines that follow.</summary>
    private const string PassesTheTest = """
        case $(cat) in
          *"above 1/2"*) echo unsat; exit;;
          *"is 3/7"*) echo sat; echo "((x (/ 3 7)))"; exit;;
        esac

        """;

    private const string TwoRoots = "(_ real_algebraic_number <1*x^2 + (-5*x) + 5, (1, 4)>)";

    private const string Hangs = PassesTheTest + """sleep 600 & echo $$ $! >> "$0.ids"; wait""";

    [Theory]
    [InlineData("echo unsat", "answered a test question wrongly")]
    [InlineData("echo sat; echo '((x 0))'", "answered a test question wrongly")]
    [InlineData("exit 1", "ended without an answer")]
    [InlineData("yes", "prints without end")]
    [InlineData(PassesTheTest + "kill -9 $$", "was killed")]
    [InlineData(PassesTheTest + "echo unknown", "could not decide")]
    [InlineData(PassesTheTest + "echo '(error \"line 3\")'; echo unsat", "answered '.error")]
    [InlineData(PassesTheTest + "echo sat; echo '((y1 oops'", "cannot be read")]
    [InlineData(PassesTheTest + $"echo sat; echo '((y1 {TwoRoots}) (y2 4))'", "cannot be read")]
    [InlineData(PassesTheTest + "echo sat; echo '((y1 3) (y2 4))'", "wrong when recomputed")]
    [InlineData(PassesTheTest + "echo sat; echo '((y1 11) (y2 11))'", "wrong when recomputed")]
    public void FaultySolver_ProvesNothing(string script, string reason)
    {
        if (OperatingSystem.IsWindows())
            return;
        SmtProver prover = new(Solver(script));
        Check attempt = prover.Verify(ProofGames.Parse(Team), [10, 10]);
        Assert.Equal(Verdict.NotRefuted, attempt.Verdict);
        Assert.Matches(reason, attempt.Obstacle);

        prover = new SmtProver(At("z3"));
        Solution solution = prover.Solve(ProofGames.Parse(Team));
        Assert.Equal((null, null, 0), (solution.Exists, solution.More, solution.Checks.Count));
        Assert.Matches(reason, Assert.Single(solution.Notes));
        Assert.Empty(prover.Files);
    }

    [Theory]
    [InlineData(Team, "was not found. To get z3")]
    [InlineData("players: 2; bounds: [1, 2]; payoff: log(s[i])", "use log")]
    [InlineData("players: 2; bounds: [1, 2]; payoff: pi*s[i]", "use pi")]
    [InlineData("players: 2; bounds: [1, 2]; payoff: s1^s2", "exponent")]
    [InlineData("players: 2; bounds: [1, sqrt(2)]; payoff: s[i]", "not fractions")]
    public void Obstacle_IsNamed(string game, string reason)
    {
        SmtProver prover = new(At("none"));
        Assert.Matches(reason, prover.Obstacle(ProofGames.Parse(game), Concept.Strong, ProofGames.Ample));
    }

    [UnixFact]
    public void Command_FallsBackOnTheSearch()
    {
        string[] verify = ["verify", "nessah-tian-1", "--profile", "1,-1", "--seconds", "900"];
        Outcome outcome = Sne([.. verify, "--prover", Solver("echo unsat")]).Ok();
        Assert.StartsWith("not-refuted", outcome.Out, StringComparison.Ordinal);
        Assert.Matches("No proof: z3 answered a test question wrongly.*apt install z3.*brew.*scoop", outcome.Out);
    }

    [UnixFact]
    public async Task SlowSolver_IsEndedWithItsChildren()
    {
        using CancellationTokenSource deadline = new();
        SmtProver prover = new(Solver(Hangs));
        Game game = ProofGames.Parse(Team);
        Task<Check> attempt = Task.Run(() =>
            prover.Verify(game, Concept.Strong, [10, 10], [0, 0], ProofGames.Ample, deadline.Token)
        );
        Await(() => Started().Length > 0);
        await deadline.CancelAsync();
        Assert.Contains("time limit", (await attempt).Obstacle, StringComparison.Ordinal);
        Await(() => !Started().Any(IsRunning));
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void SignalToSne_LeavesNoSolver(string signal)
    {
        if (!OperatingSystem.IsLinux())
            return;
        string[] verify = ["verify", "minimum-effort", "--profile", "10", "--seconds", "900"];
        Process sne = StartInterruptible(["dotnet", Program, .. verify, "--prover", Solver(Hangs)]);
        Await(() => Started().Length > 0);
        Execute("/bin/sh", "-c", $"kill -{signal} {sne.Id}").Ok();
        Finish(sne);
        Await(() => !Started().Any(IsRunning));
    }

    private static void Await(Func<bool> condition)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
            Assert.True(waited.Elapsed < TimeSpan.FromMinutes(2), "it never happened");
    }

    // An orphan stays a zombie until something reaps it, and then has no command line.
    private static bool IsRunning(string id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/cmdline").Length > 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private string[] Started() =>
        File.Exists(At("z3.ids")) ? Read("z3.ids").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries) : [];

    // A shell writes the file. If this process had it open for writing, another test's fork could inherit the
    // handle, and the system would then refuse to run the file.
    private string Solver(string script)
    {
        Execute("/bin/sh", "-c", """printf '#!/bin/sh\n%s\n' "$0" > z3 && chmod +x z3""", script).Ok();
        return At("z3");
    }
}
