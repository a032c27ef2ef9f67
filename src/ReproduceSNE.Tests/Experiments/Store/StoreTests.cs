using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Tests.Experiments.Running;

namespace ReproduceSNE.Tests.Experiments.Store;

public class StoreTests : Sandbox
{
    private const string Basic = "games: [{ game: minimum-effort, players: 4 }]\nvariants: [a-crde]\n";

    [Fact]
    public void NarrowedSweep_ReusesItsRuns_AndDropsTheRest()
    {
        Run(Basic + "search: { f: [0.4, 0.8] }").Ok();
        string[] times = [.. Runs().Skip(10).Select(run => run["cpu_seconds"])];
        AssertToDo(2, Run(Basic + "search: { f: [0.8] }\nseeds: 1..12"));
        Assert.All(Runs(), run => Assert.Equal("0.8", run["f"]));
        Assert.Equal(times, Runs().Take(10).Select(run => run["cpu_seconds"]));
    }

    [Theory]
    [InlineData("stop: { distance: 0.1 }")]
    [InlineData("stop: { evaluations: 1e9 }")]
    [InlineData("stop: { generations: 99 }")]
    [InlineData("search: { bounds: reflect }")]
    public void ChangedSetting_IsRunAgain(string change)
    {
        Run(Basic).Ok();
        AssertToDo(10, Run(Basic + change));
    }

    [Fact]
    public void ChangedGameFile_IsRunAgain()
    {
        const string Manifest = "games: [g.yaml]\nvariants: [a-crde]";
        Write("g.yaml", "players: 2\nbounds: [0, 1]\npayoff: s[i]\nequilibrium: 1\n");
        AssertToDo(10, Run(Manifest));
        Write("g.yaml", Read("g.yaml").ReplaceLineEndings("\r\n"));
        AssertToDo(0, Run(Manifest));
        Write("g.yaml", Read("g.yaml").Replace("s[i]", "2 * s[i]", StringComparison.Ordinal));
        AssertToDo(10, Run(Manifest));
    }

    [Fact]
    public void OtherEngine_IsTimedAnew()
    {
        Run(Basic).Ok();
        AssertToDo(10, Run(Basic, "out", "--engine", "reference", "--report"));
        Assert.Contains("engine reference", Read("out/tables/time.md"), StringComparison.Ordinal);
        AssertToDo(0, Run(Basic));
        Assert.All(Runs(), run => Assert.Equal("auto", run["engine"]));
    }

    [Fact]
    public void Fresh_Recomputes_AndKeepsTheUsersFiles()
    {
        Run(Basic, "out", "--report").Ok();
        string[] own =
        [
            Write("out/notes.txt", "x"),
            Write("out/tables/mine.csv", "x"),
            Write("out/store/mine.txt", "x"),
        ];
        AssertToDo(10, Run("games: [nessah-tian-1]\nvariants: [a-crde]", "out", "--fresh", "--report"));
        AssertToDo(10, Run("games: [nessah-tian-1]\nvariants: [a-crde]", "out", "--fresh", "--report"));
        Assert.All(own, path => Assert.True(File.Exists(path)));
        string[] figures = Directory.GetFiles(At("out/figures"));
        Assert.DoesNotContain(figures, path => path.Contains("minimum-effort", StringComparison.Ordinal));
    }

    [Fact]
    public void DamagedRecord_IsNeverCounted_AndHarmsNoOther()
    {
        Run(Basic).Ok();
        string[] whole = RunsWithoutTimes();
        byte[] log = File.ReadAllBytes(Directory.GetFiles(At("out/store"), "*.runs").Single());
        SeededRandom random = new(1);
        for (int trial = 0; trial < 30; trial++)
        {
            int cut = random.Next(log.Length - 1),
                flip = Array.IndexOf(log, (byte)'.', cut / 2);
            byte[] damaged = trial % 2 == 0 ? log[..cut] : [.. log[..flip], (byte)'0', .. log[(flip + 1)..]];
            Array.ForEach(Directory.GetFiles(At("out/store"), "*.runs"), File.Delete);
            File.WriteAllBytes(At("out/store/0.runs"), damaged);
            AssertToDo(trial % 2 == 0 ? 10 - log[..(cut + 1)].Count(value => value == '\n') : 1, Run(Basic));
            Assert.Equal(whole, RunsWithoutTimes());
        }
    }

