using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>An instance of a sweep of solve that has a record.</summary>
internal sealed record SolvedInstance(Cell Cell, RunRecord Run)
{
    /// <summary>Of a run that failed, nothing is known.</summary>
    public SolutionRecord Solution { get; } = Run.Solution ?? new SolutionRecord(IsComplete: false);

    public static SolvedInstance[] In(Results results) =>
        [.. results.Cells.SelectMany(cell => cell.Runs.Select(run => new SolvedInstance(cell.Cell, run)))];

    /// <summary>What tells its question from the sweep's others; null if there is only one.</summary>
    public string? Question => Cell.Variant.Label == SolveQuestion.Key ? null : Cell.Variant.Label;

    public static string Name(Cell cell) =>
        $"{cell.Game.Label}, {Words.Count(cell.Players, "player")}"
        + (cell.Variant.Label == SolveQuestion.Key ? "" : $", {cell.Variant.Label}");

    public override string ToString() => Name(Cell);
}
