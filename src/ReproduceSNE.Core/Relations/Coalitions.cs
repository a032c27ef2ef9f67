namespace ReproduceSNE.Relations;

/// <summary>A coalition is a bit mask: bit i is set if player i is a member.</summary>
internal static class Coalitions
{
    /// <summary>Beyond this, one comparison costs more than the paper's whole budget.</summary>
    public const int MaxPlayers = 30;

    /// <summary>The non-empty coalitions, which are the masks from 1 to this number.</summary>
    public static int Count(int players) =>
        players is >= 1 and <= MaxPlayers
            ? (1 << players) - 1
            : throw new ArgumentException($"Coalitions are enumerated for 1 to {MaxPlayers} players, not {players}.");

    public static bool Contains(int coalition, int player) => ((coalition >> player) & 1) != 0;
}
