using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What <c>solve</c> prints. Only what is proved is called an equilibrium.</summary>
internal sealed class SolutionText(Game game, Solution solution)
{
    public const string OutOfTime = "The time ran out; --seconds allows more.";

    private readonly ProfileText words = new(game);
    private readonly Concept concept = solution.Concept;
    private readonly bool assumesTies = solution.RoundingNote?.Effect == RoundingEffect.AssumedTies;

    public List<string> Lines()
    {
        List<string> lines = [];
        List<Check> checks = [.. solution.Checks];
        List<Check> proved = checks.FindAll(check => check.Stands && check.IsExact);
        List<Check> candidates = checks.FindAll(check => check.Stands && !check.IsExact);
        List<Check> refuted = checks.FindAll(check => !check.Stands);
        if (solution.Exists is not null)
            AddChecks(lines, Headline(proved.Count), proved);
        if (solution.Exists is null || candidates.Count > 0)
        {
            string count = candidates.Count == 0 ? "none found" : Count(candidates.Count);
            AddChecks(lines, $"Candidates that the check did not refute: {count}", candidates);
        }

        string adjective = concept == Concept.Strong ? "strong" : concept.Adjective;
        if (solution.IsEnumerated && concept.LargestCoalition(game.Players) > 1)
        {
            string heading = $"{concept.ForSinglePlayers} equilibria that are not {adjective}: {Count(refuted.Count)}";
            AddChecks(lines, heading, refuted);
        }
        else if (refuted.Count > 0)
        {
            AddChecks(lines, $"Refuted candidates: {Count(refuted.Count)}", refuted);
        }

        foreach (string line in new ConceptText(game, concept).Lines())
            lines.Add(line);
        if (solution.Ranges.Count > 0)
            lines.AddRange(["Over all equilibria:", .. Enumerable.Range(0, solution.Ranges.Count).Select(Range)]);
        if (solution.LargestSize is { } largest)
            lines.Add(LargestSize(largest));
        if (solution.Efficiency is { } efficiency)
            AddPrices(lines, efficiency);
        else if (game.Objective is not null && solution.Standing.Any())
            lines.Add($"No price of anarchy is given, as the extremes of the {game.Objective.Name} were not proved.");
        lines.Add(solution.Exists is null ? WhatWasSearched(candidates) : WhatIsProved(proved));
        foreach (string note in solution.Notes)
            lines.Add(note);
        if (solution.Rounding is { } rounding)
            lines.Add(rounding);
        if (solution.WasCutShort)
            lines.Add(OutOfTime);
        return lines;
    }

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
            true when solution.IsContinuum => "infinitely many, such as these",
            true => $"more than {listed}, such as these",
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

    private void AddChecks(List<string> lines, string heading, List<Check> checks) =>
        lines.AddRange([heading, .. checks.SelectMany(Describe)]);

    private IEnumerable<string> Describe(Check check)
    {
        yield return $"  {words.WithPayoffs(check)}";
        if (check.Deviation is { } move)
            yield return $"    {words.Move(check.ExactProfile, move)}";

        // Players with the same root share a line, so that a symmetric equilibrium of many players fits on a screen.
        foreach (var same in check.Roots.Index().Where(each => each.Item is not null).GroupBy(each => each.Item))
        {
            int[] players = [.. same.Select(each => each.Index)];
            yield return $"    {words.Players(players)} {(players.Length == 1 ? "plays" : "play")} {same.Key}";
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
        return $"  {words.Player(player)} plays {text}";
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

    private void AddPrices(List<string> lines, Efficiency efficiency)
    {
        string measure = game.Objective?.Name ?? $"total {words.Outcome.ToLowerInvariant()}";
        string optimum = $"against {ProfileText.Number(efficiency.Optimum)} at best";
        lines.Add($"Price of anarchy: {Price(efficiency.PriceOfAnarchy)} {Totals(efficiency.WorstEquilibrium)}");
        lines.Add($"Price of stability: {Price(efficiency.PriceOfStability)} {Totals(efficiency.BestEquilibrium)}");

        string Totals(ExactValue equilibrium) => $"({measure} {ProfileText.Number(equilibrium)}, {optimum})";
    }

    private string WhatIsProved(List<Check> proved)
    {
        const string Pure = "Mixed strategies are not considered.";
        string exactly = solution.Rounding is null ? ", exactly" : "";
        if (assumesTies && solution.IsEnumerated)
            return $"If the assumed ties hold, these are all the equilibria in pure strategies. {Pure}";
        if (solution.IsEnumerated)
            return $"These are all the equilibria in pure strategies{exactly}. {Pure}";
        if (solution.Exists is false)
            return $"Proved: there is no {concept.Adjective} equilibrium. {Pure}";
        string others = solution.More switch
        {
            true => " There are more.",
            false => " There are no others.",
            null => "",
        };
        return $"Proved by {string.Join(" and ", proved.Select(check => check.Method).Distinct())}.{others} {Pure}";
    }

    private string WhatWasSearched(List<Check> candidates)
    {
        if (candidates.Count == 0)
            return $"The search found no {concept.Adjective} equilibrium. That does not show that there is none.";
        string tolerance = Words.Number(candidates.Max(check => check.Tolerance));
        return $"Searched {candidates[0].Method}, with a tolerance of {tolerance}. "
            + $"This is not a proof, and there may be other {concept.Adjective} equilibria.";
    }
}
