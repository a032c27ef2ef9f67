using System.Text.Json.Nodes;

namespace ReproduceSNE.Tests.Cli.Solving;

public class RegionTests : Sandbox
{
    private const string Cournot = """
        players: 2
        parameters: { a: 20 }
        bounds: [0, 100]
        payoffs: [s1 * (100 - s1 - s2 - 10), s2 * (100 - s1 - s2 - a)]
        """;

    private const string Networks = """
        players: 4
        parameters: { a: 1.5 }
        strategies: subsets(j for j != i)
        let:
          linked(p, q): q in s[p] or p in s[q]
        cost: a * count(s[i]) + sum(distance(i, j, linked) for j)
        """;

    /// <summary>Payoffs in the parameter a, a derived parameter b, and two small whole numbers.</summary>
    private static readonly string[] Shapes =
    [
        "u + a * v", "min(u, a * v) + (a == u)", "abs(b - u) * v", "u + v * floor(a)", "u * a^2 + v",
        "if(a > u, v, u - a)", "v + u / (a + 3)", "v + (u + 3) / a", "if(u == 2, -1/0, a * v)",
    ];

    private static readonly string[][] Questions =
    [
        [], ["--concept", "nash"], ["--concept", "super-strong"], ["--max-size", "2"], ["--factor", "1.5"],
        ["--concept", "super-strong", "--max-size", "2"], ["--concept", "super-strong", "--factor", "2"],
        ["--concept", "coalition-proof"],
    ];

    [Fact]
    public void NetworkCreation_HasItsKnownCounts() =>
        Assert.Equal("[1/2,1) 64; [1,1] 496; (1,2) 6; [2,2] 38; (2,3) 32; [3,5] 56", Summary(Networks, "0.5..5"));

    [Theory]
    [InlineData("a^2 - a - 1", "[-2,(1 - sqrt(5))/2) 1; [(1 - sqrt(5))/2,(1 - sqrt(5))/2] 2; ")]
    [InlineData("(a^2 - 2)^2", "[-2,-sqrt(2)) 1; [-sqrt(2),-sqrt(2)] 2; (-sqrt(2),sqrt(2)) 1; [sqrt(2),sqrt(2)] 2; ")]
    [InlineData("(a^3 - 2) * (3 * a - 7)", "[-2,the root of x^3 - 2 near 1.25992104989487) 1; ")]
    [InlineData("a / a", "[-2,0) 1; [0,0] ?; (0,3] 1")]
    [InlineData("a - 1e-30", "[-2,1/1000000000000000000000000000000) 1; ")]
    [InlineData("[1, 0, 1][a]", "[-2,1) ?; [1,1] 1; (1,2) ?; [2,2] 2; (2,3) ?; [3,3] 1")]
    [InlineData("if(a > 1, exp(a), 1)", "[-2,1] 1; (1,3] ?")]
    public void ATie_IsFoundAtItsExactPlace(string gain, string expected)
    {
        string summary = Summary(OnePlayer($"if(s1 == 1, {gain}, 0)"), "-2..3");
        Assert.StartsWith(expected, summary, StringComparison.Ordinal);
    }

    [Fact]
    public void EqualRootsOfDifferentPolynomials_AreOneEnd()
    {
        string game = "players: 2\nparameters: { a: 1 }\nstrategies: [0, 1]\npayoffs: [s1 * (a^2 - 2), s2 * (a^4 - 4)]";
        Assert.Equal("[0,sqrt(2)) 1; [sqrt(2),sqrt(2)] 4; (sqrt(2),2] 1", Summary(game, "0..2"));
    }

    [Fact]
    public void ARoundedConstant_LeavesOnlyASliverUndecided()
    {
        JsonNode[] regions = Regions(OnePlayer("s1 * (a * sqrt(2) - log(3))"), "0..2");
        Assert.Equal([1, null, 1], regions.Select(region => (int?)region["count"]));
        Rational from = End(regions[1], "from")!.Value;
        Rational to = End(regions[1], "to")!.Value;
        Assert.True(to - from < Rational.Parse("1e-30"));
        Assert.Equal(Math.Log(3) / Math.Sqrt(2), from.ToDouble(), 14);
    }

    [Fact]
    public void RandomGamesWithTies_AgreeWithSolvingAtEachEndAndInside() => CompareWithSolve(0, 9);

    [Fact]
    [Trait("Needs", "Time")]
    public void ManyRandomGames_AgreeWithSolving() => CompareWithSolve(9, 63);

