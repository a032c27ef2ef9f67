using System.Text.Json.Nodes;

namespace ReproduceSNE.Tests.Cli.Solving;

/// <summary>Games whose huge, tiny or irrational numbers invite a false proof.</summary>
public sealed class ExactAnswerTests : Sandbox
{
    private const string Binary = "players: 2\nstrategies: [0, 1]\n";

    [Theory]
    [InlineData("overflow-finite.yaml", "equilibria: 1\n  (0, 0) with payoffs (0, 0)\n")]
    [InlineData("price.yaml", "Price of anarchy: 2.5 (total payoff 2, against 5 at best)")]
    [InlineData("price-negative.yaml", "Price of anarchy: undefined")]
    [InlineData("fine-grid.yaml", "(100000000000000.004, 100000000000000.004) with payoffs (0, 0)")]
    [InlineData("float-commons.csv", "(near-ties decide; see below)", "would number 6", "df.round(10)")]
    [InlineData("table-interleaved.csv", "equilibria: 1\n  (1, 1) = (stag, stag) with payoffs (5, 5)")]
    [InlineData("table-accents.csv", "equilibria: 1\n  (1, 1) = (café, tea) with payoffs (5, 5)")]
    public void FiniteGame_HasTheRightAnswer(string file, params string[] parts) => Says(Solve(Game(file)), parts);

    [Theory]
    [InlineData("irrational-payoff.yaml", "with payoffs (≈1.414213562, ≈1.414213562)\n")]
    [InlineData("range-million.yaml", "equilibria: infinitely many", "within [0, 0.37)")]
    [InlineData("range-irrational.yaml", "within [0, ≈1.41421356)")]
    [InlineData("range-closed-shown-open.yaml", "within [0, 0.9999999999]")]
    [InlineData("overflow.yaml", "equilibria: 1\n  (0, 0) with payoffs (0, 0)\nProved")]
    [InlineData("tied-index.yaml", "equilibria: 1\n  (1, 1) with payoffs (1, 1)\nProved")]
    [InlineData("verify-contradicts-solve.yaml", "equilibria: 1\n  (1, 1) with payoffs (1, 1)\nProved")]
    [Trait("Needs", "Tools")]
    public void ProvedGame_HasTheRightAnswer(string file, params string[] parts) =>
        Says(Solve(Game(file), "--seconds", "900"), parts);

    [Theory]
    [InlineData("if(s[i]^2 < 2, 0, 3 - s[i]) * 1", "≈1.585786438")]
    [InlineData("if(s[i]^2 <= 2 * 10^-100, s[i], 0)", "payoffs (≈1.414213562E-50)")]
    [Trait("Needs", "Tools")]
    public void PayoffAtAnIrrationalJump_IsOnTheRightSide(string payoff, string expected) =>
        Says(Solve(Write("g.yaml", $"players: 1\nbounds: [0, 2]\npayoff: {payoff}"), "--seconds", "900"), expected);

    [Fact]
    [Trait("Needs", "Tools")]
    public void GainAtOneIrrationalPoint_LeavesTheGameUndecided()
    {
        string game = Write("g.yaml", "players: 1\nbounds: [0, 2]\npayoff: if(s[i]^2 == 2, 7, 0)");
        Says(Solve(game, "--seconds", "900"), "That does not show that there is none.", "No proof: ");
    }

    [Theory]
    [InlineData("1 + s[i] * exp(-40)", 1)]
    [InlineData("s[i] * exp(-800)", 1)]
    [InlineData("s[i] * (exp(exp(20)) < exp(exp(20)) * 2)", 1)]
    [InlineData("s[i] * (-1)^(10^17 + 1)", 0)]
    [InlineData("(-1)^(10^17 + s[i])", 0)]
    [InlineData("s[i] * (0.5 - floor(sqrt(10^32 - 1) - 10^16 + 1))", 1)]
    [InlineData("s[i] * sign(sqrt(10^-400 * 2))", 1)]
    [InlineData("s[i] * (min(sqrt(10^16 + 1), 10^8 + 1) - 10^8)", 1)]
    [InlineData("(1 + s[i] * 2^-1000) * 2^-100", 1)]
    [InlineData("s[i] * (1 / (1 / 10^400) > 10^500) - s[i] / 2", 0)]
    [InlineData("s[i] * sin(10^22)", 0)]
    [InlineData("s[i] * (sqrt(1 + s[i]) >= sqrt(2))", 1)]
    public void ExtremeConstants_AreDecidedExactly(string payoff, int strategy)
    {
        JsonNode json = Sne("solve", Write("g.yaml", $"{Binary}payoff: {payoff}"), "--json").Ok().Json;
        Assert.Equal($"[[{strategy},{strategy}]]", json["nash"]!.ToJsonString());
        Assert.True((bool)json["exact"]!);
    }

    [Theory]
    [InlineData("payoff: 1 + s[i] * exp(-400)")]
    [InlineData("payoff: s[i] * 1e-5000")]
    [InlineData("payoff: s[i] * (exp(10^20) > exp(10^19))")]
    [InlineData("payoff: s[i] + 0 * (1 / (sqrt(2)^2 != 2) > 1)")]
    [InlineData("payoff: s[i] * floor(sqrt(10^200 + 1) / 10^100 * 2 - 1)")]
    [InlineData("payoff: s[i] * sum(1 for j if sqrt(10^200 + j) > 10^100)")]
    [InlineData("payoff: s[i] * argmax(10^100, sqrt(10^200 + 1))")]
    [InlineData("parameters: { w: [-1, 1] }\npayoff: w[1 + (sqrt(10^200 + 1) > 10^100)] * s[i]")]
    [InlineData("parameters: { w: [-1, 1] }\npayoff: w[sqrt(2)^2] * s[i]")]
    public void AssumedTie_IsNeverCalledExact(string rest) => IsMarked(Write("g.yaml", Binary + rest));

