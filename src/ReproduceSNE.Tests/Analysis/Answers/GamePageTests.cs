using System.Text.RegularExpressions;
using ReproduceSNE.Formats;

namespace ReproduceSNE.Tests.Analysis.Answers;

public class GamePageTests : Sandbox
{
    [Fact]
    public void SmallGame_GetsItsTableWithTheRefutingMove()
    {
        Sne("solve", "prisoners-dilemma", "--out", At("page")).Ok();
        string[] table = ["Row,cooperate,defect", "cooperate,\"3, 3\",\"0, 5*\"", "defect,\"5*, 0\",\"1*, 1*\""];
        Assert.Equal(table, Lines("tables/payoffs.csv"));
        string[] front = ["Pareto front,5,0", "Pareto front,3,3", "Pareto front,0,5"];
        Assert.Equal(front, Series("payoff-set", "Pareto front"));
        Assert.Equal(["Move from,1,1", "Move to,3,3"], Series("payoff-set", "Move"));
        Assert.Equal(2, Read("page/report.html").Split("<img").Length - 1);
        Assert.Contains("Refuting move", Read("page/figures/payoff-table.svg"), StringComparison.Ordinal);
    }

    [Fact]
    public void ContinuousGame_GetsItsBestResponses()
    {
        string[] verify = ["verify", "cournot", "--players", "2", "--profile", "80/3"];
        Sne([.. verify, "--prover", "none", "--seconds", "600", "--out", At("page")]);
        Assert.Contains("Replies of player 1,30,20", Series("best-replies", "Replies"));
        Assert.Contains("Replies of player 2,60,10", Series("best-replies", "Replies"));
        string refuted = Assert.Single(Series("best-replies", "Refuted"));
        Assert.StartsWith("Refuted,26.66", refuted, StringComparison.Ordinal);
    }

    [Fact]
    public void CostsAndNames_StayAsWritten()
    {
        string game = Write("g.yaml", "players: [<b>, Bob]\nstrategies: [a&b, <i>]\ncosts: [s1 + s2 / 3, s2]");
        Sne("solve", game, "--out", At("page")).Ok();
        string[] standing = ["Profile,Verdict,Costs", "\"(a&b, a&b)\",Strong Nash,\"(4/3, 1)\""];
        Assert.Equal(standing, Lines("tables/standing.csv"));
        string front = Assert.Single(Series("payoff-set", "Pareto front"));
        Assert.StartsWith("Pareto front,1.33", front, StringComparison.Ordinal);
        Assert.DoesNotMatch("<[bi]>", Read("page/report.html"));
    }

    [Fact]
    public void InfinitePayoffs_AndMorePlayers_StillGetAPage()
    {
        Sne("solve", Write("g.yaml", "players: 2\nstrategies: [0, 1]\npayoff: log(s1 * s2)"), "--out", At("page")).Ok();
        Assert.Contains("-∞", Read("page/tables/payoffs.csv"), StringComparison.Ordinal);
        Sne("solve", "braess", "--out", At("page")).Ok();
        string refuted = Read("page/tables/refuted.csv");
        Assert.Contains("(shortcut, shortcut, shortcut, shortcut)", refuted, StringComparison.Ordinal);
        Assert.False(File.Exists(At("page/figures/payoff-table.png")));
        Assert.Equal(4, Series("payoffs-by-player", "Refuted").Length);
    }

    [Fact]
    public void Page_OpensWithTheGame_TheVerdict_OneTableAndOneFigure()
    {
        Sne("solve", "plurality", "--out", At("page")).Ok();
        string opening = Read("page/report.md").Split("<details>")[0];
        string[] parts =
        [
            "Condorcet winner", "Sertel and Sanver", "5 players", ": left, centre, right", "Cost of player i",
            "where winner =", "Parameters: favourite =", "**Strong Nash equilibria: 4**", "| Profile |", "![",
        ];
        Assert.Matches($"(?s){string.Join(".*", parts.Select(Regex.Escape))}", opening);
        Assert.Equal((1, 1), (Regex.Count(opening, @"\| Profile \|"), Regex.Count(opening, @"!\[")));
    }

    [Theory]
    [InlineData("g.yaml", "strategies: [1]\nparameters: { a: 1 }\npayoffs: [a, 2, 3]", "Parameters: a = 7", "a=7")]
    [InlineData("g.nfg", "NFG 1 R \"T\" { \"A\" } { 2 } \"By <X>\" 1/3 1/2", "T. By &lt;X&gt;", null)]
    [InlineData("g.yaml", "players: 1\nstrategies: [1/3, 0.5]\npayoff: 0", ">(1/2)</td>", null)]
    [InlineData("g.nfg", "NFG 1 R \"T\" { \"A\" } { 2 } 1/3 0.5", ">1/2</td>", null)]
    public void Page_DescribesAnyKindOfGame(string file, string text, string expected, string? set)
    {
        Sne(["solve", Write(file, text), "--out", At("page"), .. set is null ? [] : new[] { "--set", set }]).Ok();
        Assert.Contains(expected, Read("page/report.html"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("minimum-effort", "alpha: 0.5")]
    [InlineData("cosine", "")]
    [InlineData("nessah-tian-1", "")]
    [InlineData("nessah-tian-2", "")]
    public void FormulasOfABuiltInGame_GiveItsPayoffs(string name, string parameters)
    {
        GameFamily family = (GameFamily)BuiltIn.Find(BuiltIn.Games, name)!;
        string[] formulas = [.. family.Formulas.Select(line => $"'{line.Split(": ")[1]}'")];
        string payoffs = formulas is [var shared] ? $"payoff: {shared}" : $"payoffs: [{string.Join(", ", formulas)}]";
        string file = $"players: 2\nbounds: [0, 1]\nparameters: {{{parameters}}}\n{payoffs}";
        IGameFamily read = GameFile.Parse("g.yaml", file);
        Game expected = family.Create(new Settings(family.Parameters)).Game;
        Game described = read.Create(new Settings(read.Parameters)).Game;
        foreach (int player in (int[])[0, 1])
            Assert.Equal(expected.Payoff(player, [0.3, 0.8]), described.Payoff(player, [0.3, 0.8]), 1e-12);
    }

    private string[] Lines(string name) => File.ReadAllLines(At($"page/{name}"));

    private string[] Series(string figure, string name) =>
        Array.FindAll(Lines($"figures/{figure}.csv"), line => line.StartsWith(name, StringComparison.Ordinal));
}