    [Fact]
    [Trait("Needs", "Tools")]
    public void TheProver_AgreesWithEnumeration()
    {
        int ends = 0;
        for (int seed = 0; seed < 7; seed++)
        {
            // A player with an interval of strategies, none of which matters, sends the game to the prover.
            string[] question = Questions[seed];
            string shape = Shapes[seed];
            JsonNode[] proved = Regions(Table(seed, shape, withIdlePlayer: true), "-2..2", question);
            JsonNode[] counted = Regions(Table(seed, shape, withIdlePlayer: true) + "\nstep: 1", "-2..2", question);
            Assert.All(proved, region => Assert.Null(region["count"]));
            Assert.Equal(Changes(counted), Changes(proved));
            ends += proved.Length - 1;
        }

        Assert.True(ends > 0);

        static string[] Changes(JsonNode[] regions) =>
            [
                .. regions
                    .Where((region, k) => k == 0 || (bool?)region["exists"] != (bool?)regions[k - 1]["exists"])
                    .Select(region => $"{region["from"]} {region["from_open"]} {region["exists"]}"),
            ];
    }

    [Theory]
    [Trait("Needs", "Tools")]
    [InlineData(Cournot, "10..100", "[10,55) none; [55,100] some")]
    [InlineData("payoff: min(s) - a * s[i]^2", "0..2", "[0,2] some")]
    [InlineData(
        "payoff: (2 - a^2) * s[i] + 2 * s[3 - i]",
        "0..2",
        "[0,sqrt(2)] some; (sqrt(2),2) none; [2,2] some"
    )]
    public void AContinuousGame_IsProved(string game, string range, string expected)
    {
        string whole = game == Cournot ? game : $"players: 2\nparameters: {{ a: 1 }}\nbounds: [0, 10]\n{game}";
        Assert.Equal(expected, Summary(whole, range));
    }

    [Fact]
    [Trait("Needs", "Tools")]
    public void ARootOfTheParameter_GoesToTheProver_WithItsSetsAndInfiniteCosts()
    {
        // Matching pennies, until the first player's bonus for the empty set outweighs it.
        const string Game = """
            players: 2
            parameters: { a: 1 }
            strategies: subsets(1..2)
            let:
              same: (1 in s1) == (1 in s2)
            cost: if(2 in s[i], 1/0, if(i == 1, 2 * same + sqrt(a) * (1 in s1), 1 - same))
            """;
        Assert.Equal("[0,4) none; [4,9] some", Summary(Game, "0..9", "--concept", "nash"));
    }

    [Fact]
    public void WithoutAProver_AContinuousGameIsUndecided() =>
        Assert.Equal("[10,100] ?", Summary(Cournot, "10..100", "--prover", "none"));

    [Theory]
    [InlineData("bounds: [0, a]\npayoff: s1", "a=1..2", "the strategies depend on it")]
    [InlineData("strategies: 1..a\npayoff: s1", "a=1..2", "the strategies depend on it")]
    [InlineData("strategies: [0, 1]\npayoff: sum(s1 for k in 1..a)", "a=1..2", "cannot run over a range")]
    [InlineData("strategies: [0, 1]\npayoff: s1", "b=1..2", "unknown parameter")]
    [InlineData("strategies: [0, 1]\npayoff: s1", "a=2..1", "less than")]
    [InlineData("strategies: [0, 1]\npayoff: s1", "a=0...5", "two dots")]
    [InlineData("strategies: [0, 1]\npayoff: s1", "a", "alpha=0.5..5")]
    [InlineData("strategies: [0, 1]\npayoff: s1", "players=2..4", "whole numbers")]
    public void WhatCannotBeDecided_IsRefusedWithItsCause(string rest, string over, string cause) =>
        Sne("solve", Write("g.yaml", $"players: 2\nparameters: {{ a: 2 }}\n{rest}"), "--over", over).Refused(cause);

    [Fact]
    public void TheTextFitsAScreen_AndThePageHasThePicture()
    {
        string game = Write("g.yaml", OnePlayer("s1 * mod(floor(a), 2)"));
        Outcome outcome = Sne("solve", game, "--over", "a=0..50", "--out", At("page")).Ok();
        Assert.Equal(30, (outcome.Error + outcome.Out).TrimEnd().Split('\n').Length);
        Assert.Contains("1 <= a < 2", outcome.Out, StringComparison.Ordinal);
        Assert.Contains("equilibria by a", Read("page/report.html"), StringComparison.Ordinal);
    }

