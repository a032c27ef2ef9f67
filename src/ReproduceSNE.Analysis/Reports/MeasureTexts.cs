using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Search;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>The title and caption of each measure in one table.</summary>
/// <param name="spec">The table.</param>
/// <param name="engines">Those whose times it shows.</param>
/// <param name="cells">Its cells.</param>
/// <param name="timings">The times that it shows in place of the cells' own, if any.</param>
internal sealed class MeasureTexts(TableSpec spec, Engine[] engines, IReadOnlyList<CellRuns> cells, Timings? timings)
{
    private readonly bool scoresRecommendations = cells.Any(cell => cell.Cell.Stop.Scoring == Scoring.Recommendation);

    public (string Title, string Caption) Of(Measure measure) =>
        measure switch
        {
            Measure.Distance or Measure.AnswerDistance when scoresRecommendations => (
                measure == Measure.Distance ? "Distance" : "Answer distance",
                "Mean ± population standard deviation of the distance from the last recommendation "
                    + "to the known equilibrium."
            ),
            Measure.Success when scoresRecommendations => (
                "Success",
                "Runs whose last recommendation is within the target distance."
            ),
            Measure.Generations when scoresRecommendations => (
                "Generations",
                "Median generations of a whole run, which does not end at the target; "
                    + "∞ where half the runs or more missed it."
            ),
            Measure.Evaluations when scoresRecommendations => (
                "Evaluations",
                "Median evaluations from which the recommendation stayed within the target; "
                    + "∞ where half the runs or more missed it."
            ),
            Measure.Time when timings is not null => (
                $"CPU seconds of a success ({Words.Of(timings.Engine)} engine)",
                CaptionOf(timings)
            ),
            Measure.Distance => (
                "Distance",
                "Mean ± population standard deviation of the distance from the last population's closest member "
                    + "to the known equilibrium. A run stops once it is within the target distance."
            ),
            Measure.AnswerDistance => (
                "Answer distance",
                "Mean ± population standard deviation of the distance from the closest profile in the method's answer "
                    + "to the known equilibrium."
            ),
            Measure.CoalitionGain => (
                "Coalition gain",
                "Where no equilibrium is known: mean ± population standard deviation of the largest gain that a check "
                    + "found for any coalition at the answer. 0 means that it found none."
            ),
            Measure.Success => ("Success", "Runs whose population reached the target distance."),
            Measure.AnswerSuccess => (
                "Answers on target",
                "Runs whose answer is within "
                    + (spec.Within is { } within ? Words.Number(within) : "the target distance")
                    + " of the known equilibrium."
            ),
            Measure.Generations => (
                "Generations",
                "Median generations to the target; ∞ where half the runs or more did not reach it."
            ),
            Measure.Evaluations => (
                "Evaluations",
                "Median evaluations to the target; ∞ where half the runs or more did not reach it."
            ),
            Measure.RelativeCost => (
                "Relative cost of a success",
                "Mean evaluations of the runs that reached the target, against the first variant's. "
                    + "Published figures are the same ratio of times."
            ),
            _ => (
                engines is [var only] ? $"CPU seconds ({Words.Of(only)} engine)" : "CPU seconds",
                "Mean thread time of a run, whether or not it reached the target, "
                    + $"on the engine {string.Join(" and ", engines.Select(Words.Of))}."
                    + (
                        engines is [Engine.Reference]
                            ? ""
                            : " Its shortcuts hide the cost of the literal method, which the reference engine shows."
                    )
            ),
        };

    private string CaptionOf(Timings other)
    {
        string[] partly =
        [
            .. from runs in cells
            let timed = other.Of(runs.Cell)
            where timed is not null && timed.Reached < timed.Runs
            select $"{timed.Reached} of {timed.Runs} for {runs.Cell.Variant.Label} at {runs.Cell.Players} players",
        ];
        string counts = partly.Length > 0 ? $" Not all did: {Words.List(partly, 12, "; ")}." : "";
        return $"These times are not of this sweep's runs. They come from {other.Source}, with the same settings "
            + $"on the engine {Words.Of(other.Engine)}. Each is the mean thread time of the runs that reached the "
            + $"target.{counts} Published times are from another machine and program, so compare their ratios.";
    }
}
