using System.Text.Json.Nodes;
using ReproduceSNE.Cli.Shell;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Tests.Cli.Commands;

/// <summary>Manifests with <c>solve</c> in place of <c>variants</c>.</summary>
public class SolveSweepTests : Sandbox
{
    private const string RandomTable = """
        players: 2
        parameters:
          size: 2
          bonus: 0
          weight: { file: weights.csv }
          A: "[[random(1, 9) / 3 for b in 1..size] for a in 1..size]"
          B: "[[random(1, 9) for b in 1..size] for a in 1..size]"
        strategies: 1..size
        payoffs:
          - weight[1] * A[s1][s2] + bonus * s1
          - weight[2] * B[s1][s2]
        """;

    private const string Tables = "games: [{ game: table.yaml, size: [3, 2], bonus: [0.1, 1], draw: 1..12 }]\n";

    private const string Cournot = """
        players: 2
        parameters: { c: 10 }
        bounds: [0, 100]
        payoffs: ["s1 * (90 - s1 - s2)", "s2 * (100 - c - s1 - s2)"]
        """;

    public SolveSweepTests()
    {
        Write("table.yaml", RandomTable);
        Write("weights.csv", "1\n2.5\n");
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("{ concept: [nash, super-strong] }")]
    [InlineData("{ factor: 1.25, max_size: 2 }")]
    public void EachExtreme_StandsAlone_AndGivesTheAnswerOfItsRow(string question)
    {
        Run($"{Tables}solve: {question}").Ok();
        File.Delete(At("table.yaml"));
        File.Delete(At("weights.csv"));
        Assert.InRange(Sne("report", At("out")).Ok().Out.Count(c => c == '\n'), 5, Screen.MaxLines);

        List<Dictionary<string, string>> extremes = Rows("out/tables/extremes.csv", "instance");
        Assert.True(extremes.Count >= 3);
        Assert.Equal(extremes.Count, Directory.GetFiles(At("out/extremes")).Length);
        foreach (Dictionary<string, string> extreme in extremes)
        {
            string[] words = extreme["To solve"].Split(' ');
            JsonNode answer = Sne(["solve", At($"out/{words[0]}"), .. words[1..], "--json"]).Ok().Json;
            Dictionary<string, string> row = Solutions().Single(each => extreme["Instance"] == Name(each));
            Assert.Equal(row["exists"], answer["exists"]!.ToJsonString());
            Assert.Equal(row["equilibria"], $"{answer["equilibria"]!.AsArray().Count}");
            Assert.Equal(row["nash"], $"{answer["nash"]!.AsArray().Count}");
            foreach (string key in new[] { "largest_k", "price_of_anarchy", "price_of_stability" })
                Assert.Equal(row[key], answer[key]?.ToJsonString() ?? "");
        }

        static string Name(Dictionary<string, string> row) =>
            $"{row["instance"]}, 2 players" + (row["question"] == "solve" ? "" : $", {row["question"]}");
    }

