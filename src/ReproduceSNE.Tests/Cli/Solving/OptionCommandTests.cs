using System.Text.Json.Nodes;

namespace ReproduceSNE.Tests.Cli.Solving;

public class OptionCommandTests : Sandbox
{
    private const string Dilemma = """
        players: [Ann, Bob Lee]
        strategies: [0, 1]
        payoff: 4 + 2*sum(s) - 3*s[i]

        """;

    [Fact]
    public void Makespan_HasAStrongPriceOfAnarchyOfSevenSixths()
    {
        const string Jobs = """
            players: 5
            parameters: { w: [3, 3, 2, 2, 2] }
            strategies: 1..2
            cost: sum(w[j] for j if s[j] == s[i])
            social_cost: max(cost)
            """;
        string game = Write("g.yaml", Jobs);
        const string Line = "Price of anarchy: 7/6 ≈ 1.167 (social cost 7, against 6 at best)";
        Assert.Contains(Line, Sne("solve", game).Ok().Out, StringComparison.Ordinal);
        JsonNode json = Sne("solve", game, "--json").Ok().Json;
        Assert.Equal(("7/6", "social_cost"), ((string)json["price_of_anarchy_exact"]!, (string)json["priced_by"]!));
    }

    [Fact]
    public void RestrictedAnswer_SaysSo_AndKeepsThePlainKeysPlain()
    {
        string game = Write("g.yaml", Dilemma + "coalitions: [[Bob Lee]]");
        Assert.StartsWith("Restricted strong equilibria: 1", Sne("solve", game).Ok().Out, StringComparison.Ordinal);
        JsonNode json = Sne("solve", game, "--json").Ok().Json;
        Assert.Equal(("[[0,0]]", "[]"), (json["equilibria"]!.ToJsonString(), json["strong_nash"]!.ToJsonString()));
        JsonNode check = Sne("verify", game, "--profile", "0", "--json").Ok().Json;
        Assert.Equal(("restricted-strong", "listed"), ((string)check["verdict"]!, (string)check["coalitions"]!));
    }

    [Theory]
    [InlineData("1.2499", "[[1,1]]")]
    [InlineData("5/4", "[[0,0],[1,1]]")]
    public void ApproximateEquilibria_NeedNotBeNash(string factor, string expected)
    {
        JsonNode json = Sne("solve", Write("g.yaml", Dilemma), "--factor", factor, "--json").Ok().Json;
        Assert.Equal(expected, json["equilibria"]!.ToJsonString());
        Assert.Equal(("[[0,0]]", "[]"), (json["nash"]!.ToJsonString(), json["strong_nash"]!.ToJsonString()));
    }

    [Fact]
    public void RestrictedGame_IsSweptBySolve_ButNotByVariants()
    {
        Write("g.yaml", Dilemma + "coalitions: []");
        const string Games = "games: [{ game: g.yaml }]\n";
        string variants = Write("v.yaml", Games + "variants: [npa-crde]");
        Sne("run", variants, "--out", variants + ".out").Refused("only some coalitions");
        string solve = Write("s.yaml", Games + "solve: { concept: strong }");
        string text = Sne("run", solve, "--out", solve + ".out").Ok().Out;
        Assert.Contains("restricted", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void Search_FindsAnApproximateEquilibriumThatIsNotNash()
    {
        string game = Write("g.yaml", "players: 2\nbounds: [0, 1]\npayoff: 4 + 2*sum(s) - 3*s[i]");
        string[] options = ["--factor", "1.2", "--prover", "none", "--evaluations", "2000", "--seconds", "600"];
        string text = Sne(["solve", game, .. options]).Ok().Out;
        Assert.Matches(@"\n  \(1, 1\) +\(5, 5\)", text);
        Assert.Contains("This is not a proof", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("coalitions: [[Ann, Bob Lee]]")]
    [InlineData("coalitions: [1..n]")]
    [InlineData("parameters: { groups: [[2, 1]] }\ncoalitions: groups")]
    [InlineData("parameters: { A: [[0, 0.5], [2, 0]] }\ncoalitions: cliques(A)")]
    [InlineData("let:\n  near(a, b): abs(a - b) == 1\ncoalitions: connected(near)")]
    public void EachFormOfCoalitions_LetsThePairMove(string lines) =>
        Assert.Equal(3, Sne("verify", Write("g.yaml", Dilemma + lines), "--profile", "0").Code);

    [Theory]
    [InlineData("coalitions: [1, 2]", "", "list of lists")]
    [InlineData("coalitions: [[0, 1]]", "", "0 is not a player")]
    [InlineData("coalitions: [[s1, 2]]", "", "does not depend on s")]
    [InlineData("coalitions: connected([[0, 1], [0, 0]])", "", "only one direction")]
    [InlineData("coalitions: cliques([0, 1])", "", "matrix of 2 by 2")]
    [InlineData("coalitions: []", "--concept coalition-proof", "every coalition")]
    [InlineData("welfare: payoff[i]", "", "cannot depend on i")]
    [InlineData("welfare: s1\nsocial_cost: s2", "", "either")]
    [InlineData("", "--factor 0.25", "give 1.25")]
    public void BadOptions_AreRefused(string lines, string flags, string cause)
    {
        string[] options = flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Sne(["solve", Write("g.yaml", Dilemma + lines), .. options]).Refused(cause);
    }
}
