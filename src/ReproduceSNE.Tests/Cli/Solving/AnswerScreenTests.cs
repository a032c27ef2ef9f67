using System.Text.RegularExpressions;
using ReproduceSNE.Cli.Shell;

namespace ReproduceSNE.Tests.Cli.Solving;

public class AnswerScreenTests : Sandbox
{
    private static readonly string[] Questions =
    [
        "--concept strong", "--concept nash", "--concept super-strong", "--concept coalition-proof",
        "--max-size 2", "--factor 1.5",
    ];

    [Fact]
    public void AnyGame_FitsOnAScreen_AndAllPrintsTheRest()
    {
        Random random = new(25);
        for (int round = 0; round < 40; round++)
        {
            string game = Write("g.nfg", GambitGame(random));
            string[] solve = ["solve", game, .. Questions[random.Next(Questions.Length)].Split(' ')];
            string[] brief = Fits(Sne(solve).Ok());
            string[] all = Lines(Sne([.. solve, "--all"]).Ok().Out);
            int equilibria = Sne([.. solve, "--json"]).Ok().Json["equilibria"]!.AsArray().Count;
            Assert.Equal(equilibria == 0 ? "none" : $"{equilibria}", brief[0].Split("equilibria: ")[1]);
            Assert.DoesNotContain(all, line => line.Contains('…', StringComparison.Ordinal));
            Assert.Equal(!brief.SequenceEqual(all), brief[^1].StartsWith("Left out: ", StringComparison.Ordinal));
            int leftOut = Regex.Matches(brief[^1], @"(\d+) (refuted|equilibri)").Sum(each => Whole(each.Groups[1]));
            Assert.Equal(all.Count(IsProfile), brief.Count(IsProfile) + leftOut);
            Fits(Sne(["verify", .. solve[1..], "--profile", "1"]));
        }

        static bool IsProfile(string line) => line.StartsWith("  (", StringComparison.Ordinal);

        static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void ManyRegions_FitOnAScreen_UnderWhatTheyRestOn()
    {
        string game = Write("g.yaml", "players: 1\nparameters: { a: 1 }\nstrategies: 0..40\npayoff: -abs(s1 - a)");
        string[] lines = Fits(Sne("solve", game, "--over", "a=0..40", "--prover", "none").Ok());
        Assert.Equal("Strong Nash equilibria exist for every a in [0, 40]", lines[0]);
        Assert.StartsWith("Proved throughout", lines[1], StringComparison.Ordinal);
        Assert.StartsWith("On a grid: the strategies are 0 to 40 in steps of 1", lines[2], StringComparison.Ordinal);
        Assert.Equal("  and 58 more", lines[^2]);
        Assert.Equal("Left out: 58 regions. Add --all to print everything.", lines[^1]);
    }

    [Fact]
    public void ALongProfile_LeavesRoomForItsPayoffs_AndAllPrintsItWhole()
    {
        string name = new('x', 300);
        string game = Write("g.yaml", $"players: 21\nstrategies: [{name}]\npayoff: i");
        string[] verify = ["verify", game, "--profile", "1"];
        string headline = Fits(Sne(verify).Ok())[0];
        Assert.Matches(@"^strong-nash: \(x+…x+ for each of the 21 players\) with payoffs \(1, 2, ", headline);
        string all = Sne([.. verify, "--all"]).Ok().Out;
        Assert.Contains(name, all, StringComparison.Ordinal);
        Assert.Contains("Coalitions are listed for at most 20 players.", all, StringComparison.Ordinal);
    }

    [Fact]
    public void ASweepOfManyGames_FitsOnAScreen()
    {
        IEnumerable<string> games = Enumerable.Range(1, 40).Select(k => $"{{ game: g.yaml, label: g{k}, a: {k} }}");
        Write("g.yaml", "players: 2\nparameters: { a: 1 }\nstrategies: 1..2\npayoff: a * (s1 == s2) * s1");
        string manifest = $"games: [{string.Join(", ", games)}]\nsolve: {{ concept: [nash, strong] }}";
        string[] lines = Fits(Run(manifest, "out", "--report").Ok());
        Assert.StartsWith("40 games: 80 of 80 decided instances (100%)", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("Left out: ", lines[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void AnErrorThatQuotesAProfile_FitsOnAScreen()
    {
        string game = Write("g.yaml", "players: 1000\nbounds: [0, 1]\npayoff: log(s[i] - 2)");
        string[] verify = ["verify", game, "--profile", "0", "--prover", "none"];
        Outcome outcome = Sne(verify);
        Assert.Equal((1, ""), (outcome.Code, Fits(outcome).Single()));
        Assert.Matches("(?s)error: the payoff of .*Left out: ", outcome.Error);
        Assert.DoesNotContain('…', Sne([.. verify, "--all"]).Error);
    }

    /// <summary>Gives the lines of standard output.</summary>
    private static string[] Fits(Outcome outcome)
    {
        string[] both = Lines(outcome.Error + outcome.Out);
        Assert.InRange(both.Length, 1, Screen.MaxLines);
        Assert.All(both, line => Assert.InRange(line.Length, 0, Screen.MaxLineLength));
        return Lines(outcome.Out);
    }

    private static string[] Lines(string text) => text.TrimEnd().ReplaceLineEndings("\n").Split('\n');

    // Few different payoffs make for many equilibria.
    private static string GambitGame(Random random)
    {
        int[] counts = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(1, 4))];
        string tail = new[] { "", "\nsecond line\r\nthird", new string('x', 500) }[random.Next(3)];
        int values = random.Next(1, 4);
        int size = counts.Aggregate(counts.Length, (product, count) => product * count);
        string payoffs = string.Join(' ', Enumerable.Range(0, size).Select(_ => random.Next(values)));
        return $"NFG 1 R \"\" {Names(counts.Length)} {{ {string.Concat(counts.Select(Names))} }} {payoffs}";

        string Names(int count) => $"{{ {string.Join(' ', Enumerable.Range(1, count).Select(Name))} }}";

        string Name(int number) => $"\"n{number}{tail}\"";
    }
}
