using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>What a sweep shows, for the terminal.</summary>
internal static class SweepScreen
{
    private const int MaxWarnings = 4;

    public static void Add(Screen screen, SweepAnswer answer)
    {
        screen.Tell(answer.Warnings.Select(Warning), "warning", MaxWarnings);
        if (answer.Claims.Count > 0)
        {
            int width = answer.Claims.Max(claim => claim.VerdictText.Length);
            screen.Add(answer.Claims.SelectMany(claim => Lines(claim, width)), "line");
            screen.Add(ClaimResult.Tally(answer.Claims));
        }
        else if (answer.Comparison is { } comparison)
        {
            IReadOnlyList<string> warnings = ComparisonScreen.Add(screen, comparison).Warnings;
            screen.Tell(warnings.Select(Warning), "warning", MaxWarnings);
        }
        else if (answer.Successes() is var (verdict, table))
        {
            ComparisonScreen.AddVerdict(screen, verdict);
            screen.Add();
            screen.AddTable(TableLayout.Formatted(table), "row");
            screen.Add();
        }
    }

    private static string Warning(string text) => $"warning: {text}";

    private static IEnumerable<string> Lines(ClaimResult result, int width)
    {
        yield return $"{result.VerdictText.PadRight(width)}  {result.Claim}";
        if (result is { Verdict: not ClaimVerdict.Reproduced, Finding: { } finding })
            yield return $"    {finding}";
    }
}
