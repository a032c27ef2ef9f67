using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>
/// What a sweep shows, for the screen and the report: the verdicts on its claims, or else how its variants compare, or
/// else how often they succeed.
/// </summary>
internal sealed class SweepAnswer
{
    /// <summary>
    /// With more variants than this and no baseline, the first becomes the baseline,
    /// since all pairs would run to thousands.
    /// </summary>
    private const int MaxVariantsInAllPairs = 20;

    private static readonly Metric Evaluations = new(Metric.Default);

    private readonly Results results;
    private readonly Task<ClaimResult[]> judging;

    public SweepAnswer(Results results)
    {
        this.results = results;

        // Claims take a while, and nothing else needs them.
        IReadOnlyList<ClaimSpec> claims = results.Plan.Report.Claims;
        judging = Task.Run(() => claims.Select(claim => ClaimJudge.Judge(claim, results)).ToArray());
        Comparison = Compare(results);
        Warnings = [.. SweepWarnings.Of(results)];
    }

    public IReadOnlyList<ClaimResult> Claims => judging.GetAwaiter().GetResult();

    /// <summary>Null if no two variants share an instance.</summary>
    public Comparison? Comparison { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>A sentence and a table on the runs that had a target. Null if there are none.</summary>
    public (string Verdict, Table Table)? Successes()
    {
        CellRuns[] cells = [.. results.Cells.Where(cell => cell.Runs.Count > 0 && cell.HasTarget)];
        if (cells.Length == 0)
            return null;
        Comparison alone = new(Observations.Of(cells, Evaluations), new(Evaluations));
        string tally = $"{cells.Sum(cell => cell.Reached)} of {Words.Count(cells.Sum(cell => cell.Runs.Count), "run")}";
        string verdict = alone.Variants is [var only]
            ? $"{only} reached the target in {tally}."
            : $"The variants reached the target in {tally}. No two share an instance, so they are not compared.";
        Table table = ComparisonTables.Successes(alone);
        return (
            AssumptionText.Qualify([verdict], alone).First(),
            table with { Caption = AssumptionText.Caption(table.Caption, alone) }
        );
    }

    private static Comparison? Compare(Results results)
    {
        string[] variants =
        [
            .. results
                .Cells.GroupBy(cell => cell.Cell.Variant.Label)
                .Where(cells => cells.Any(cell => cell.Runs.Count > 0))
                .Select(cells => cells.Key),
        ];
        if (variants.Length < 2)
            return null;
        string? baseline = results.Plan.Report.Baseline;
        if (!variants.Contains(baseline))
            baseline = variants.Length > MaxVariantsInAllPairs ? variants[0] : null;
        Comparison comparison =
            new(Observations.Of(results.Cells, Evaluations), new(Evaluations, baseline), order: variants);
        return comparison.Pairs.Count > 0 ? comparison : null;
    }
}
