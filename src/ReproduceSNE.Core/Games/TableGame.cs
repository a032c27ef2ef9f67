namespace ReproduceSNE.Games;

/// <summary>A finite game given by its payoffs, with strategies numbered from 1.</summary>
internal class TableGame : Game
{
    public TableGame(IEnumerable<int> counts, double[] payoffs)
        : base(counts.Select(count => StrategySet.Grid(1, count, 1))) => Table = new PayoffTable(Strategies, payoffs);

    public PayoffTable Table { get; }

    public override double Payoff(int player, ReadOnlySpan<double> profile) => Table[Table.NumberOf(profile), player];

    public override void Payoffs(ReadOnlySpan<double> profile, Span<double> payoffs) =>
        Table.Payoffs.AsSpan(Table.NumberOf(profile) * Players, Players).CopyTo(payoffs);
}
