using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What <c>solve</c> says. Only what is proved is called an equilibrium.</summary>
/// <param name="game">The game.</param>
/// <param name="solution">What was found.</param>
/// <param name="brief">Shortens a part of a sentence.</param>
internal sealed class SolutionText(Game game, Solution solution, Func<string, string> brief)
{
    private readonly ProfileText words = new(game, brief);
    private readonly ProfilePassages passages = new(game, brief);
    private readonly Concept concept = solution.Concept;
    private readonly List<Check> proved = [.. solution.Equilibria];
    private readonly List<Check> candidates = [.. solution.Candidates];
    private readonly bool assumesTies = solution.RoundingNote?.Effect == RoundingEffect.AssumedTies;

    public AnswerText Text() =>
        new(solution.Exists is null ? Candidates() : Equilibria(), [.. Qualifiers().OfType<string>()])
        {
            Findings = [.. Findings()],
            Others = [.. Others()],
        };

    private static string Count(int count) => count == 0 ? "none" : count.ToString(CultureInfo.InvariantCulture);

    private static string Interval(StrategyRange range)
    {
        char opening = range.Lowest.IsOpen ? '(' : '[';
        char closing = range.Highest.IsOpen ? ')' : ']';
        return $"{opening}{End(range.Lowest)}, {End(range.Highest)}{closing}";
    }

    private static string End(RangeEnd end) => end.Value.IsFraction ? $"{end.Value}" : ProfileText.Number(end.Value, 9);

    private string Price(ExactValue price)
    {
        if (price.IsUndefined && game.Objective is { } objective)
            return $"undefined, as the {objective.Name} is negative or undefined somewhere";
        if (price.IsUndefined)
            return "undefined, as a total is negative";
        if (price.IsInfinite)
            return price.AssumesTie ? $"infinite{ProfileText.AssumingTies}" : "infinite";
        string text = ProfileText.Number(price, 6);
        string decimals = price.ToDouble().ToString("G4", CultureInfo.InvariantCulture);
        return text.Contains('/', StringComparison.Ordinal) ? $"{text} ≈ {decimals}" : text;
    }

    private string Headline(int listed)
    {
        string count = solution.More switch
        {
            true when solution.IsContinuum => "infinitely many",
            true => $"more than {listed}",
            null when listed > 0 => $"at least {listed}",
            _ => Count(listed),
        };
        string caveat = solution.RoundingNote?.Effect switch
        {
            RoundingEffect.AssumedTies => ProfileText.AssumingTies,
            RoundingEffect.NearTiesDecide => " (near-ties decide; see below)",
            _ => "",
        };
        return $"{GameWords.Capitalised(concept.Adjective)} equilibria: {count}{caveat}";
    }

    private Passage Equilibria() =>
        passages.Of(Headline(proved.Count), solution.More is true ? "example" : "equilibrium", proved);

    private Passage Candidates()
    {
        string count = candidates.Count == 0 ? "none found" : Count(candidates.Count);
        return passages.Of($"Candidates that the check did not refute: {count}", "candidate", candidates);
    }

    private string?[] Qualifiers() =>
        [
            solution.Exists is null ? WhatWasSearched() : WhatIsProved(),
            .. new ConceptText(game, concept).Lines(),
            solution.Rounding,
            .. solution.Notes,
            CheckText.TimeAdvice(solution.WasCutShort, solution.Notes),
        ];

    private IEnumerable<string> Findings()
    {
        if (solution.Checks.SelectMany(check => check.Roots).OfType<string>().Distinct().ToArray() is [_, ..] roots)
            yield return $"Irrational strategies: {string.Join("; ", roots)}.";
        if (solution.LargestSize is { } largest)
            yield return LargestSize(largest);
        if (solution.Efficiency is { } efficiency)
        {
            string worst = Totals("worst", efficiency.WorstEquilibrium, efficiency.Optimum);
            string best = Totals("best", efficiency.BestEquilibrium, efficiency.Optimum);
            yield return $"Price of anarchy: {Price(efficiency.PriceOfAnarchy)} {worst}";
            yield return $"Price of stability: {Price(efficiency.PriceOfStability)} {best}";
        }
        else if (game.Objective is { } objective && solution.Standing.Any())
        {
            yield return $"No price of anarchy is given, as the extremes of the {objective.Name} were not proved.";
        }
    }

