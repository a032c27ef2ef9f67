using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>Where a sweep is incomplete, or its runs were not scored on what its reader would think.</summary>
internal static class SweepWarnings
{
    public static IEnumerable<string> Of(Results results) =>
        [
            .. OfAbsentRuns(results),
            .. OfInconsistentGames(results),
            .. OfFirstMembers(results),
            .. OfMissingTargets(results),
        ];

    public static IEnumerable<string> OfFirstMembers(Results results) =>
        from cell in results.Cells
        group cell by cell.Cell.Variant.Label into cells
        let silent = cells.Sum(cell => cell.Runs.Count(run => run.ScoredOnFirstMember == true))
        where silent > 0
        select $"{cells.Key} recommended nothing in {Words.Count(silent, "run")}, "
            + "so it is scored there on the first member of its population. "
            + "It can name its own choice with run.recommend, context.Recommend or the call recommend.";

    public static IEnumerable<string> OfInconsistentGames(Results results) =>
        from cell in results.Cells
        from run in cell.Runs
        where run.Inconsistency is not null
        group run by cell.Cell.Game.Name into runs
        select $"{runs.Key} is not deterministic: {runs.First().Inconsistency}. "
            + "No equilibrium of it is known but those that its file states, and no coalition gain is given.";

    private static IEnumerable<string> OfAbsentRuns(Results results)
    {
        if (results.Missing > 0)
        {
            yield return $"This sweep is partial: {results.Missing} of {results.Total} runs are missing, "
                + "and every figure below rests on the others. Repeat 'sne run' to finish it.";
        }

        if (results.Failed > 0)
        {
            string? first = results.Cells.SelectMany(cell => cell.Runs).First(run => run.Error is not null).Error;
            yield return $"{results.Failed} of {results.Total} runs failed, so the results are partial. "
                + $"The first: {first}. 'sne status' lists them.";
        }

        if (results.Total == 0)
        {
            Cell cell = results.Plan.Cells[0];
            yield return $"Every cell is skipped. {cell}: {cell.Skipped}.";
        }
    }

    private static IEnumerable<string> OfMissingTargets(Results results)
    {
        string[] games =
        [
            .. results.Cells.Where(cell => !cell.HasTarget).Select(cell => cell.Cell.Game.Label).Distinct(),
        ];
        if (games.Length == 0)
            yield break;
        yield return $"No strong equilibrium is on record for {Words.List(games, 4)}, so no run there counts as a "
            + "success, even if it found one. The coalition gain shows how good the answers are. "
            + "If 'sne solve' finds the equilibria, give them as 'equilibrium' in the game's file.";
    }
}
