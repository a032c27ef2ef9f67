using System.Numerics;

namespace ReproduceSNE.Search;

/// <summary>Keeps a variant from evaluating, or answering, anything that is not a profile of the game.</summary>
internal sealed class ProfileGuard(IReadOnlyList<StrategySet> strategies)
{
    private readonly double[] lower = [.. strategies.Select(set => set.Lower)];
    private readonly double[] upper = [.. strategies.Select(set => set.Upper)];
    private readonly double[]? snapped = strategies.Any(set => set.IsFinite) ? new double[strategies.Count] : null;

    /// <summary>The profile itself or, on a grid, the nearest one, which is valid until the next call.</summary>
    public ReadOnlySpan<double> Admit(ReadOnlySpan<double> profile)
    {
        if (profile.Length != lower.Length || !WithinBounds(profile))
            throw Outside(profile);
        if (snapped is null)
            return profile;
        for (int i = 0; i < snapped.Length; i++)
            snapped[i] = strategies[i].Nearest(profile[i]);
        return snapped;
    }

    private static ArgumentException Outside(ReadOnlySpan<double> profile) =>
        new($"{Profiles.Format(profile.ToArray())} is not a profile within the game's bounds");

    private bool WithinBounds(ReadOnlySpan<double> profile)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= profile.Length; i += Vector<double>.Count)
        {
            Vector<double> values = new(profile[i..]);
            if (
                !Vector.GreaterThanOrEqualAll(values, new Vector<double>(lower, i))
                || !Vector.LessThanOrEqualAll(values, new Vector<double>(upper, i))
            )
            {
                return false;
            }
        }

        for (; i < profile.Length; i++)
        {
            if (!(profile[i] >= lower[i] && profile[i] <= upper[i]))
                return false;
        }

        return true;
    }
}
