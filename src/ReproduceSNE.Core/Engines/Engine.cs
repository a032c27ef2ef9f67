namespace ReproduceSNE.Engines;

/// <summary>How comparisons are computed. The choice changes the time of a run and nothing else.</summary>
public enum Engine
{
    /// <summary>As <see cref="Vector"/>, with the exact shortcuts that a game offers.</summary>
    Auto,

    /// <summary>SIMD across coalitions, for any game.</summary>
    Vector,

    /// <summary>The definitions, written plainly.</summary>
    Reference,
}
