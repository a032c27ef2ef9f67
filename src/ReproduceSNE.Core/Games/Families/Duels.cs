namespace ReproduceSNE.Games.Families;

/// <summary>
/// Zero-sum pairs: every profile is Pareto efficient, and best responses spiral away from the equilibrium.
/// </summary>
internal sealed class Duels(int players) : VectorGame(Enumerable.Repeat(StrategySet.Interval(0, 10), players))
{
    private readonly DuelPairs pairs = new(DuelPairs.EvenSeats(players));

    public static IGameFamily Family { get; } =
        new GameFamily(
            "duels",
            "Not from the paper: zero-sum pairs whose best responses spiral outwards. Even players.",
            [GameFamily.Players(2)],
            Create
        )
        {
            Formulas = ["Players 1 and 2 are a pair, as are 3 and 4, and so on", DuelPairs.Formula],
        };

    public override bool TapeRoundsAlike => true;

    public override double Payoff(int player, ReadOnlySpan<double> profile) => pairs.Payoff(player, profile);

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u) => pairs.Evaluate(s, u);

    private static GameInstance Create(Settings settings)
    {
        Duels game = new(settings.WholeNumber("players"));
        return new GameInstance(game, game.pairs.Equilibrium(new double[game.Players]));
    }
}
