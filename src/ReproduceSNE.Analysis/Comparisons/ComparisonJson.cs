using System.Text.Json.Nodes;

namespace ReproduceSNE.Analysis.Comparisons;

internal static class ComparisonJson
{
    public static JsonObject Of(Comparison comparison) =>
        new()
        {
            ["metric"] = comparison.Options.Metric.Name,
            ["alpha"] = comparison.Options.Alpha,
            ["baseline"] = comparison.Options.Baseline,
            ["family"] = Words.Of(comparison.Options.Family),
            ["method"] = Findings.Method(comparison),
            ["findings"] = Json.Array(Findings.Of(comparison), sentence => sentence),
            ["warnings"] = Json.Array(comparison.Warnings, warning => warning),
            ["comparisons"] = Json.Array(comparison.Pairs, pair => new JsonObject
            {
                ["game"] = pair.Instance.Game,
                ["players"] = pair.Instance.Players,
                ["a"] = pair.A.Variant,
                ["b"] = pair.B.Variant,
                ["test"] = comparison.TestName,
                ["exact"] = pair.Test.IsExact,
                ["p"] = pair.Test.P,
                ["p_adjusted"] = pair.AdjustedP,
                ["a12"] = pair.A12,
                ["better"] = pair.IsSignificant ? pair.Better.Variant : null,
                ["shift"] = Of(pair.Shift),
                ["fisher_p"] = pair.FisherP,
                ["fisher_p_adjusted"] = pair.AdjustedFisherP,
            }),
            ["samples"] = Json.Array(comparison.Samples, sample => new JsonObject
            {
                ["game"] = sample.Instance.Game,
                ["players"] = sample.Instance.Players,
                ["variant"] = sample.Variant,
                ["runs"] = sample.Runs.Count,
                ["without_value"] = sample.Runs.Count - sample.Ranked.Count,
                ["failed"] = sample.Runs.Count(run => run.Status == RunStatus.Failed),
                ["reached"] = sample.HasStatus ? sample.Successes : null,
                ["success_rate"] = sample.HasStatus
                    ? Of(Proportions.Rate(sample.Successes, sample.Runs.Count, comparison.Options.Alpha))
                    : null,
                ["median"] = Json.Number(sample.Median),
                ["ert"] = Json.Number(sample.ExpectedEvaluations),
            }),
            ["scores"] = Json.Array(comparison.Scores(), score => new JsonObject
            {
                ["variant"] = score.Variant,
                ["wins"] = score.Wins,
                ["ties"] = score.Ties,
                ["losses"] = score.Losses,
            }),
            ["friedman"] = comparison.Friedman is not { } friedman
                ? null
                : new JsonObject
                {
                    ["instances"] = friedman.Instances,
                    ["statistic"] = friedman.Statistic,
                    ["p"] = friedman.P,
                    ["critical_difference"] = friedman.CriticalDifference,
                    ["mean_ranks"] = new JsonObject(
                        comparison.Variants.Zip(friedman.MeanRanks, (variant, rank) => KeyValuePair.Create(variant, (JsonNode?)rank))
                    ),
                },
        };

    private static JsonObject? Of(Estimate? estimate) =>
        estimate is { } known
            ? new()
            {
                ["estimate"] = Json.Number(known.Value),
                ["low"] = Json.Number(known.Low),
                ["high"] = Json.Number(known.High),
            }
            : null;
}
