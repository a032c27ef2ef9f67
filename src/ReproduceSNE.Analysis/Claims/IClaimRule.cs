namespace ReproduceSNE.Analysis.Claims;

/// <summary>One thing that a claim asserts. <paramref name="Holds"/> is null where the runs cannot tell.</summary>
internal sealed record ClaimCheck(bool? Holds, string Text);

/// <summary>A way to hold a claim against runs.</summary>
internal interface IClaimRule
{
    const double Alpha = 0.05;

    /// <summary>The rule in words.</summary>
    string Text { get; }

    /// <summary>Whether the rule is about one experiment, and so is applied to samples of the claim's size.</summary>
    bool JudgesSamples => true;

    /// <summary>The same checks in the same order, whichever of their runs the cells hold.</summary>
    IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells);

    /// <summary>Whether the checks follow from how the cost is counted, whatever the search does.</summary>
    bool HoldsByConstruction(IReadOnlyList<CellRuns> cells) => false;

    /// <summary>What all the runs say, where the verdict alone would mislead.</summary>
    string? Caveat(IReadOnlyList<CellRuns> cells) => null;

    static string Name(CellRuns cell) => $"{cell.Cell.Variant.Label} at {cell.Cell.Players} players";
}
