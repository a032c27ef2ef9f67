namespace ReproduceSNE.Verification;

/// <summary>Solves a game that cannot be enumerated: search, merge near-duplicates, verify. What survives is a candidate.</summary>
internal static class CandidateSolver
{
    /// <summary>Independent searches, since a game may have several equilibria.</summary>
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
        for (int search = 0; search < searches; search++)
        {
            foreach (double[] profile in new SearchRun(new GameInstance(game), variant, settings, stop, (long)seeds.NextBits()).Finish())
            {
                if (candidates.Count < MaxCandidates && !candidates.Exists(other => Profiles.Gap(game.Strategies, profile, other) <= SameCandidate))
                    candidates.Add(profile);
            }
        }

        return [.. candidates.Select(candidate => Verify(game, candidate))];
    }

    // 6.25 reads better than 6.2499999987, so the rounded profile is shown if it passes the check itself.
    private static Check Verify(Game game, double[] candidate)
    {
        double[] rounded = Profiles.Nearest(game.Strategies, candidate.Select((value, i) => Round(value, game.Strategies[i].Width)));
        Check check = Verifier.Search(game, rounded, null, SearchEffort.Thorough);
        return check.Verdict != Verdict.Refuted || rounded.AsSpan().SequenceEqual(candidate) ? check : Verifier.Search(game, candidate, null, SearchEffort.Thorough);
    }

    private static double Round(double value, double width) =>
        width == 0 ? value : Math.Round(value, Math.Clamp(7 - (int)Math.Ceiling(Math.Log10(width)), 0, 15)) + 0.0;
}
