using System.Text.Json.Nodes;
using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Equilibria;

namespace ReproduceSNE.Cli.Solving;

/// <summary>The answer for a game that gave two payoffs for one profile. It claims nothing, and says why.</summary>
internal static class UndecidedAnswer
{
    private const string Verdict = "undecided";

    private const string Advice =
        "Payoffs must depend on the profile alone. If they are random, seed a generator inside the payoff function, or "
        + "return their expectation. Keep no state between calls, and in a batch compute each row by itself.";

    /// <param name="game">The game.</param>
    /// <param name="concept">What was asked.</param>
    /// <param name="inconsistency">The two payoffs.</param>
    /// <param name="profile">The profile that was to be verified; null for <c>solve</c>.</param>
    public static Answer Of(Game game, Concept concept, string inconsistency, Rational[]? profile = null)
    {
        string reason = $"The game is not deterministic: {inconsistency}.";
        string headline = $"{Verdict}: the game is not deterministic, as {inconsistency}.";
        return new Answer
        {
            Text = _ => new AnswerText(new Passage(headline), [Advice]),
            Json = () => profile is null ? OfSolve() : OfVerify(profile),
        };

        JsonObject OfSolve()
        {
            Solution nothing = new(concept, []) { Notes = [reason, Advice] };
            return WithVerdict(new AnswerJson(game, concept).Of(nothing, nothing));
        }

        JsonObject OfVerify(Rational[] strategies) =>
            WithVerdict(
                new JsonObject
                {
                    ["verdict"] = Verdict,
                    ["profile"] = Json.Array(strategies, strategy => strategy.ToDouble()),
                    ["payoffs"] = null,
                    ["exact"] = false,
                    ["timed_out"] = false,
                    ["notes"] = new JsonArray(reason, Advice),
                }
            );

        JsonObject WithVerdict(JsonObject json)
        {
            new ConceptText(game, concept).AddTo(json);
            json["verdict"] = Verdict;
            json["deterministic"] = false;
            json["reason"] = reason;
            return json;
        }
    }
}
