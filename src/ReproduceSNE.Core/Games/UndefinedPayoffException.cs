namespace ReproduceSNE.Games;

/// <summary>A payoff was NaN. The message names the player and the profile.</summary>
public sealed class UndefinedPayoffException : ArithmeticException
{
    private UndefinedPayoffException(string message)
        : base(message) { }

    internal static UndefinedPayoffException At(int player, ReadOnlySpan<double> profile) =>
        new($"the payoff of player {player + 1} is NaN at the profile {Profiles.Format(profile.ToArray())}");
}
