using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>The stored proofs of the equilibria that distances are measured to.</summary>
internal static class ProofTable
{
    private const string Method =
        "An SMT solver is asked whether any coalition can leave the profile that distances are measured to.";

    public static Table Of(string name, IEnumerable<CellRuns> cells, ProofStore proofs)
    {
        List<TableCell[]> rows = [];
        List<string?> reasons = [];
        foreach (Cell cell in cells.Select(runs => runs.Cell).DistinctBy(cell => (cell.Game.Label, cell.Players)))
        {
            ProofRecord? proof = proofs.Read(cell);
            rows.Add([cell.Game.Label, $"{cell.Players}", Text(proof)]);
            reasons.Add(WhyUndecided(cell, proof));
        }

        return new Table(
            name,
            "Proofs of the known equilibria",
            string.Join(' ', reasons.OfType<string>().Distinct().Prepend(Method)),
            ["Game", "Players", "The equilibrium is"],
            rows,
            Stubs: 2
        )
        {
            EndsInText = true,
        };
    }

    private static string Text(ProofRecord? proof) =>
        proof?.Outcome switch
        {
            ProofOutcome.Strong => $"proved strong by {proof.Solver}",
            ProofOutcome.Refuted => "refuted",
            _ => "not proved",
        };

    private static string? WhyUndecided(Cell cell, ProofRecord? proof) =>
        proof switch
        {
            null when cell.Game.Code != CellComponent.BuiltInCode =>
                "A game that is not built in is proved by 'sne verify'.",
            null => $"No proof of {cell.Game.Label} is stored.",
            { Outcome: ProofOutcome.NoEquilibriumKnown } => $"No equilibrium of {cell.Game.Label} is known.",
            _ => proof.Reason,
        };
}
