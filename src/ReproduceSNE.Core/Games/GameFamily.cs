namespace ReproduceSNE.Games;

internal sealed record GameFamily(
    string Name,
    string Description,
    IReadOnlyList<Parameter> Parameters,
    Func<Settings, GameInstance> Factory
) : IGameFamily
{
    public const string PlayersKey = "players";

    public static Parameter Players(int fallback, int min = 2) =>
        Parameter.WholeNumber(PlayersKey, fallback, "number of players", min, Game.MaxPlayers);

    public GameInstance Create(Settings settings) => Factory(settings);
}
