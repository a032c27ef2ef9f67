using ReproduceSNE.Cli.Shell;

namespace ReproduceSNE.Tests.Cli.Shell;

public class ScreenTests : Sandbox
{
    [Theory]
    [InlineData(0, 30, "Left out: 75 rows, the rest. Add --all to print everything.")]
    [InlineData(10, 20, "Left out: 85 rows, the rest. Add --all to print everything.")]
    public void LongPart_LeavesRoomForTheOthers(int told, int lines, string last)
    {
        using StringWriter output = new();
        Terminal terminal = new(output, TextWriter.Null);
        for (int k = 0; k < told; k++)
            terminal.Tell("a note");
        Screen screen = new(terminal, showsAll: false);
        screen.Add("the answer");
        screen.Add(Enumerable.Repeat("row", 100), "row");
        screen.Add(["w1", "w2", "w3"], "warning");
        screen.AddDetail("the rest", () => throw new InvalidOperationException("not asked for"));
        screen.Print();
        string[] printed = Lines(output.ToString());
        Assert.Equal((lines, "the answer", "w3", last), (printed.Length, printed[0], printed[^2], printed[^1]));
    }

    [Theory]
    [InlineData(2, 40, 1)]
    [InlineData(40, 2, 1)]
    [InlineData(8, 2, 3)]
    [InlineData(2, 1, 40)]
    public void Compare_FitsOnAScreen_AndAllPrintsTheRest(int variants, int games, int metrics)
    {
        IEnumerable<string> rows =
            from variant in Enumerable.Range(1, variants)
            from game in Enumerable.Range(1, games)
            from metric in Enumerable.Range(1, metrics)
            from seed in Enumerable.Range(1, 4)
            select $"v{variant},g{game},error{metric},{seed},{(seed == 1 ? "failed" : "ok")},{variant + seed}.5\n";
        string file = Write("r.csv", "variant,game,metric,seed,status,value\n" + string.Concat(rows));
        string[] brief = Lines(Sne("compare", file, "--baseline", $"v{variants}").Ok().Out);
        Assert.InRange(brief.Length, 1, 30);
        Assert.StartsWith("Left out: ", brief[^1], StringComparison.Ordinal);
        Assert.Contains(brief[..3], line => line.Contains($"v{variants}", StringComparison.Ordinal));
        string all = Sne("compare", file, "--baseline", $"v{variants}", "--all").Ok().Out;
        Assert.DoesNotContain("Left out", all, StringComparison.Ordinal);
        Assert.True(Lines(all).Length > 30);
    }

    [Fact]
    public void Ranking_IsToldFromTheSideOfTheUsersVariant()
    {
        IEnumerable<string> rows =
            from entry in new[] { ("a-crde", 400), ("my-de", 200), ("npa-crde", 100) }
            from seed in Enumerable.Range(-3, 7)
            select $"{entry.Item1},{seed},reached,{entry.Item2 + seed}\n";
        string file = Write("r.csv", "variant,seed,status,evaluations\n" + string.Concat(rows));
        Assert.Equal(
            [
                "my-de is better than a-crde, and worse than npa-crde, "
                    + "by evaluations on 1 instance with 7 runs each.",
                "",
                "Rank  Variant   Solved  ERT vs my-de  Median evaluations  Against my-de",
                "1     npa-crde  7/7     0.50x         100                 better (p = 0.00175)",
                "2     my-de     7/7                   200",
                "3     a-crde    7/7     2.0x          400                 worse (p = 0.00175)",
            ],
            Lines(Sne("compare", file).Ok().Out)[..6]
        );
    }

    [Fact]
    public void Ranking_GivesNoFiniteErtToAVariantThatNeverSolvesAnInstance()
    {
        IEnumerable<string> rows =
            from cell in new[] { "a,f,reached,90", "a,g,reached,90", "b,f,reached,1", "b,g,budget,1" }
            from seed in Enumerable.Range(1, 3)
            select $"{cell}{seed},{seed}\n";
        string file = Write("r.csv", "variant,game,status,evaluations,seed\n" + string.Concat(rows));
        Assert.Matches(@"b +3/6 +∞ ", Sne("compare", file, "--baseline", "a").Ok().Out);
    }

    [Fact]
    public void Ranking_CountsOnlyRunsThatAreTestedAgainstTheBaseline()
    {
        IEnumerable<string> rows =
            from cell in new[] { "a,hard,reached,90", "b,hard,budget,99", "b,easy,reached,1", "c,easy,reached,2" }
            from seed in Enumerable.Range(1, 6)
            select $"{cell}{seed},{seed}\n";
        string file = Write("r.csv", "variant,game,status,evaluations,seed\n" + string.Concat(rows));
        string text = Sne("compare", file, "--baseline", "a").Ok().Out;
        Assert.Matches(@"\n2 +b +0/6 .*\s+Not ranked, for lack of an instance in common with a: c\.", text);
    }