    [Fact]
    public void TheReport_HasTheShare_TheWorstPrice_AndTheSmallestWithNone()
    {
        string said = Run($"{Tables}solve:", "out", "--report").Ok().Out;
        ILookup<string, Dictionary<string, string>> rows = Solutions().ToLookup(row => row["exists"]);
        Assert.StartsWith($"table: {rows["true"].Count()} of 48 decided instances", said, StringComparison.Ordinal);
        double worst = rows["true"].Max(row => Number(row["price_of_anarchy"]));
        Dictionary<string, string> size = Rows("out/tables/sizes.csv", "players").Single();
        Assert.Equal(worst, Number(size["Worst price of anarchy"]));
        string smallest = rows["false"].First(row => row["size"] == "2")["instance"];
        Assert.Contains($": {smallest}, 2", Read("out/extremes/table-none.yaml"), StringComparison.Ordinal);
        Assert.Equal("""{"format":3}""", Read("out/store/format.json"));
        Sne("compare", At("out")).Refused("no variants to compare");

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void TheExample_FindsANashScheduleThatIsNotStrong()
    {
        string manifest = Path.Combine(Repository, "experiments/worst-cases.yaml");
        Sne("run", manifest, "--set", "jobs.draw=1..10", "--out", At("out")).Ok();
        JsonNode answer = Sne("solve", At("out/extremes/jobs-nash-not-strong.yaml"), "--json").Ok().Json;
        Assert.InRange(answer["equilibria"]!.AsArray().Count, 1, answer["nash"]!.AsArray().Count - 1);
    }

    [Fact]
    public void Shards_Resume_AndMergeIntoTheWholeSweep()
    {
        const string Sweep = Tables + "solve: { seconds: 100 }";
        Run(Sweep, "whole", "--report").Ok();
        Run(Sweep, "a", "--shard", "1/2").Ok();
        Run(Sweep, "b", "--shard", "2/2").Ok();
        Assert.Contains("24 done, 0 failed, 24 missing", Sne("status", At("a")).Ok().Out, StringComparison.Ordinal);
        Sne("merge", At("a"), At("b"), At("whole"), "--out", At("out")).Ok();
        Assert.Equal(Read("whole/solutions.csv"), Read("out/solutions.csv"));
        Assert.Equal(Read("whole/extremes/table-none.yaml"), Read("out/extremes/table-none.yaml"));
        string resumed = Run(Sweep, "a", "--set", "solve.seconds=200").Ok().Error;
        Assert.Contains("24 stored, 24 to do", resumed, StringComparison.Ordinal);

        Run("games: [minimum-effort]\nvariants: [npa-crde]\nseeds: 1\nstop: { generations: 1 }", "runs").Ok();
        Sne("merge", At("a"), At("runs"), "--out", At("mixed")).Refused("cannot be merged");
    }

    [Fact]
    public void AnInstanceThatTimedOut_IsTriedAgain_AndNeverHidesAnAnswer()
    {
        Write("big.yaml", "players: 6\nstrategies: 1..7\npayoff: s[i]");
        const string Hurried = "games: [big.yaml]\nsolve: { seconds: 0.001 }";
        Assert.Contains("1 to try again", Run(Hurried).Ok().Out, StringComparison.Ordinal);
        Assert.Equal(("", "false"), Verdict());
        Run(Hurried, "out", "--set", "solve.seconds=600").Ok();
        Assert.Equal(("true", "true"), Verdict());
        Run(Hurried, "out", "--fresh", "--shard", "1/1").Ok();
        Assert.Equal(("true", "true"), Verdict());
    }

    [Fact]
    public void AnAssumedTie_IsNotCountedAsProved()
    {
        Write("tie.yaml", "players: 2\nstrategies: 1..2\npayoff: if(s[i] == 1, exp(1) * exp(1), exp(2))");
        Outcome outcome = Run("games: [tie.yaml]\nsolve: {}", "out", "--report").Ok();
        Assert.Equal(("", "false"), Verdict());
        Assert.Contains("is undecided in 1 instance", outcome.Out, StringComparison.Ordinal);
        Assert.False(Directory.Exists(At("out/extremes")));
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void WithoutAProver_ACandidateIsUndecided_UntilThereIsOne()
    {
        Write("cournot.yaml", Cournot);
        string manifest = Write("m.yaml", "games: [{ game: cournot.yaml, c: [40, 60] }]\nsolve: { seconds: 60 }");
        Experiment withoutProver = Manifest.Load(manifest, Engine.Auto);
        Screen silent = new(new Terminal(TextWriter.Null, TextWriter.Null), showsAll: true);
        ReproduceSNE.Cli.Commands.RunCommand.RunMissing(
            withoutProver,
            withoutProver.Jobs(),
            new(At("out")),
            threads: 1,
            fresh: false,
            silent
        );
        Sne("report", At("out")).Ok();
        Assert.Equal(["false", "false"], Solutions().Select(row => row["proved"]));
        Assert.NotEqual("0", Solutions()[1]["candidates"]);

        Sne("run", manifest, "--out", At("out")).Ok();
        Assert.Equal(["false", "true"], Solutions().Select(row => row["exists"]));
    }

    [Theory]
    [InlineData("solve: {}\nvariants: [a-crde]", "'variants' is for a sweep of variants")]
    [InlineData("solve: {}\nseeds: 1..3", "'seeds' is for a sweep of variants")]
    [InlineData("solve: { concept: nash, max_size: 2 }", "only one player moves")]
    [InlineData("solve: { concept: coalition-proof }", "coalition-proof needs a finite game")]
    [InlineData("solve: { factor: 0.5 }", "factor must be")]
    [InlineData("solve: { maxsize: 2 }", "max_size")]
    [InlineData("sweeps: [{ solve: {} }, { variants: [a-crde] }]", "either all sweeps")]
    public void WhatCannotBeAsked_IsRefused(string rest, string cause) =>
        Run($"games: [minimum-effort]\n{rest}").Refused("m.yaml", cause);

    private (string Exists, string Proved) Verdict() => (Solutions().Single()["exists"], Solutions()[0]["proved"]);

    private List<Dictionary<string, string>> Solutions() => Rows("out/solutions.csv", "exists");

    private List<Dictionary<string, string>> Rows(string name, string column)
    {
        CsvFile file = CsvFile.Read(At(name), column);
        return [.. file.Rows.Select(row => file.Header.Cells.Zip(row.Cells).ToDictionary())];
    }
}
