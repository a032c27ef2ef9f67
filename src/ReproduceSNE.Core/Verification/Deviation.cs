namespace ReproduceSNE.Verification;

/// <summary>A move by which every member of a coalition gains: a counter-example to Definition 3.</summary>
public sealed class Deviation
{
    /// <summary>Takes the gains from the game's plain payoff, whatever found the move.</summary>
    internal Deviation(Game game, double[] from, double[] to, int[] coalition) =>
        (Coalition, Profile, Gains) = (coalition, to, Array.ConvertAll(coalition, player => game.Gain(player, from, to)));

    /// <summary>The members, counted from 0, in rising order.</summary>
    public IReadOnlyList<int> Coalition { get; }

    /// <summary>The whole profile after the move.</summary>
    public IReadOnlyList<double> Profile { get; }

    /// <summary>Each member's gain.</summary>
    public IReadOnlyList<double> Gains { get; }

    public double SmallestGain => Gains.Min();
}
