namespace ReproduceSNE.Games;

internal sealed record GameFamily(
    string Name,
    string Description,
    IReadOnlyList<Parameter> Parameters,
    Func<Settings, GameInstance> Factory
) : IGameFamily
{
    public const string PlayersKey = "players";

    /// <summary>Of a built-in game, its payoffs for a reader, a sentence each.</summary>
    public IReadOnlyList<string> Formulas { get; init; } = [];

    public static Parameter Players(int fallback, int min = 2) =>
        Parameter.WholeNumber(PlayersKey, fallback, "number of players", min, Game.MaxPlayers);

    public GameInstance Create(Settings settings) => Factory(settings);
}
