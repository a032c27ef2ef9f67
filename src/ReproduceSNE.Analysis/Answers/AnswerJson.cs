using System.Text.Json.Nodes;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The JSON of <c>solve</c> and <c>verify</c> (docs/reference/solving.md). Players count from 1.</summary>
internal sealed class AnswerJson(Game game, Concept concept)
{
    private readonly bool areCosts = GameLabels.Of(game).AreCosts;

    /// <param name="solution">For the concept that was asked.</param>
    /// <param name="strong">For plain strong equilibria, whatever the concept.</param>
    public JsonObject Of(Solution solution, Solution strong)
    {
        bool assumesTies = solution.RoundingNote?.Effect == RoundingEffect.AssumedTies
            || strong.RoundingNote?.Effect == RoundingEffect.AssumedTies;
        JsonObject json = new() { ["exact"] = solution.IsEnumerated && !assumesTies };

        // With a factor, the checks are of approximate Nash equilibria.
        if ((concept.IsApproximate ? strong : solution) is { IsEnumerated: true } nash)
            json["nash"] = Json.Array(nash.Checks, check => Numbers(check.ExactProfile));
        json["strong_nash"] = Json.Array(strong.Standing, check => Numbers(check.ExactProfile));
        new ConceptText(game, concept).AddTo(json);
        json["equilibria"] = Json.Array(solution.Standing, check => Numbers(check.ExactProfile));
        json["exists"] = assumesTies ? null : solution.Exists;
        json["more"] = assumesTies ? null : solution.More;
        if (solution.Ranges.Count > 0)
            json["ranges"] = Json.Array(solution.Ranges, Range);
        if (solution.LargestSize is { } largest)
        {
            json["largest_k"] = largest.Size;
            json["largest_k_proved"] = largest.IsProved && !assumesTies;
            json["largest_k_profile"] = largest.Example is { } example ? Numbers(example.ExactProfile) : null;
        }

        if (solution.Efficiency is { } efficiency)
        {
            json["priced_by"] = game.Objective?.Key ?? "total";
            AddNumber(json, "price_of_anarchy", efficiency.PriceOfAnarchy);
            AddNumber(json, "price_of_stability", efficiency.PriceOfStability);
            AddNumber(json, "optimum", efficiency.Optimum);
            AddNumber(json, "best_equilibrium", efficiency.BestEquilibrium);
            AddNumber(json, "worst_equilibrium", efficiency.WorstEquilibrium);
        }

        json["checks"] = Json.Array(solution.Checks, Describe);
        AddLabels(json);
        AddNotes(json, solution.WasCutShort || strong.WasCutShort, [.. solution.Notes, solution.Rounding]);
        return json;
    }

    public JsonObject Of(Check check)
    {
        JsonObject json = Describe(check);
        new ConceptText(game, concept).AddTo(json);
        if (check.Deviations is { } moves)
        {
            json["moves"] = Json.Array(moves, deviation => WithDeviation([], deviation));
            json["moves_complete"] = check.DeviationsAreAll;
        }

        AddLabels(json);
        AddNotes(json, check.WasCutShort, [check.Obstacle, check.Rounding?.Text]);
        return json;
    }

    private static JsonArray Numbers(Rational[] values) => Json.Array(values, value => Json.Number(value.ToDouble()));

    /// <summary>Whether the JSON number that stands for a value, read as a decimal, is exactly that value.</summary>
    private static bool FitsANumber(ExactValue value) =>
        value.IsFraction && double.IsFinite(value.ToDouble()) && Rational.AsTyped(value.ToDouble()) == value.Fraction;

    private static void AddNumber(JsonObject json, string key, ExactValue value)
    {
        json[key] = Json.Number(value.ToDouble());
        if (!FitsANumber(value))
            json[$"{key}_exact"] = value.ToString();
    }

    private static void AddNumbers(JsonObject json, string key, ExactValue[] values)
    {
        json[key] = Json.Array(values, value => Json.Number(value.ToDouble()));
        if (!Array.TrueForAll(values, FitsANumber))
            json[$"{key}_exact"] = Json.Array(values, value => value.ToString());
    }

    private static void AddNotes(JsonObject json, bool wasCutShort, string?[] notes)
    {
        json["timed_out"] = wasCutShort;
        json["notes"] = Json.Array(notes.OfType<string>(), note => note);
    }

    private static JsonObject? Range(StrategyRange? range)
    {
        if (range is null)
            return null;
        JsonObject json = [];
        AddNumber(json, "lowest", range.Lowest.Value);
        AddNumber(json, "highest", range.Highest.Value);
        json["lowest_open"] = range.Lowest.IsOpen;
        json["highest_open"] = range.Highest.IsOpen;
        return json;
    }

    private static JsonObject WithDeviation(JsonObject json, Deviation deviation)
    {
        json["coalition"] = Json.Array(deviation.Members, player => player + 1);
        json["deviation"] = Numbers(deviation.ExactProfile);
        AddNumbers(json, "gains", deviation.ExactGains);
        return json;
    }

    // The exact forms are left out for whole numbers that a double gives exactly, since their lists can be long.
    private void AddExactProfile(JsonObject json, string key, Rational[] profile, IReadOnlyList<string?> roots)
    {
        ExactValue[] values = [.. profile.Select((strategy, i) => game.Strategies[i].ValueOf(strategy))];
        if (roots.Count > 0 || !Array.TrueForAll(values, value => FitsANumber(value) && value.Fraction.IsWhole))
            json[key] = Json.Array(values.Index(), each => roots.ElementAtOrDefault(each.Index) ?? $"{each.Item}");
    }

    private void AddLabels(JsonObject json)
    {
        if (GameLabels.Of(game) is { HasSetsOrTuples: true } labels)
            json["labels"] = Json.Array(labels.Strategies, names => Json.Array(names, name => name));
    }

    private JsonObject Describe(Check check)
    {
        JsonObject json = new() { ["verdict"] = CheckText.Verdict(concept, check) };
        if (check.Deviation is { } deviation)
            WithDeviation(json, deviation);
        ExactValue[] payoffs = check.Payoffs;
        json["profile"] = Numbers(check.ExactProfile);
        AddNumbers(json, "payoffs", payoffs);
        if (areCosts)
            AddNumbers(json, "costs", Array.ConvertAll(payoffs, Efficiency.Cost));
        if (check.SocialValue is { } value)
            AddNumber(json, game.Objective!.Key, value);
        json["exact"] = check.IsExact && !check.AssumesTie && !Array.Exists(payoffs, payoff => payoff.AssumesTie);
        json["searched"] = check.Method;
        json["tolerance"] = check.Tolerance;
        if (check.BoundIsProved)
            json["bound_proved"] = true;
        AddExactProfile(json, "profile_exact", check.ExactProfile, check.Roots);
        if (check.Deviation is { } move)
            AddExactProfile(json, "deviation_exact", move.ExactProfile, []);
        return json;
    }
}
