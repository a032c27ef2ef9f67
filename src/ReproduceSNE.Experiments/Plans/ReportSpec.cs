namespace ReproduceSNE.Experiments.Plans;

/// <summary>The manifest's <c>report</c> block. Where it names no tables or figures, the report chooses.</summary>
internal sealed record ReportSpec(
    string? Description,
    string? Baseline,
    IReadOnlyList<ClaimSpec> Claims,
    IReadOnlyList<TableSpec> Tables,
    IReadOnlyList<FigureSpec> Figures,
    IReadOnlyList<PublishedCell> Published
)
{
    /// <summary>The report's heading, if that is not the sweep's name.</summary>
    public string? Title { get; init; }

    public Timings? Timings { get; init; }

    public PublishedCell? PublishedFor(Cell cell) => Published.FirstOrDefault(row => row.Describes(cell));

    /// <summary>The fewest runs published for one of these cells or, if none has a row, for any.</summary>
    public int? PublishedRuns(IEnumerable<Cell> cells) =>
        cells.Min(cell => PublishedFor(cell)?.Runs) ?? Published.Min(row => row.Runs);
}

/// <summary>Some of a plan's cells, by their labels. An empty list selects everything.</summary>
internal sealed record Selection(
    IReadOnlyList<string> Games,
    IReadOnlyList<int> Players,
    IReadOnlyList<string> Variants
)
{
    public static Selection All { get; } = new([], [], []);

    public bool Holds(Cell cell) =>
        (Games.Count == 0 || Games.Contains(cell.Game.Label))
        && (Players.Count == 0 || Players.Contains(cell.Players))
        && (Variants.Count == 0 || Variants.Contains(cell.Variant.Label));

    /// <summary>Where the cell's variant stands in <see cref="Variants"/>.</summary>
    public int Position(Cell cell) => Variants.TakeWhile(label => label != cell.Variant.Label).Count();
}

internal enum Measure
{
    Distance,
    AnswerDistance,
    CoalitionGain,
    Success,
    AnswerSuccess,
    Generations,
    Evaluations,
    Time,
    GenerationTests,
    RelativeCost,
    Proofs,
}

internal sealed record TableSpec(string Name, IReadOnlyList<Measure> Measures, Selection Cells, double? Within = null);

internal enum FigureKind
{
    Payoffs,
    Convergence,
    Generations,
    Scaling,
    Published,
}

internal sealed record FigureSpec(string Name, FigureKind Kind, Selection Cells, PayoffCloud? Cloud = null);

internal enum ClaimRule
{
    AllReach,
    SomeReach,
    PublishedMean,
    PublishedDeviation,
    ExponentialCost,
    CostOrder,
    Cheapest,
    SameGenerations,
    PublishedSample,
}

/// <summary>
/// <paramref name="Runs"/> is the size of the claim's own experiment, where it is not that of the published figures.
/// </summary>
internal sealed record ClaimSpec(string Claim, ClaimRule Rule, Selection Cells, int? Runs = null);

/// <summary>What a paper printed for one cell.</summary>
internal sealed record PublishedCell(
    string Game,
    int Players,
    string Variant,
    int? Runs,
    double? Distance,
    double? Deviation,
    double? CpuSeconds
)
{
    public bool Describes(Cell cell) =>
        Players == cell.Players
        && Game.Equals(cell.Game.Label, StringComparison.OrdinalIgnoreCase)
        && Variant.Equals(cell.Variant.Label, StringComparison.OrdinalIgnoreCase);
}
