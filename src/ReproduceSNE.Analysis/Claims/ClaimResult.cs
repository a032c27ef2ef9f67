namespace ReproduceSNE.Analysis.Claims;

internal enum ClaimVerdict
{
    Reproduced,

    /// <summary>Most samples of the published size see the claim, but all our runs together do not.</summary>
    ReproducedWithFewRuns,
    ReproducedByConstruction,
    Partly,
    NotReproduced,
    Undecided,
}

/// <summary>How often a sample of so many runs a cell sees all that a claim asserts.</summary>
internal sealed record Frequency(double Share, int Runs)
{
    /// <summary>A share is never rounded to "always" or "never".</summary>
    public static string Percent(double share) =>
        share is 0 or 1 ? $"{100 * share}%" : $"{Math.Clamp(Math.Round(100 * share), 1, 99)}%";
}

/// <summary>A check, and the share in which it holds of the samples that can decide it; null if none can.</summary>
internal sealed record CheckResult(ClaimCheck OnAllRuns, double? Share);

/// <param name="Claim">As the manifest words it.</param>
/// <param name="Verdict">What the runs say of it.</param>
/// <param name="Finding">What has to be read with the verdict; null if the claim simply holds.</param>
/// <param name="Method">The rule, and remarks on it.</param>
/// <param name="Checks">What the claim consists of.</param>
/// <param name="Seen">Null where the claim was judged on all its runs at once.</param>
internal sealed record ClaimResult(
    string Claim,
    ClaimVerdict Verdict,
    string? Finding,
    string Method,
    IReadOnlyList<CheckResult> Checks,
    Frequency? Seen = null
)
{
    public string VerdictText =>
        Verdict == ClaimVerdict.ReproducedWithFewRuns
            ? $"reproduced with {Words.Count(Seen!.Runs, "run")} only"
            : Words.Of(Verdict).Replace('-', ' ');

    /// <summary>"9 claims: 7 reproduced, 2 partly."</summary>
    public static string Tally(IReadOnlyList<ClaimResult> results)
    {
        IEnumerable<string> counts = results
            .OrderBy(result => result.Verdict)
            .CountBy(result => result.VerdictText)
            .Select(count => $"{count.Value} {count.Key}");
        return $"{Words.Count(results.Count, "claim")}: {string.Join(", ", counts)}.";
    }
}
