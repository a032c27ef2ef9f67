namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>A game at a number of players. A CSV file may give neither.</summary>
internal sealed record Instance(string? Game, int? Players)
{
    /// <summary>" at 10 players (game)", to end a sentence.</summary>
    public string Place =>
        (Players is null ? "" : $" at {Players} players")
        + (
            Game is null ? ""
            : Players is null ? $" on {Game}"
            : $" ({Game})"
        );

    public static Instance Of(Cell cell) => new(cell.Game.Label, cell.Players);
}

/// <summary>What is compared. Lower is better unless the user says otherwise.</summary>
internal sealed record Metric(string Name, bool HigherIsBetter = false)
{
    public const string Default = "evaluations";

    /// <summary>The cost of a run says nothing good of it unless it reached the target.</summary>
    public bool IsCost => !HigherIsBetter && (IsTime || Mentions("eval", "fev", "generation", "iter", "calls", "steps", "cost"));

    public bool IsTime => Mentions("second", "time", "elapsed", "duration", "cpu");

    /// <summary>Known to be as meaningful for a run that ended on the budget as for any other.</summary>
    public bool IsQuality => HigherIsBetter || Mentions("distance", "gain", "error");

    private bool Mentions(params string[] parts) => parts.Any(part => Name.Contains(part, StringComparison.Ordinal));
}

/// <summary>One run, from a result folder or a CSV file. Numbers that are not given are NaN.</summary>
/// <param name="Instance">The game.</param>
/// <param name="Variant">Its label.</param>
/// <param name="Seed">What pairs it with other variants' runs.</param>
/// <param name="Status">Null if the source has none; the run then counts as finished.</param>
/// <param name="Value">The metric.</param>
/// <param name="Miss">How far it ended from the target: distance or, where there is none, coalition gain.</param>
/// <param name="Evaluations">For ERT and the ECDF.</param>
/// <param name="Source">Where it was read.</param>
/// <param name="Engine">What computed it; empty if that is not known.</param>
internal sealed record Observation(
    Instance Instance,
    string Variant,
    string? Seed,
    RunStatus? Status,
    double Value,
    double Miss,
    double Evaluations,
    Location Source,
    string Engine = ""
)
{
    public string Name => Seed is null ? $"{Source}" : $"seed {Seed}";

    public bool IsCensored(Metric metric) => Status == RunStatus.Failed || (Status == RunStatus.Budget && metric.IsCost);

    /// <summary>Lower is better: successes by the metric, then runs that ended on the budget by their miss, then failed runs.</summary>
    public (int Class, double Value) Score(Metric metric) =>
        Status == RunStatus.Failed ? (2, 0)
        : IsCensored(metric) ? (1, double.IsNaN(Miss) ? double.PositiveInfinity : Miss)
        : (0, metric.HigherIsBetter ? -Value : Value);
}
