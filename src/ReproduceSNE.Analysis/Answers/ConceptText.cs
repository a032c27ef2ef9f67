using System.Text.Json.Nodes;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What weakens a concept, in the game's words, so that no answer passes for a plain strong one.</summary>
internal sealed class ConceptText(Game game, Concept concept) : GameWords(game)
{
    public const string OnlyPure = "Mixed strategies are not considered.";

    private const int MaxShownLength = 60;

    /// <summary>A few whole numbers are more likely machines or sites than a stand-in for an interval.</summary>
    private const int MaxCounted = 10;

    /// <summary>A line each for a grid, the allowed coalitions and the factor, as far as there are such.</summary>
    public IEnumerable<string> Lines()
    {
        if (Grid() is { } grid)
            yield return $"On a grid: {grid}, and the values between them are not considered.";
        if (concept.Coalitions is { } allowed)
            yield return $"Restricted: only single players and {Describe(allowed)} may move.";
        if (!concept.IsApproximate)
            yield break;
        string whose = concept.AllowsIndifference ? "one member's" : "each member's";
        string change = AreCosts ? "cost shrinks" : "payoff grows";
        yield return $"Approximate: a move counts only if {whose} {change} by a factor above {concept.ExactFactor}.";
    }

    public void AddTo(JsonObject json)
    {
        json["concept"] = concept.KindName;
        json["max_size"] = concept.MaxSize;
        json["factor"] = concept.IsApproximate ? concept.Factor : null;
        json["coalitions"] = concept.Coalitions switch
        {
            null => null,
            ListedCoalitions => "listed",
            CliqueCoalitions => "cliques",
            _ => "connected",
        };
    }

    private string? Grid()
    {
        string[] grids = [.. Enumerable.Range(0, Game.Players).Where(IsGrid).Select(Strategies)];
        if (grids.Length == 0)
            return null;
        bool areAlike = grids.Length == Game.Players && grids.Distinct().Count() == 1;
        return areAlike ? $"the strategies are {grids[0]}" : "strategies go in steps";

        bool IsGrid(int player) =>
            Game is not TableGame
            && Labels.StrategiesOf(player).Count == 0
            && Game.Strategies[player] is { ExactStep: { } step, Points.Count: > 2 and var count }
            && (step != Rational.One || count > MaxCounted);
    }

    private string Describe(AllowedCoalitions allowed)
    {
        if (allowed is not ListedCoalitions { All: var all })
            return allowed is CliqueCoalitions ? "the cliques of the graph" : "the graph's connected coalitions";
        string listed = string.Join(", ", all.Select(members => $"{{{string.Join(", ", members.Select(Name))}}}"));
        return listed.Length is > 0 and <= MaxShownLength ? listed : Words.Count(all.Length, "listed coalition");

        string Name(int player) => Labels.Player(player) ?? $"{player + 1}";
    }
}
