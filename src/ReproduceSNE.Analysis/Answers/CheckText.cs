using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What <c>verify</c> says.</summary>
internal static class CheckText
{
    public static string Verdict(Concept concept, Check check)
    {
        if (!check.Stands)
            return "refuted";
        return check.IsExact ? concept.Adjective.Replace(' ', '-').ToLowerInvariant() : "not-refuted";
    }

    /// <param name="game">The game.</param>
    /// <param name="concept">What the profile had to withstand.</param>
    /// <param name="check">What was found.</param>
    /// <param name="brief">Shortens a part of a sentence.</param>
    public static AnswerText Text(Game game, Concept concept, Check check, Func<string, string> brief)
    {
        ProfileText words = new(game, brief);
        string subject = check.AssumesTie ? "If the assumed ties hold, it" : "It";
        Passage verdict = new($"{Verdict(concept, check)}: {words.WithPayoffs(check)}")
        {
            Lines = check.Deviation is { } move
                ? [$"{subject} is not a {concept.Adjective} equilibrium: {words.Move(check.ExactProfile, move)}."]
                : [],
        };
        string?[] qualifiers =
        [
            check.Stands ? WhyItStands(concept, check) : null,
            .. new ConceptText(game, concept).Lines(),
            check.Rounding?.Text,
            check.Obstacle,
            TimeAdvice(check.WasCutShort, [check.Obstacle ?? ""]),
        ];
        return new AnswerText(verdict, [.. qualifiers.OfType<string>()])
        {
            PageHeadline = PageHeadline(concept, check),
            Others = check.Deviations is { Count: > 0 } moves ? [Coalitions(moves)] : [],
        };

        Passage Coalitions(IReadOnlyList<Deviation> moves)
        {
            string caveat = check.DeviationsAreAll ? "" : ", as far as the search found";
            return new Passage($"Coalitions that can move{caveat}: {moves.Count}", "coalition")
            {
                Lines = [.. moves.Select(each => $"  {words.Move(check.ExactProfile, each)}")],
            };
        }
    }

    /// <summary>The library's notes name no option, so this does. Null if more time would not help.</summary>
    public static string? TimeAdvice(bool wasCutShort, IEnumerable<string> notes)
    {
        if (wasCutShort)
            return "The time ran out; --seconds allows more.";
        bool isUnfinished = notes.Any(note => note.Contains(Countdown.Unfinished, StringComparison.Ordinal));
        return isUnfinished ? "--seconds allows more time." : null;
    }

    private static string PageHeadline(Concept concept, Check check)
    {
        string claim = check switch
        {
            { Stands: false } => "is not",
            { IsExact: true } => "is",
            _ => "is neither refuted nor proved to be",
        };
        string caveat = check.AssumesTie ? ProfileText.AssumingTies : "";
        return $"The profile below {claim} a {concept.Adjective} equilibrium{caveat}";
    }

    private static string WhyItStands(Concept concept, Check check)
    {
        string means = check.IsEnumerated ? $"tried {check.Method}" : $"proved by {check.Method}";
        string proof = check.IsEnumerated ? $"proved: {means}" : means;
        string tolerance = $"more than the tolerance of {Words.Number(check.Tolerance)}";
        if (concept.IsApproximate)
            tolerance += " beyond the factor";
        string move = concept.Coalitions is null ? "move" : "allowed move";
        string member = concept.AllowsIndifference ? "one member, at no loss to the others," : "each member";
        string byFactor = concept.IsApproximate ? " by more than the factor" : "";
        if (check.AssumesTie)
            return $"If the assumed ties hold, no {move} refutes it: {means}. {ConceptText.OnlyPure}";
        if (check.IsExact)
            return $"{Claim(concept)}{byFactor}: {means}. {ConceptText.OnlyPure}";
        if (check.BoundIsProved)
            return $"No {move} gives {member} {tolerance}. That bound is {proof}. It is not a proof of an equilibrium.";
        return $"Searched {check.Method}. None gave {member} {tolerance}. This is not a proof.";
    }

    private static string Claim(Concept concept)
    {
        string coalition = concept.Coalitions is null ? "No coalition" : "No allowed coalition";
        if (concept.MaxSize is { } size)
            coalition += $" of up to {Words.Count(size, "player")}";
        return concept.Kind switch
        {
            ConceptKind.Nash => "No player gains alone",
            ConceptKind.SuperStrong when concept.IsApproximate => $"{coalition} can, at no member's loss, help one",
            ConceptKind.SuperStrong => $"{coalition} can help a member without hurting another",
            ConceptKind.CoalitionProof => $"{coalition} gains by a self-enforcing move",
            _ => $"{coalition} gains",
        };
    }
}