    [Theory]
    [InlineData("bounds: [0, 1 + (sqrt(10^200 + 1) > 10^100)]\nstep: 1")]
    [InlineData("bounds: [0, 1 - exp(-400)]\nstep: 0.5")]
    [InlineData("strategies: [0, 1 + (sqrt(10^200 + 1) > 10^100)]")]
    public void AssumedStrategies_AreNeverCalledExact(string strategies) =>
        IsMarked(Write("g.yaml", $"players: 2\n{strategies}\npayoff: s[i]"));

    [Fact]
    public void RoundedStrategy_IsNotTheWholeNumberOfItsDouble()
    {
        string game = Write("g.yaml", "players: 1\nstrategies: [0, sqrt(10^16 + 1)]\npayoff: s1 > 10^8");
        Says(Solve(game), "equilibria: 1\n  (≈100000000) with payoffs (1)");
    }

    [Fact]
    public void Verify_JudgesTheProfileThatWasGiven()
    {
        Says(Verify(Game("fine-grid.yaml"), "100000000000000.004").Ok().Out, "strong-nash: (100000000000000.004, ");
        Says(Verify(Game("fine-grid.yaml"), "100000000000000.005").Out, "refuted: (100000000000000.005, ");
        Says(Verify(Game("verify-contradicts-solve.yaml"), "1,1").Ok().Out, "(1, 1) with payoffs (1, 1)");
    }

    [Theory]
    [InlineData("bounds: [0, 1]\npayoff: -s1 + (sqrt(1 + 10^-300 * s1) > 1) * 2 * (s1 == 1)", "1")]
    [InlineData("bounds: [0, sqrt(2)]\npayoff: 5 * (s1^2 > 2) - s1", "0")]
    public void Search_RefutesNothingByRounding(string rest, string profile) =>
        Verify(Write("g.yaml", $"players: 1\n{rest}"), profile).Ok();

    [Theory]
    [InlineData("g=0.3", "1.3")]
    [InlineData("G=1/3", "4/3")]
    [InlineData("w=[5, 7]", "5.25")]
    [InlineData("a=1.00000000000000000001", "2.25")]
    public void Set_ReachesFormulasAndLists_WithEveryDigit(string assignment, string payoff)
    {
        const string Text = "players: 1\nparameters: { g: 1/4, w: [1, 2], a: 1 }\nstrategies: [0]\n";
        string game = Write("g.yaml", Text + "payoff: g + w[1] + (a > 1)");
        Says(Solve(game, "--set", assignment), $"with payoffs ({payoff})");
    }

    [Fact]
    public void Numbers_ThatAreNotExact_AreMarked()
    {
        string game = Write("g.yaml", "strategies: [1]\npayoffs: [1/3, 10^400 / 3, sqrt(2), 1 + 10^-30, 10^30]");
        Says(Solve(game), "(1/3, ≈3.333E+399, ≈1.414213562, ≈1, 1E+30)");
        JsonNode exact = Sne("solve", game, "--json").Ok().Json["checks"]![0]!["payoffs_exact"]!;
        Assert.Equal(("1/3", "≈1.4142135623731"), ((string)exact[0]!, (string)exact[2]!));
    }

    [Fact]
    public void LongAnswer_FitsOnAScreen_WithItsCaveats()
    {
        string game = Write("g.yaml", "players: 4\nstrategies: 1..3\npayoff: 1 + s[i] * exp(-400)");
        string[] screen = Solve(game).TrimEnd().Split('\n');
        string[] all = Solve(game, "--all").TrimEnd().Split('\n');
        Assert.Equal("Strong Nash equilibria: 81 (assuming ties)", screen[0]);
        Assert.Equal(30, screen.Length);
        Assert.StartsWith("If the assumed ties hold", screen[1], StringComparison.Ordinal);
        Assert.Equal(81, all.Count(IsItem));
        string more = Assert.Single(screen, line => line == $"  and {81 - screen.Count(IsItem)} more");
        Assert.Equal(all.Where(line => !IsItem(line)), screen[..^1].Where(line => !IsItem(line) && line != more));
        Assert.Equal($"Left out: {81 - screen.Count(IsItem)} equilibria. Add --all to print everything.", screen[^1]);

        static bool IsItem(string line) => line.StartsWith("  (", StringComparison.Ordinal);
    }

    private static string Game(string file) => Fixture($"games/{file}");

    private static string Solve(string game, params string[] options) =>
        Sne(["solve", game, .. options]).Ok().Out.ReplaceLineEndings("\n");

    private static Outcome Verify(string game, string profile) =>
        Sne("verify", game, "--profile", profile, "--prover", "none");

    private static void Says(string output, params string[] parts) =>
        Assert.All(parts, part => Assert.True(output.Contains(part, StringComparison.Ordinal), output));

    private static void IsMarked(string game)
    {
        string text = Solve(game);
        Assert.Matches(@"\AStrong Nash equilibria: \w+ \(assuming ties\)", text);
        Assert.DoesNotContain("exactly", text, StringComparison.Ordinal);
        JsonNode json = Sne("solve", game, "--json").Ok().Json;
        Assert.False((bool)json["exact"]!);
        Assert.All(json["checks"]!.AsArray(), check => Assert.False((bool)check!["exact"]!));
    }
}