    private static string OnePlayer(string payoff) =>
        $"players: 1\nparameters: {{ a: 1 }}\nstrategies: [0, 1]\npayoff: {payoff}";

    /// <summary>Three players with two strategies each, and random u and v for each of them at each profile.</summary>
    private static string Table(int seed, string shape, bool withIdlePlayer = false)
    {
        string strategies = withIdlePlayer ? "players: 4\nbounds: [0, 1]" : "players: 3\nstrategies: [0, 1]";
        return $$"""
            {{strategies}}
            parameters:
              draw: {{seed + 1}}
              a: 1
              b: 2 * a - 1
              us: random(-1, 2) for k in 1..32
              vs: random(-1, 1) for k in 1..32
            let:
              place: 8 * i - (s1 > 0) - 2 * (s2 > 0) - 4 * (s3 > 0)
              u: sum(us[k] * (place == k) for k in 8 * i - 7..8 * i)
              v: sum(vs[k] * (place == k) for k in 8 * i - 7..8 * i)
            payoff: if(i < 4, {{shape}}, 0)
            {{(seed % 5 == 3 ? "coalitions: [[1, 2], [1, 2, 3]]" : "")}}
            """;
    }

    private static Rational? End(JsonNode region, string key) => Rational.Parse((string)region[key]!);

    private void CompareWithSolve(int firstSeed, int seeds)
    {
        foreach (int seed in Enumerable.Range(firstSeed, seeds))
        {
            string[] question = Questions[seed % Questions.Length];
            string game = Table(seed, Shapes[seed % Shapes.Length]);
            if (question.Contains("coalition-proof"))
                game = game.Replace("coalitions:", "#", StringComparison.Ordinal);
            JsonNode[] regions = Regions(game, "-2..2", question);
            Assert.Equal(("-2", "2"), ((string)regions[0]["from"]!, (string)regions[^1]["to"]!));
            foreach ((JsonNode left, JsonNode right) in regions.Zip(regions.Skip(1)))
            {
                Assert.Equal((string)left["to"]!, (string)right["from"]!);
                Assert.NotEqual((bool)left["to_open"]!, (bool)right["from_open"]!);
                Assert.NotEqual((int)left["count"]!, (int)right["count"]!);
            }

            foreach (JsonNode region in regions)
            {
                foreach (Rational value in Samples(region))
                {
                    string[] command = ["solve", At("g.yaml"), "--set", $"a={value}", "--json", .. question];
                    int count = Sne(command).Ok().Json["equilibria"]!.AsArray().Count;
                    Assert.True(count == (int)region["count"]!, $"seed {seed} has {count} at {value}, in {region}");
                    Assert.Equal(count > 0, (bool)region["exists"]!);
                }
            }
        }

        // The closed ends, values just inside both ends, and the simplest one inside, where a tie is likeliest.
        static IEnumerable<Rational> Samples(JsonNode region)
        {
            Rational margin = Rational.Of(1, 1_000_000);
            Rational low = Rational.AsTyped(Math.Round((double)region["from_value"]!, 9)) + margin;
            Rational high = Rational.AsTyped(Math.Round((double)region["to_value"]!, 9)) - margin;
            Rational?[] ends =
            [
                (bool)region["from_open"]! ? null : End(region, "from"),
                (bool)region["to_open"]! ? null : End(region, "to"),
            ];
            Rational[] inside = low < high ? [low, Fractions.Simplest(low, high), high] : [];
            return ends.OfType<Rational>().Concat(inside).Distinct();
        }
    }

    private JsonNode[] Regions(string game, string range, params string[] options)
    {
        string[] command = ["solve", Write("g.yaml", game), "--over", $"a={range}", "--seconds", "600", "--json"];
        return [.. Sne([.. command, .. options]).Ok().Json["regions"]!.AsArray().Select(region => region!)];
    }

    private string Summary(string game, string range, params string[] options)
    {
        return string.Join("; ", Regions(game, range, options).Select(Text));

        static string Text(JsonNode region)
        {
            string start = (bool)region["from_open"]! ? "(" : "[";
            string end = (bool)region["to_open"]! ? ")" : "]";
            string verdict = (bool?)region["exists"] is { } exists ? (exists ? "some" : "none") : "?";
            return $"{start}{region["from"]},{region["to"]}{end} {region["count"]?.ToString() ?? verdict}";
        }
    }
}
