namespace ReproduceSNE.Games.Families;

/// <summary>
/// 2⌊n/4⌋ players in duels and the rest in one interior-effort team, in an order shuffled once for each n.
/// </summary>
internal sealed class Mixed : VectorGame
{
    private readonly EffortTeam team;
    private readonly DuelPairs pairs;
    private readonly int duellists;

    /// <summary>Each player's place among the duellists or, counting on from them, in the team.</summary>
    private readonly int[] roles;

    public Mixed(int players, double c)
        : base(Enumerable.Repeat(StrategySet.Interval(0, 10), players))
    {
        SeededRandom random = new(players);
        int[] seats = [.. DuelPairs.EvenSeats(players).OrderBy(_ => random.NextBits())];
        duellists = 2 * (players / 4);
        (pairs, team) = (new DuelPairs(seats[..duellists]), new EffortTeam(seats[duellists..], c));
        roles = [.. Enumerable.Range(0, players).Select(player => Array.IndexOf(seats, player))];
    }

    public static IGameFamily Family { get; } =
        new GameFamily(
            "mixed",
            "Not from the paper: an interior-effort team and duels, shuffled together. Even players.",
            [GameFamily.Players(4), EffortTeam.Cost],
            Create
        )
        {
            Formulas =
            [
                "Of n players, 2 * floor(n / 4) are in pairs and the rest in one team, in an order that n fixes",
                DuelPairs.Formula,
                EffortTeam.Formula,
            ],
        };

    public override double Payoff(int player, ReadOnlySpan<double> profile) =>
        roles[player] < duellists
            ? pairs.Payoff(roles[player], profile)
            : team.Payoff(roles[player] - duellists, profile);

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
    {
        pairs.Evaluate(s, u);
        team.Evaluate(s, u);
    }

    private static GameInstance Create(Settings settings)
    {
        Mixed game = new(settings.WholeNumber("players"), settings.Number("c"));
        return new GameInstance(game, game.team.Equilibrium(game.pairs.Equilibrium(new double[game.Players])));
    }
}