    [Fact]
    public void Ranking_SaysWhereDistancesDecide_AndNotEvaluations()
    {
        IEnumerable<string> rows =
            from cell in new[] { "a,f,reached,0,1", "b,f,reached,0,2", "a,g,budget,1,9", "b,g,budget,2,9" }
            from seed in Enumerable.Range(1, 6)
            select $"{cell}{seed},{seed}\n";
        string file = Write("r.csv", "variant,game,status,distance,evaluations,seed\n" + string.Concat(rows));
        const string Remark = "On 1 instance, a test is of two variants that never succeed. There the tests go by";
        Assert.Contains(Remark, Sne("compare", file).Ok().Out, StringComparison.Ordinal);
    }

    // Each miss is charged the 1000 that a run spent at most: (3 × 10 + 3 × 1000) / 3 = 1010.
    [Fact]
    public void Ert_ChargesAWrongRecommendationAlike_InSentenceAndTable()
    {
        IEnumerable<string> rows =
            from seed in Enumerable.Range(1, 6)
            let outcome = seed > 3 ? "reached,0,0" : "budget,1,1"
            select $"g,2,guess,{seed},{outcome},1,10,1,10,,g,auto,\n"
                + $"g,2,sure,{seed},reached,0,0,1,{97 + seed},1,1000,,g,auto,\n";
        const string Header =
            "game,players,variant,seed,status,distance,answer_distance,generations,evaluations,cpu_seconds,spent,"
            + "coalition_gain,instance,engine,error\n";
        string file = Write("runs.csv", Header + string.Concat(rows));
        string text = Sne("compare", file, "--baseline", "sure", "--all").Ok().Out;
        Assert.Matches(@"ERT of (1010 against 10[01]|10[01] against 1010)", text);
        Assert.Matches(@"guess +3/6 +10x ", text);
    }

    [Fact]
    public void NotesBeforeTheAnswer_LeaveItItsRoom()
    {
        using StringWriter both = new();
        Screen screen = new(new Terminal(both, both), showsAll: false);
        for (int k = 0; k < 100; k++)
            screen.TellNow("a note");
        screen.Add("the answer");
        screen.Add(Enumerable.Repeat("row", 100), "row");
        screen.Print();
        string[] printed = Lines(both.ToString());
        Assert.Equal((30, "the answer"), (printed.Length, printed[18]));
        Assert.StartsWith("Left out: 82 notes, 90 rows.", printed[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2..41", "[npa-crde]", 0)]
    [InlineData("2", "[{ variant: npa-crde, population: 10..49 }]", 0)]
    [InlineData("2", "[npa-crde]", 40)]
    public void Run_FitsOnAScreen_WithItsNotes(string players, string variants, int claims)
    {
        string manifest = $$"""
            games: [{ game: minimum-effort, players: {{players}} }]
            variants: {{variants}}
            seeds: 1..2
            stop: { generations: 1 }
            report:
              claims: [{{string.Join(", ", Enumerable.Repeat("{ claim: c, rule: all-reach }", claims))}}]
              figures: [{ name: f, kind: generations, players: 2 }]
            """;
        Outcome outcome = Run(manifest, "out", "--report").Ok();
        Assert.InRange(Lines(outcome.Error + outcome.Out).Length, 10, 30);
        Assert.StartsWith("Left out: ", Lines(outcome.Out)[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Benchmark_PrintsItsOtherTablesWithAll()
    {
        string[] brief = Lines(Sne("benchmark", "--quick", "--out", At("out")).Ok().Out);
        Assert.StartsWith("Left out: ", brief[^1], StringComparison.Ordinal);
        string[] all = Lines(Sne("benchmark", "--quick", "--out", At("out"), "--all").Ok().Out);
        Assert.Equal(brief[..^1], all[..(brief.Length - 1)]);
        Assert.Contains("Score by family", all);
    }

    [Fact]
    public void DryRun_StartsWithTheCount()
    {
        string[] lines = Lines(Sne("run", "paper", "--dry-run", "--out", At("out")).Ok().Out);
        Assert.InRange(lines.Length, 1, 30);
        Assert.Contains("runs to do", lines[0], StringComparison.Ordinal);
    }

    private static string[] Lines(string text) => text.TrimEnd().Split(Environment.NewLine);
}
