namespace ReproduceSNE.Formats.Nfg;

internal sealed class NfgGame(string title, int[] counts, List<List<string>> strategyNames, ExactPayoffs exact)
    : TableGame(counts, exact.Ordered())
{
    public string Title => title;

    /// <summary>The file's name for a strategy, or its number if it has none.</summary>
    public string StrategyName(int player, int strategy) =>
        strategyNames[player].ElementAtOrDefault(strategy - 1) is { Length: > 0 } name
            ? name
            : strategy.ToString(CultureInfo.InvariantCulture);

    internal override double Gain(int player, ReadOnlySpan<double> from, ReadOnlySpan<double> to) =>
        exact.Exact((Table.NumberOf(to) * Players) + player).Minus(exact.Exact((Table.NumberOf(from) * Players) + player)).ToDouble();
}
