namespace ReproduceSNE.Analysis.Comparisons;

internal enum StandingKind
{
    Better,
    Worse,
    TradeOff,
    Equivalent,
    Undecided,
}

/// <summary>How a variant fares against a rival on all that they share, in a few words.</summary>
/// <param name="Kind">Of the variant.</param>
/// <param name="Cell">The words, for a table.</param>
internal sealed record Standing(StandingKind Kind, TableCell Cell)
{
    /// <summary>The variant's ERT on the shared instances, divided by the rival's.</summary>
    public double ErtRatio { get; private init; } = double.NaN;

    /// <param name="variant">Whose standing it is.</param>
    /// <param name="pairs">Its tests against the rival, one for each instance.</param>
    /// <param name="overall">The test across those instances, if there is one.</param>
    public static Standing Of(string variant, PairTest[] pairs, OverallTest? overall)
    {
        Standing standing = (overall, pairs) switch
        {
            (_, []) => new(StandingKind.Undecided, "no runs to compare"),
            _ when pairs.All(pair => pair.HasNoSuccess) =>
                WithoutSuccess(variant, pairs.Length == 1 ? pairs[0].Winner?.Variant : overall?.Better),
            ({ } test, _) => Across(variant, test, pairs),
            (_, [var only]) => OnInstance(variant, only),
            _ => new(StandingKind.Undecided, "undecided; both mostly fail"),
        };

        // Each instance has its own ERT. Pooled, cheap successes on one would hide that another is never solved.
        ILookup<bool, double> erts = pairs
            .Where(pair => !pair.HasNoSuccess)
            .SelectMany(pair => new[] { pair.A, pair.B })
            .ToLookup(sample => sample.Variant == variant, sample => sample.Reliability.Ert);
        return standing with { ErtRatio = erts[true].Sum() / erts[false].Sum() };
    }

    private static Standing WithoutSuccess(string variant, string? nearer)
    {
        string side = nearer == variant ? "; ranks ahead" : "; ranks behind";
        return new(StandingKind.Undecided, "neither succeeds" + (nearer is null ? "" : side));
    }

    private static Standing OnInstance(string variant, PairTest pair)
    {
        string outlook = pair.SeedsNeeded is { } seeds ? $"; about {seeds} seeds would decide it" : "";
        return Decided(variant, pair.TradeOff, pair.IsEquivalent, pair.Winner?.Variant, pair.AdjustedP)
            ?? new(StandingKind.Undecided, (pair.CouldBeSignificant ? "undecided" : "too few seeds") + outlook);
    }

    private static Standing Across(string variant, OverallTest test, PairTest[] pairs)
    {
        (int wins, int losses) = test.A == variant ? (test.WinsA, test.WinsB) : (test.WinsB, test.WinsA);
        string tally = pairs.Any(pair => pair.CouldBeSignificant)
            ? $"won {wins} and lost {losses} of {pairs.Length}"
            : $"ahead on {test.AheadOf(variant)} of {test.Instances}";
        string counted = test.LeftOut > 0 ? $" (both mostly fail on {test.LeftOut})" : "";
        string verdict = test.CouldBeSignificant ? "undecided" : $"too few instances{counted}";
        return Decided(variant, test.TradeOff, test.IsEquivalent, test.Better, test.AdjustedP)
            ?? new(StandingKind.Undecided, $"{verdict}; {tally}");
    }

    private static Standing? Decided(string variant, TradeOff? trade, bool isEquivalent, string? winner, double p)
    {
        if (trade is not null)
        {
            string what = trade.Risky == variant ? "ahead, but fails more often" : "behind, but fails less often";
            return trade.IsShown
                ? new(StandingKind.TradeOff, $"trade-off: {what}")
                : new(StandingKind.Undecided, $"undecided: {what}");
        }

        if (isEquivalent)
            return new(StandingKind.Equivalent, "practically equivalent");
        if (winner is null)
            return null;
        StandingKind kind = winner == variant ? StandingKind.Better : StandingKind.Worse;
        string word = Words.Of(kind);
        return new(kind, p > 0 ? TableCell.Of(word + " (p = {0})", p) : $"{word} ({Words.P(p)})");
    }
}
