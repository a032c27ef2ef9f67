namespace ReproduceSNE.Analysis.Claims;

/// <summary>What is said of a claim: a finding beside its verdict, and a table of its checks.</summary>
internal static class ClaimText
{
    private const int MaxNamed = 2;
    private const int MaxRows = 30;

    public static string? Finding(ClaimVerdict verdict, CheckResult[] checks, Frequency? seen) =>
        verdict switch
        {
            ClaimVerdict.Reproduced => seen is { Share: < 1 } ? $"It holds in {Share(seen)}." : null,
            ClaimVerdict.ReproducedWithFewRuns => Contradicted(checks, seen!),
            ClaimVerdict.Partly => $"{WhatHolds(checks, seen)}{Against(checks, seen)}{Undecided(checks)}",
            _ => $"{Against(checks, seen)}{Undecided(checks)}".TrimStart(),
        };

    /// <summary>The weakest checks come first.</summary>
    public static Table Checks(ClaimResult result, int number)
    {
        string[] share = result.Seen is { } seen ? [$"Holds in samples of {seen.Runs} runs"] : [];
        int omitted = result.Checks.Count - MaxRows;
        return new Table(
            Name: "",
            $"Claim {number}",
            result.Method + (omitted > 0 ? $" Not listed: {Words.Count(omitted, "check")} that hold as often." : ""),
            ["Check, with the figures of all our runs", "Holds with all runs", .. share],
            [.. result.Checks.OrderBy(check => check.Share).Take(MaxRows).Select(Row)]
        );

        TableCell[] Row(CheckResult check) =>
            [
                check.OnAllRuns.Text,
                check.OnAllRuns.Holds is { } holds ? (holds ? "yes" : "no") : "undecided",
                .. share.Select(_ => (TableCell)(check.Share is { } often ? Frequency.Percent(often) : "undecided")),
            ];
    }

    private static string Share(Frequency seen) => $"{Frequency.Percent(seen.Share)} of {Samples(seen)}";

    private static string Samples(Frequency seen) => $"samples of {Words.Count(seen.Runs, "run")}";

    private static string Contradicted(CheckResult[] checks, Frequency seen)
    {
        CheckResult[] failed = [.. checks.Where(check => check.OnAllRuns.Holds == false).OrderBy(check => check.Share)];
        string which = checks.Length == 1 ? "it" : $"{failed.Length} of its {checks.Length} checks";
        return $"It holds in {Share(seen)}, but all our runs together contradict {which}. "
            + $"For example, {failed[0].OnAllRuns.Text}.";
    }

    // A claim that is partly reproduced may never hold as a whole, so what does hold comes first.
    private static string WhatHolds(CheckResult[] checks, Frequency? seen)
    {
        int held = checks.Count(check => check.Share >= ClaimJudge.ShareToReproduce);
        string tally = $"{held} of its {checks.Length} checks {(held == 1 ? "holds" : "hold")}";
        if (seen is null)
            return $"{tally}.";
        if (seen.Share >= IClaimRule.Alpha)
            return $"It holds in only {Share(seen)}.";
        if (held == checks.Length)
            return $"Each of its checks holds in most {Samples(seen)}, but seldom all at once.";
        return held > 0
            ? $"{tally} in most {Samples(seen)}."
            : $"Its best check holds in {Share(seen with { Share = checks.Max(check => check.Share ?? 0) })}.";
    }

    private static string Against(CheckResult[] checks, Frequency? seen)
    {
        IEnumerable<string> weak =
            from check in checks
            where check.Share < ClaimJudge.ShareToReproduce
            orderby check.Share
            let share = check.Share > 0 ? $"only {Frequency.Percent(check.Share.Value)}" : "none"
            let isSaid = seen is null || (check.Share == seen.Share && seen.Share >= IClaimRule.Alpha)
            select check.OnAllRuns.Text + (isSaid ? "" : $" (this check holds in {share} of the samples)");
        return Name("Against it", weak);
    }

    private static string Undecided(CheckResult[] checks) =>
        Name("Undecided", checks.Where(check => check.Share is null).Select(check => check.OnAllRuns.Text));

    private static string Name(string heading, IEnumerable<string> texts) =>
        texts.Any() ? $" {heading}: {Words.List(texts, MaxNamed, "; ")}." : "";
}
