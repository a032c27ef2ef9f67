using System.Diagnostics;

namespace ReproduceSNE.Tests.Support;

/// <summary>A failed soak must say how the process ended.</summary>
[Trait("Needs", "Tools")]
public class FaultySandboxTests : FaultySandbox
{
    [Theory]
    [InlineData("true", MetNoFault)]
    [InlineData("exit 1", "exit code 1, before any fault")]
    [InlineData("kill -KILL $$", "killed by SIGKILL, before any fault")]
    [InlineData("kill -SEGV $$", "crashed with SIGSEGV, before any fault")]
    [InlineData("kill -TERM $$", "ended by signal 15, before any fault")]
    [InlineData("exec perl -e 'rename \"a\", $ENV{FAULT_FOLDER}'", KilledByFault)]
    public void Endings_AreToldApart(string script, string expected) =>
        Assert.Equal(expected, Ending("kill", ExecuteWithFault("kill", 1, "out", "sh", ["-c", script])));

    /// <summary>A report writes from many threads, and any of them may be the one that kills.</summary>
    [Fact]
    public void Kill_IsAnnounced_WhenOneThreadOvertakesAnother()
    {
        Execute("cc", "-pthread", "-rdynamic", Fixture("overtaken.c"), "-o", "overtaken").Ok();
        Outcome outcome = ExecuteWithFault("kill", 1, "out", At("overtaken"), []);
        Assert.Equal((KilledByFault, "overtaken"), (Ending("kill", outcome), outcome.Out));
    }

    [Fact]
    public void Hang_IsReported_WithItsStacksAndChildren()
    {
        Write("m.yaml", "games: [nessah-tian-1]\nvariants: [{ variant: v, command: [sh, v.sh] }]\nseeds: 1");
        Write("v.sh", "touch started; exec sleep 600");
        Process sne = Start("dotnet", [Program, "run", "m.yaml", "--no-report"]);
        SpinWait.SpinUntil(() => sne.HasExited || File.Exists(At("started")), TimeSpan.FromMinutes(5));
        string message = Assert.Throws<TimeoutException>(() => Finish(sne, TimeSpan.FromSeconds(1))).Message;
        Assert.Matches(@"(?s)--no-report hung for 1 s.*\bat ReproduceSNE\.Experiments\..*sleep 600", message);
    }
}