    [Fact]
    public void FolderOfFormat1_Opens()
    {
        CopyFolder(Fixture("format-1"), "old");
        string before = Read("old/runs.csv");
        Assert.Contains("13 done, 3 failed, 4 missing", Sne("status", At("old")).Ok().Out, StringComparison.Ordinal);
        Sne("report", At("old")).Ok();
        Assert.Equal(before, Read("old/runs.csv"));
        Assert.True(File.Exists(At("old/figures/cloud.png")));
    }

    [Fact]
    public void FolderOfANewerFormat_IsRefused_AndLeftUntouched()
    {
        Write("out/store/format.json", "{\"format\":4}");
        Write("out/store/a.runs", "later");
        Run(Basic, "other").Ok();
        Run(Basic, "out", "--fresh").Refused("format 4", "newer sne");
        Sne("report", At("out")).Refused("format 4");
        Sne("merge", At("other"), "--out", At("out")).Refused("format 4");
        Assert.Equal(2, Directory.GetFiles(At("out"), "*", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void Shards_MergeToTheWholeSweep_AndAPartSaysSo()
    {
        Run(RunTests.Sweep, "whole").Ok();
        Run(RunTests.Sweep, "1", "--shard", "1/3", "--report").Ok();
        Run(RunTests.Sweep, "2", "--shard", "2/3", "--engine", "vector").Ok();
        Run(RunTests.Sweep, "3", "--shard", "3/3").Ok();
        Assert.Equal(76, Runs("1").Count + Runs("2").Count + Runs("3").Count);
        Assert.Contains("partial", Read("1/report.md").Split('\n')[4], StringComparison.Ordinal);

        Sne("merge", At("3"), At("1"), At("2"), At("1"), "--out", At("all")).Ok();
        Assert.Equal(RunsWithoutTimes("whole"), RunsWithoutTimes("all"));
        Assert.Contains("a-crde (auto),a-crde (vector)", Read("all/tables/time.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void Shards_AreBalancedByExpectedCost()
    {
        double[] loads =
        [
            .. Shard
                .Split(Manifest.Load(Path.Combine(Repository, "experiments/paper.yaml"), Engine.Auto).Jobs(), 7)
                .Select(part => part.Sum(job => job.Setup.ExpectedCost(Engine.Auto))),
        ];
        Assert.InRange(loads.Max() / loads.Min(), 1, 1.01);
    }

    [Theory]
    [InlineData(Engine.Auto, "NPA-CrDE", 150)]
    [InlineData(Engine.Reference, "A-CrDE", 15)]
    public void ExpectedCost_PutsThePapersLongestCellFirst(Engine engine, string variant, int players)
    {
        // With a budget in evaluations, A-CrDE has the generations to be the longest on the reference engine.
        string paper = File.ReadAllText(Path.Combine(Repository, "experiments/paper.yaml")).Split("report:")[0];
        string manifest = Write("m.yaml", paper.Replace("payoffs: 2e9", "evaluations: 2e9", StringComparison.Ordinal));
        Cell first = Manifest.Load(manifest, engine).Setups.MaxBy(setup => setup.ExpectedCost(engine))!.Cell;
        Assert.Equal((variant, players), (first.Variant.Label, first.Players));
    }

    [Fact]
    public void Merge_RefusesWhatDisagrees()
    {
        Run(Basic, "a").Ok();
        Run(Basic + "search: { f: 0.6 }", "b").Ok();
        Sne("merge", At("a"), At("b"), "--out", At("all")).Refused("disagrees");

        Run(Basic, "c").Ok();
        ReproduceSNE.Experiments.Store.RunStore store = new(At("c"));
        using (var log = store.NewLog())
            log.Append(store.ReadRecords().Values.First() with { Generations = 12345 });
        Sne("merge", At("a"), At("c"), "--out", At("all")).Refused("seed", "disagrees");
        Assert.False(Directory.Exists(At("all")));
    }

    private static void AssertToDo(int runs, Outcome outcome) =>
        Assert.Contains($", {runs} to do", outcome.Ok().Error, StringComparison.Ordinal);
}
