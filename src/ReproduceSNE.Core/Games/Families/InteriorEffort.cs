namespace ReproduceSNE.Games.Families;

/// <summary>
/// A weakest-link game whose strong equilibrium lies inside the bounds, at the end of a continuum of Nash equilibria.
/// </summary>
internal sealed class InteriorEffort(int players, double c)
    : VectorGame(Enumerable.Repeat(StrategySet.Interval(0, 10), players)),
        IWeakestLinkGame
{
    private readonly EffortTeam team = new([.. Enumerable.Range(0, players)], c);

    public static IGameFamily Family { get; } =
        new GameFamily(
            "interior-effort",
            "Not from the paper: a weakest link with the strong equilibrium inside the bounds.",
            [GameFamily.Players(2), EffortTeam.Cost],
            Create
        )
        {
            Formulas = ["All players are one team", EffortTeam.Formula],
        };

    public override double Payoff(int player, ReadOnlySpan<double> profile) => team.Payoff(player, profile);

    public void Decompose(ReadOnlySpan<double> profile, Span<double> levels, Span<double> costs) =>
        team.Decompose(profile, levels, costs);

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u) => team.Evaluate(s, u);

    private static GameInstance Create(Settings settings)
    {
        InteriorEffort game = new(settings.WholeNumber("players"), settings.Number("c"));
        return new GameInstance(game, game.team.Equilibrium(new double[game.Players]));
    }
}
