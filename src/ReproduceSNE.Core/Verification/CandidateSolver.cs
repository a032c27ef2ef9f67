namespace ReproduceSNE.Verification;

/// <summary>Solves a game that cannot be enumerated: search, merge near-duplicates, verify. What survives is a candidate.</summary>
internal static class CandidateSolver
{
    /// <summary>The most independent searches. A game may have several equilibria, so they go on while each finds a new one.</summary>
    private const int Searches = 4;

    private const int MaxCandidates = 8;

    /// <summary>Profiles are one candidate if no strategy differs by more than this share of its range.</summary>
    private const double SameCandidate = 1e-4;

    /// <summary>The checked candidates. A search's budget is its share of <paramref name="evaluations"/>; it sees no known equilibrium.</summary>
    public static IReadOnlyList<Check> Solve(Game game, IVariant variant, Settings settings, long seed, long evaluations)
    {
        // A crowding search never stops by itself, and holds many candidates at once.
        bool crowding = variant is not ISearchVariant;
        int searches = crowding ? 1 : Searches;
        StopRule stop = new() { Evaluations = evaluations / searches, Generations = crowding ? 2000L * game.Players : null };
        SeededRandom seeds = new(seed);
        List<double[]> candidates = [];
        for (int search = 0, known = -1; search < searches && candidates.Count > known; search++)
        {
            known = candidates.Count;
            foreach (double[] profile in new SearchRun(new GameInstance(game), variant, settings, stop, (long)seeds.NextBits()).Finish())
            {
                if (
                    candidates.Count < MaxCandidates
                    && !candidates.Exists(other => Profiles.Gap(game.Strategies, profile, other) <= SameCandidate)
                )
                {
                    candidates.Add(profile);
                }
            }
        }

        return [.. candidates.Select(candidate => Verify(game, candidate))];
    }

    // 6.25 reads better than 6.2499999987, so the tidy profile is shown, unless the search's own fares better in the check.
    private static Check Verify(Game game, double[] candidate)
    {
        double[] tidy = Profiles.Nearest(game.Strategies, candidate.Select((value, i) => Tidy(value, game.Strategies[i].ScaleAt(value))));
        Check check = Verifier.Search(game, tidy, null, SearchEffort.Thorough);
        if (check.Deviation is null || tidy.AsSpan().SequenceEqual(candidate))
            return check;
        Check own = Verifier.Search(game, candidate, null, SearchEffort.Thorough);
        return own.Deviation?.SmallestGain > check.Deviation.SmallestGain / 2 ? check : own;
    }

    // Only a value within the search's own precision of a round number is moved.
    private static double Tidy(double value, double scale)
    {
        double round = scale == 0 ? value : Math.Round(value, Math.Clamp(5 - (int)Math.Ceiling(Math.Log10(scale)), 0, 15)) + 0.0;
        return Math.Abs(round - value) <= 1e-6 * scale ? round : value;
    }
}
