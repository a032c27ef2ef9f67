using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Claims;

/// <summary>Tests a claim on many samples of its authors' size, drawn from our runs.</summary>
internal static class ClaimJudge
{
    public const string Sampling =
        "The authors saw only a few runs. So we draw as many from ours, 1,000 times, and test a claim on each sample.";

    public const string Method =
        "A claim consists of checks. It is reproduced if all of them hold in at least half of the samples; if all "
        + "our runs together still contradict one, the verdict says so. It is not reproduced if no check holds in 5% "
        + "of the samples, and otherwise it is partly reproduced. Where no number of runs is published, or we have "
        + "no more than that, our runs are the one sample. A claim is undecided while any of its runs is missing "
        + "or has failed, or if the runs can decide none of its checks.";

    public const double ShareToReproduce = 0.5;

    private const int Samples = 1000;

    public static ClaimResult Judge(ClaimSpec claim, Results results)
    {
        IReadOnlyList<CellRuns> chosen = results.Select(claim.Cells);
        CellRuns[] cells = [.. chosen.Where(cell => cell.Cell.Skipped is null)];
        IClaimRule rule = RuleOf(claim, chosen, results.Plan.Report);
        int absent = cells.Sum(cell => cell.Missing + cell.Failed);
        if (absent > 0)
            return Undecided($"{Words.Count(absent, "run")} missing or failed.");

        ClaimCheck[] checks = [.. rule.Check(cells)];
        if (checks.Length == 0)
            return Undecided("The sweep has nothing to check.");

        int size = claim.Runs ?? results.Plan.Report.PublishedRuns(cells.Select(cell => cell.Cell)) ?? int.MaxValue;
        bool drawn = rule.JudgesSamples && cells.Any(cell => cell.Runs.Count > size);
        bool?[][] outcomes = drawn ? Draw(rule, cells, size) : [Outcomes(checks)];
        CheckResult[] tallies = [.. checks.Select(ResultOf)];
        double whole = outcomes.Average(outcome => SeesAll(outcome, tallies) ? 1 : 0);

        ClaimVerdict verdict = VerdictOf(whole, tallies);
        string? caveat = rule.Caveat(cells);
        Frequency? seen = drawn && verdict != ClaimVerdict.Undecided ? new Frequency(whole, size) : null;
        string? finding = ClaimText.Finding(verdict, tallies, seen);
        if (verdict == ClaimVerdict.Reproduced && rule.HoldsByConstruction(cells))
            (verdict, finding, caveat) = (ClaimVerdict.ReproducedByConstruction, caveat, null);
        string?[] method = [rule.Text, drawn ? SmallCells(cells, size) : null, caveat];
        return new ClaimResult(claim.Claim, verdict, finding, string.Join(' ', method.OfType<string>()), tallies, seen);

        ClaimResult Undecided(string reason) => new(claim.Claim, ClaimVerdict.Undecided, reason, rule.Text, []);

        CheckResult ResultOf(ClaimCheck check, int k) => new(check, Share(outcomes.Select(outcome => outcome[k])));
    }

    private static IClaimRule RuleOf(ClaimSpec claim, IReadOnlyList<CellRuns> chosen, ReportSpec report) =>
        claim.Rule switch
        {
            ClaimRule.AllReach => new ReachRule(everyRun: true),
            ClaimRule.SomeReach => new ReachRule(everyRun: false),
            ClaimRule.PublishedMean => new PublishedMeanRule(report),
            ClaimRule.PublishedDeviation => new PublishedDeviationRule(report),
            ClaimRule.PublishedSample => new PublishedSampleRule(report, claim.Runs),
            ClaimRule.ExponentialCost => new ExponentialCostRule(report),
            ClaimRule.CostOrder => new CostOrderRule(),
            ClaimRule.Cheapest => new CheapestRule(
                claim.Cells.Variants is [var first, ..] ? first : chosen[0].Cell.Variant.Label
            ),
            _ => new SameGenerationsRule(),
        };

    // Without replacement, so that the share estimates that of fresh samples without bias.
    private static bool?[][] Draw(IClaimRule rule, CellRuns[] cells, int size)
    {
        SeededRandom random = new(0);
        RunRecord[][] pools = [.. cells.Select(cell => cell.Runs.ToArray())];
        bool?[][] outcomes = new bool?[Samples][];
        for (int sample = 0; sample < Samples; sample++)
            outcomes[sample] = Outcomes(rule.Check([.. cells.Zip(pools, DrawCell)]));
        return outcomes;

        CellRuns DrawCell(CellRuns cell, RunRecord[] pool) => cell with { Runs = Subsample.Draw(pool, size, random) };
    }

    private static bool?[] Outcomes(IEnumerable<ClaimCheck> checks) => [.. checks.Select(check => check.Holds)];

    /// <summary>Among the samples that can decide the check; null if none can.</summary>
    private static double? Share(IEnumerable<bool?> outcomes) =>
        outcomes.OfType<bool>().Average(double? (holds) => holds ? 1 : 0);

    // A check that only this sample cannot decide does not count against the claim.
    // One that no sample can decide does.
    private static bool SeesAll(bool?[] outcome, CheckResult[] tallies) =>
        outcome.Contains(true) && !outcome.Contains(false) && tallies.All(tally => tally.Share is not null);

    private static ClaimVerdict VerdictOf(double whole, CheckResult[] tallies)
    {
        if (tallies.All(tally => tally.Share is null))
            return ClaimVerdict.Undecided;
        bool isContradicted = tallies.Any(tally => tally.OnAllRuns.Holds == false);
        if (whole >= ShareToReproduce)
            return isContradicted ? ClaimVerdict.ReproducedWithFewRuns : ClaimVerdict.Reproduced;
        bool someCheckIsSeen = tallies.Any(tally => tally.Share >= IClaimRule.Alpha);
        return someCheckIsSeen ? ClaimVerdict.Partly : ClaimVerdict.NotReproduced;
    }

    private static string? SmallCells(CellRuns[] cells, int size) =>
        cells.Count(cell => cell.Runs.Count <= size) is > 0 and int count
            ? $"In {Words.Count(count, "cell")} we have at most {size} runs, and every sample has those."
            : null;
}
