using System.Diagnostics;
using ReproduceSNE.Experiments.Store;

namespace ReproduceSNE.Tests.Experiments.Running;

/// <summary>Real processes, stopped in the ways that real sweeps are.</summary>
public class SurvivalTests : Sandbox
{
    private const int Total = 600;
    private const string Sweep = "games: [{ game: minimum-effort, players: 6 }]\nvariants: [a-crde]\nseeds: 1..600\n";

    private static readonly string[] Command =
    [
        Program,
        "run",
        "m.yaml",
        "--out",
        "out",
        "--no-report",
        "--engine",
        "reference",
        "--jobs",
        "1",
    ];

    public SurvivalTests() => Run(Sweep, "whole").Ok();

    private int Stored => new RunStore(At("out")).ReadRecords().Count;

    [Fact]
    [Trait("Needs", "Time")]
    public void KilledAtManyMoments_TheSweepGoesOn()
    {
        SeededRandom random = new(6);
        int midway = 0;
        for (int kill = 0; kill < 16; kill++)
        {
            int before = Stored;
            using Process process = Start("dotnet", Command);
            if (kill % 4 == 0)
                Thread.Sleep(random.Next(300));
            else
                WaitForRuns(process, before + 1 + random.Next(15));
            process.Kill();
            process.WaitForExit();
            Assert.True(Stored >= before);
            midway += Stored > before && Stored < Total ? 1 : 0;
        }

        Assert.NotEqual(0, midway);
        AssertResumes();
    }

    [UnixFact]
    public void CtrlC_ExitsWith130_AndTheSweepGoesOn()
    {
        Process process = StartInterruptible(["dotnet", .. Command]);
        WaitForRuns(process, 1);
        Execute("bash", "-c", $"kill -INT {process.Id}").Ok();
        Outcome outcome = Finish(process);
        Assert.Equal(130, outcome.Code);
        Assert.Contains("the same command goes on", outcome.Error, StringComparison.Ordinal);
        AssertResumes();
    }

    [UnixFact]
    public void FullDisk_ExitsWith1_AndTheSweepGoesOn()
    {
        // A limit on the size of files fails a write midway, as a full disk does.
        // The runtime maps its compiled code from a file that would meet the limit too, so that is switched off.
        string[] limited = ["-c", "trap '' XFSZ; ulimit -f 20; exec dotnet \"$@\"", "-", .. Command];
        Outcome outcome = Finish(Start("bash", limited, ("DOTNET_EnableWriteXorExecute", "0")));
        Assert.True(outcome.Code == 1, outcome.Error);
        Assert.DoesNotContain("   at ", outcome.Error, StringComparison.Ordinal);
        Assert.InRange(Stored, 1, Total - 1);
        AssertResumes();
    }

    [Fact]
    public void TwoProcesses_ShareAFolder()
    {
        Process[] both = [Start("dotnet", Command), Start("dotnet", Command)];
        Assert.All(both, process => Finish(process).Ok());
        Assert.Equal(RunsWithoutTimes("whole"), RunsWithoutTimes());
        Assert.DoesNotContain(null, new RunStore(At("out")).ReadLogs());
    }

    private void WaitForRuns(Process process, int runs)
    {
        while (!process.HasExited && Stored < runs)
            Thread.Sleep(2);
    }

    private void AssertResumes()
    {
        int stored = Stored;
        Assert.Contains(
            $"{stored} stored, {Total - stored} to do",
            Run(Sweep, "out", "--engine", "reference").Ok().Error,
            StringComparison.Ordinal
        );
        Assert.Equal(RunsWithoutTimes("whole"), RunsWithoutTimes());
    }
}
