using System.Text.RegularExpressions;
using ReproduceSNE.Tests.Experiments.Running;

namespace ReproduceSNE.Tests.Experiments.Slurm;

public class SlurmTests : Sandbox
{
    private const string Awkward = "o'ut $(touch hacked) 100%j";

    /// <summary>Logs its arguments, and runs the script at once for each index of the array.</summary>
    private const string Sbatch = """
        echo "$*" >> sbatch.log
        last=0; [[ $* =~ --array=0-([0-9]+) ]] && last=${BASH_REMATCH[1]}
        for ((task = 0; task <= last; task++)); do
          [[ $task == "$LOSE" ]] || SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=3 bash "${@: -1}" >> jobs.log 2>&1
        done
        echo "41;cluster"
        """;

    /// <summary>A variant whose second run in task 0 waits, so that this task is surely cancelled midway.</summary>
    private const string HoldsTheFirstTask = """
        read -r start
        if [ "$SLURM_ARRAY_TASK_ID" = 0 ] && [ ! -e holding ] && ! mkdir first-run; then
          touch holding
          sleep 600
        fi
        echo '{"call": "answer", "profiles": [[1, 2, 3]]}'
        read -r reply
        """;

    [UnixFact]
    [Trait("Needs", "Time")]
    public void Array_IsPackedBelowMaxArraySize_AndSubmittedAgainOnlyWhereMissing()
    {
        Run(RunTests.Sweep, "local").Ok();
        Outcome first = Submit(Sbatch, lose: "1");
        Assert.Equal(1, first.Code);
        Assert.Contains("packed into 3 tasks", first.Error, StringComparison.Ordinal);
        Submit(Sbatch).Ok();

        string[] calls = Read("sbatch.log").Trim().Split('\n');
        Assert.Matches("100%%j/slurm/%A_%a.log --array=0-2 --time=5 ", calls[0]);
        Assert.Matches("--time=5 --dependency=afterany:41 --wait ", calls[1]);
        Assert.Matches("--array=0-0 ", calls[2]);
        Assert.Equal(3, Regex.Count(Read("jobs.log"), " 0 stored.* 3 jobs"));
        Assert.Equal(RunsWithoutTimes("local"), RunsWithoutTimes(Awkward));
        Assert.False(File.Exists(At("hacked")));
    }

    [UnixFact]
    public void FailingSbatch_ExitsWith1()
    {
        Write("m.yaml", RunTests.Sweep);
        Outcome outcome = Submit("echo 'invalid partition' >&2; exit 1");
        Assert.Equal(1, outcome.Code);
        Assert.Contains("invalid partition", outcome.Error, StringComparison.Ordinal);
    }

    [UnixFact]
    public void ManifestEditedInTheQueue_IsNotRun()
    {
        Write("m.yaml", RunTests.Sweep);
        Assert.Equal(1, Submit("grep -q search m.yaml || printf '\\nsearch: { f: 0.9 }' >> m.yaml\n" + Sbatch).Code);
        Assert.Contains("changed after the job was submitted", Read("jobs.log"), StringComparison.Ordinal);
    }

    /// <summary>Run it under scripts/with-slurm.sh.</summary>
    [WithVariableFact("SNE_TEST_SLURM")]
    [Trait("Needs", "Tools")]
    public void RealSlurm_AfterACancelledTask_GivesTheLocalResult()
    {
        const string Sweep = """
            games: [{ game: minimum-effort, players: 3 }]
            variants: [a-crde, { variant: held, command: [sh, held.sh] }]
            seeds: 1..40
            """;
        Write("held.sh", HoldsTheFirstTask);
        Run(Sweep, "local").Ok();
        string[] submit = ["submit", At("m.yaml"), "--out", At(Awkward), "--tasks", "50", "--engine", "reference"];
        string job = Regex.Match(Sne(submit).Ok().Out, @"job (\d+): 4 of 4 shards").Groups[1].Value;
        WaitUntil(() => File.Exists(At("holding")));
        Execute("scancel", $"{job}_0").Ok();
        WaitUntil(() => Execute("squeue", "--noheader").Ok().Out.Length == 0);
        Assert.Contains("partial", Read($"{Awkward}/report.md"), StringComparison.Ordinal);

        Outcome again = Sne([.. submit, "--wait", "--", "--cpus-per-task=2"]).Ok();
        Assert.Contains("1 of 4 shards", again.Out, StringComparison.Ordinal);
        Assert.Equal(RunsWithoutTimes("local"), RunsWithoutTimes(Awkward));
        string logs = string.Concat(Directory.GetFiles(At($"{Awkward}/slurm"), "*.log").Select(File.ReadAllText));
        Assert.Equal((4, 1), (Regex.Count(logs, ", 1 job\n"), Regex.Count(logs, ", 2 jobs\n")));
        Assert.Matches(@"[1-9]\d* stored, [1-9]\d* to do; engine reference, 2 jobs", logs);
    }

    private static void WaitUntil(Func<bool> condition)
    {
        for (int attempt = 0; !condition(); attempt++, Thread.Sleep(100))
            Assert.True(attempt < 3000, "Slurm did not get there in five minutes");
    }

    private Outcome Submit(string sbatch, string lose = "")
    {
        Execute(
                "chmod",
                "+x",
                Write("bin/sbatch", "#!/bin/bash\n" + sbatch),
                Write("bin/scontrol", "#!/bin/bash\necho 'MaxArraySize            = 3'")
            )
            .Ok();
        return Finish(
            Start(
                "dotnet",
                [Program, "submit", "m.yaml", "--out", Awkward, "--tasks", "8", "--wait", "--", "--time=5"],
                ("PATH", $"{At("bin")}:{Environment.GetEnvironmentVariable("PATH")}"),
                ("LOSE", lose)
            )
        );
    }
}
