using System.Collections.Concurrent;
using System.Text.Json;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Store;
using Xunit.Abstractions;

namespace ReproduceSNE.Tests.Experiments.Store;

/// <summary>
/// Kills and write faults at seeded moments of run, merge and report. <c>make soak</c> sets SNE_SOAK_FAULTS to 1,000.
/// </summary>
[Trait("Needs", "Tools")]
public class SoakTests(ITestOutputHelper log) : FaultySandbox
{
    private const string Sweep =
        "games: [{ game: minimum-effort, players: 4 }]\nvariants: [a-crde, npa-crde]\nseeds: 1..30\n";
    private const int MaxFaultsInARow = 3;

    private static readonly int Wanted =
        int.TryParse(Environment.GetEnvironmentVariable("SNE_SOAK_FAULTS"), out int count) ? count : 24;
    private static readonly string[] Faults =
        ["kill", "kill", "kill", "kill", "full", "quota", "fsync", "close", "rename"];

    private readonly ConcurrentQueue<string> met = [];
    private Dictionary<RunId, RunRecord> truth = [];
    private string[] trueRows = [];
    private volatile bool hasFailed;

    /// <summary>Two series run side by side, each with its own seed, its own folders and half of the faults.</summary>
    [Fact]
    public async Task NoRunIsLostOrChanged()
    {
        Run(Sweep, "whole").Ok();
        truth = Records("whole");
        trueRows = RunsWithoutTimes("whole");
        await Task.WhenAll(Task.Run(() => Soak(15, Wanted / 2)), Task.Run(() => Soak(16, Wanted - (Wanted / 2))));

        IEnumerable<string> kinds = met.Order(StringComparer.Ordinal)
            .CountBy(kind => kind)
            .Select(kind => $"{kind.Value} {kind.Key}");
        log.WriteLine($"{met.Count} faults: {string.Join(", ", kinds)}");
        Assert.Equal(Wanted, met.Count);
    }

    // This process has cleared the folder before, and so does not clear it again when it writes a file there.
    [Fact]
    public void FileOfAKillBeforeTheFormatIsStored_IsRemovedByTheNextRun()
    {
        const string Small = "games: [nessah-tian-1]\nvariants: [npa-crde]\nseeds: 1\n";
        Run(Small, "out").Ok();
        Directory.Delete(At("out"), recursive: true);
        SneWithFault("kill", 1, "out", "run", At("m.yaml"), "--out", At("out"), "--no-report");
        Assert.Contains("format.json", Assert.Single(PendingFiles("out")), StringComparison.Ordinal);
        Run(Small, "out").Ok();
        Assert.Empty(PendingFiles("out"));
    }

    private static void AssertWhole(string path)
    {
        string text = File.ReadAllText(path);
        string ending = Path.GetExtension(path) switch
        {
            ".png" => "IEND",
            ".pdf" => "%%EOF",
            ".svg" => "</svg>",
            ".html" => "</html>",
            ".json" or ".origin" => "}",
            _ => "\n",
        };
        string tail = text[Math.Max(0, text.Length - 12)..];
        Assert.True(tail.Contains(ending, StringComparison.Ordinal), $"{path} is cut short");
    }

    private static string Text(RunRecord record) => JsonSerializer.Serialize(record, StoreJson.Default.RunRecord);

    private Dictionary<RunId, RunRecord> Records(string folder) => new RunStore(At(folder)).ReadRecords();

    private void Soak(long seed, int faults)
    {
        Series series = new(new SeededRandom(seed)) { FaultsLeft = faults };
        string a = $"a-{seed}";
        string b = $"b-{seed}";
        string merged = $"merged-{seed}";
        try
        {
            while (series.FaultsLeft > 0 && !hasFailed)
            {
                // Each number is about how many file operations the command makes.
                Survive(series, 55, a, "run", At("m.yaml"), "--out", At(a), "--shard", "1/2", "--no-report");
                Survive(series, 55, b, "run", At("m.yaml"), "--out", At(b), "--shard", "2/2", "--no-report");
                Survive(series, 200, merged, "merge", At(a), At(b), "--out", At(merged));
                Survive(series, 130, merged, "report", At(merged));
                Assert.Equal(trueRows, RunsWithoutTimes(merged));
                foreach (string folder in new[] { a, b, merged })
                    Directory.Delete(At(folder), recursive: true);
            }
        }
        catch
        {
            hasFailed = true;
            throw;
        }
    }

    /// <summary>Runs a command into some faults, and then undisturbed.</summary>
    private void Survive(Series series, int operations, string folder, params string[] command)
    {
        for (int attempt = 0; attempt < MaxFaultsInARow && series.FaultsLeft > 0; attempt++)
        {
            string fault = Faults[series.Random.Next(Faults.Length)];
            int moment = 1 + series.Random.Next(operations >> attempt);
            Dictionary<RunId, RunRecord> before = Records(folder);
            bool opened = new RunStore(At(folder)).HasPlan;
            Outcome outcome = SneWithFault(fault, moment, folder, command);

            string ending = Ending(fault, outcome);
            string expected = fault == "kill" ? KilledByFault : FailedAtFault;
            string message = $"{command[0]} in {folder}, {fault} at {moment}: {ending}\n{outcome.Error}";
            Assert.True(ending == expected || ending == MetNoFault, message);
            AssertUnharmed(folder, before, opened);
            if (ending == MetNoFault)
                break;
            if (fault != "kill")
                Assert.Empty(PendingFiles(folder));
            series.FaultsLeft--;
            met.Enqueue($"{fault} in {command[0]}");
        }

        Dictionary<RunId, RunRecord> survivors = Records(folder);
        Sne(command).Ok();
        AssertUnharmed(folder, survivors, opened: true);
        Assert.Empty(PendingFiles(folder));
    }

    private void AssertUnharmed(string folder, Dictionary<RunId, RunRecord> before, bool opened)
    {
        // Whole records are compared, so that a run that was lost and done again shows by its time.
        Dictionary<RunId, RunRecord> now = Records(folder);
        Assert.All(before, run => Assert.Equal(Text(run.Value), Text(now[run.Key])));
        Assert.All(now, run =>
            Assert.Equal(Text(truth[run.Key] with { CpuSeconds = run.Value.CpuSeconds }), Text(run.Value))
        );
        if (opened)
            Sne("status", At(folder)).Ok();
        if (File.Exists(At($"{folder}/runs.csv")))
        {
            Assert.Equal(now.Count, Runs(folder).Count);
            Assert.Empty(RunsWithoutTimes(folder).Except(trueRows));
        }

        string[] files = Directory.Exists(At(folder))
            ? Directory.GetFiles(At(folder), "*", SearchOption.AllDirectories)
            : [];
        Assert.All(files.Where(path => Path.GetExtension(path) is not (".runs" or ".tmp")), AssertWhole);
    }

    private sealed record Series(SeededRandom Random)
    {
        public int FaultsLeft { get; set; }
    }
}
