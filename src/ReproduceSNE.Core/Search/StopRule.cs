namespace ReproduceSNE.Search;

/// <summary>When a run ends. The defaults are the paper's.</summary>
public sealed record StopRule
{
    /// <summary>The budget.</summary>
    public long Evaluations { get; init; } = 2_000_000_000;

    /// <summary>The run ends when its population comes this close to a known equilibrium.</summary>
    public double Distance { get; init; } = 1e-6;

    public long? Generations { get; init; }
}
