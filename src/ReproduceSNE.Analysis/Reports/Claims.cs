namespace ReproduceSNE.Analysis.Reports;

internal sealed record Judgement(string Claim, string Verdict, string Evidence, string Rule);

/// <summary>Turns the checks of a claim's rule into a verdict.</summary>
internal static class Claims
{
    public const string Method =
        "Each rule makes one or more checks on the runs. A claim is reproduced if all of them hold, partly if some do, and not reproduced if none does. "
        + "It is undecided while any of its runs is missing or has failed, or if the runs can decide none of its checks.";

    public static Judgement Judge(ClaimSpec claim, Results results)
    {
        IReadOnlyList<CellRuns> chosen = results.Select(claim.Cells);
        CellRuns[] cells = [.. chosen.Where(cell => cell.Cell.Skipped is null)];
        string first = claim.Cells.Variants is [var named, ..] ? named : chosen[0].Cell.Variant.Label;
        (string rule, IEnumerable<Finding> made) = ClaimRules.Apply(claim.Rule, cells, first, results.Plan.Report.Published);
        if (cells.Sum(cell => cell.Missing + cell.Failed) is > 0 and int absent)
            return new(claim.Claim, "undecided", $"{Words.Count(absent, "run")} missing or failed.", rule);

        Finding[] checks = [.. made];
        int held = checks.Count(check => check.Holds == true);
        string verdict =
            checks.All(check => check.Holds is null) ? "undecided"
            : held == checks.Length ? "reproduced"
            : held > 0 ? "partly"
            : "not reproduced";
        string details =
            held == checks.Length
                ? List("", checks.Reverse(), 3)
                : List("Against: ", checks.Where(check => check.Holds == false), 5)
                    + List("Undecided: ", checks.Where(check => check.Holds is null), 3);
        return new(
            claim.Claim,
            verdict,
            checks.Length == 0 ? "The sweep has nothing to check." : $"{held} of {Words.Count(checks.Length, "check")} hold.{details}",
            rule
        );
    }

    private static string List(string heading, IEnumerable<Finding> checks, int most) =>
        checks.Any() ? $" {heading}{Words.List(checks.Select(check => check.Text), most, "; ")}." : "";
}