    private IEnumerable<Passage> Others()
    {
        if (solution.Ranges.Count > 0)
        {
            string[] ranges = [.. Enumerable.Range(0, solution.Ranges.Count).Select(Range)];
            yield return new Passage("Over all equilibria:", "range") { Lines = ranges };
        }

        if (solution.Exists is not null && candidates.Count > 0)
            yield return Candidates();
        List<Check> refuted = [.. solution.Checks.Where(check => !check.Stands)];
        if (solution.IsEnumerated && concept.LargestCoalition(game.Players) > 1)
        {
            string adjective = concept == Concept.Strong ? "strong" : concept.Adjective;
            string heading = $"{concept.ForSinglePlayers} equilibria that are not {adjective}: {Count(refuted.Count)}";
            yield return passages.Of(heading, "refuted Nash equilibrium", refuted);
        }
        else if (refuted.Count > 0)
        {
            yield return passages.Of($"Refuted candidates: {refuted.Count}", "refuted candidate", refuted);
        }
    }

    private string Range(int player)
    {
        string text = solution.Ranges[player] switch
        {
            null => "a range that was not found in time",
            { Lowest.Value.IsFraction: true } range when range.Lowest == range.Highest => End(range.Lowest),
            var range => $"within {Interval(range)}",
        };
        return $"  {brief(words.Player(player))} plays {text}";
    }

    private string LargestSize(LargestSize largest)
    {
        string kind = $"{concept.Qualifiers}k-{concept.KindName}";
        if (largest.Example is not { } example)
            return $"There is no {concept.ForSinglePlayers} equilibrium either, so none is {kind} for any k.";
        string where = $"{largest.Size}, as at {words.Profile(example.ExactProfile, example.Roots)}";
        if (largest.IsProved)
            return $"The largest k with a {kind} equilibrium is {where}.";
        return example.IsExact
            ? $"The largest k with a {kind} equilibrium is at least {where}."
            : $"The largest k for which the search found a {kind} candidate is {where}.";
    }

    private string Totals(string which, ExactValue equilibrium, ExactValue optimum)
    {
        string measure = game.Objective?.Name ?? $"total {words.Outcome.ToLowerInvariant()}";
        string totals = $"{measure} {ProfileText.Number(equilibrium)}, against {ProfileText.Number(optimum)} at best";
        return $"({totals}), for the {which} {concept.Adjective} equilibrium";
    }

    private string WhatIsProved()
    {
        const string Pure = ConceptText.OnlyPure;
        if (assumesTies && solution.IsEnumerated)
        {
            string claim = proved.Count == 0 ? "there is no equilibrium" : "these are all the equilibria";
            return $"If the assumed ties hold, {claim} in pure strategies. {Pure}";
        }

        if (solution.Exists is false)
            return $"Proved: there is no {concept.Adjective} equilibrium. {Pure}";
        string exactly = solution.Rounding is null ? ", exactly" : "";
        if (solution.IsEnumerated)
            return $"These are all the equilibria in pure strategies{exactly}. {Pure}";
        string others = solution.More switch
        {
            true => "Those shown are examples.",
            false => "There are no others.",
            null => "There may be others.",
        };
        return $"Proved by {string.Join(" and ", proved.Select(check => check.Method).Distinct())}. {others} {Pure}";
    }

    private string WhatWasSearched()
    {
        if (GameSolver.Enumerates(game))
            return "Not every profile was tried, so nothing is decided.";
        if (candidates.Count == 0)
            return $"The search found no {concept.Adjective} equilibrium. That does not show that there is none.";
        string tolerance = Words.Number(candidates.Max(check => check.Tolerance));
        return $"Searched {candidates[0].Method}, with a tolerance of {tolerance}. "
            + $"This is not a proof, and there may be other {concept.Adjective} equilibria.";
    }
}
