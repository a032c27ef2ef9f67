namespace ReproduceSNE.Formats.Nfg;

internal sealed class NfgGame(string title, IEnumerable<StrategySet> strategies, ExactPayoffs exact)
    : TableGame(strategies, exact.Ordered())
{
    public string Title => title;

    public string Comment { get; init; } = "";

    public override ExactValue ExactPayoff(int profile, int player) => exact.Exact((profile * Players) + player);

    internal override double Gain(int player, ReadOnlySpan<double> from, ReadOnlySpan<double> to)
    {
        Rational after = ExactPayoff(Table.NumberOf(to), player).Fraction;
        Rational before = ExactPayoff(Table.NumberOf(from), player).Fraction;
        return (after - before).ToDouble();
    }
}
