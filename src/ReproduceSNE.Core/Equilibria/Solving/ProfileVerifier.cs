using ReproduceSNE.Equilibria.Deviations;
using ReproduceSNE.Equilibria.Deviations.Jumps;
using ReproduceSNE.Equilibria.Enumeration;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Equilibria.Solving;

/// <summary>Checks one profile by the surest means that the game allows: enumeration, a prover, or a search.</summary>
/// <param name="game">The game.</param>
/// <param name="concept">One to which there is no <see cref="GameSolver.Objection"/>.</param>
/// <param name="tolerance">What each gain must exceed; null for the default.</param>
/// <param name="prover">Null for none.</param>
/// <param name="time">Bounds the call.</param>
internal sealed class ProfileVerifier(Game game, Concept concept, double? tolerance, Prover? prover, Countdown time)
{
    private readonly Concept concept = concept.In(game);

    /// <summary>Why a tolerance cannot be used; null if it can.</summary>
    public static string? ObjectionToTolerance(Concept concept, double? tolerance)
    {
        if (tolerance is not (null or (>= 0 and < double.PositiveInfinity)))
            return "the tolerance must be 0 or more";
        if (tolerance > 0 && concept.Kind == ConceptKind.CoalitionProof)
            return "coalition-proof takes no tolerance, which could refute a true equilibrium";
        return null;
    }

    /// <summary>Why the deviations of all coalitions cannot be listed; null if they can.</summary>
    public static string? ObjectionToListing(Game game) =>
        GameSolver.Enumerates(game) && game.Players > Enumerator.MaxListedPlayers
            ? $"coalitions are listed for at most {Enumerator.MaxListedPlayers} players"
            : null;

    /// <exception cref="InconsistentPayoffsException">A user's program gave two payoffs for one profile.</exception>
    public Check Verify(Rational[] profile, bool listsAll = false) =>
        Confirmation.Of(game, time, () => Decide(profile, listsAll), check => [check]);

    private static Deviation[] InOrder(IEnumerable<Deviation> deviations)
    {
        Comparer<int[]> lexicographic = Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b));
        return [.. deviations.OrderBy(each => each.Members.Length).ThenBy(each => each.Members, lexicographic)];
    }

    private Check Decide(Rational[] profile, bool listsAll)
    {
        if (GameSolver.Enumerates(game))
            return Enumerate(profile, listsAll);
        SearchedGame searched = new(game);
        Check check = ProveOrSearch(searched, profile);
        if (listsAll)
        {
            check.Deviations = check.Deviation is { } known ? SearchEveryCoalition(searched, profile, known) : [];
            check.DeviationsAreAll = check.Stands && check.IsExact;
        }

        return check;
    }

    private Check Enumerate(Rational[] profile, bool listsAll)
    {
        Check check = new(game, concept, profile, "moves until the time ran out");
        try
        {
            Enumerator enumerator = new(game, time.Share(TimePlan.All));
            check = enumerator.Verify(concept, profile, tolerance ?? 0);
            check.Rounding = enumerator.Rounding ?? NearTies.In(game, concept, check, time.Share(TimePlan.All));
            if (listsAll)
            {
                check.Deviations = InOrder(enumerator.AllMoves(concept, profile, tolerance ?? 0));
                check.DeviationsAreAll = true;
                check.Rounding = enumerator.Rounding ?? check.Rounding;
            }
        }
        catch (OperationCanceledException)
        {
            check.WasCutShort = true;
        }

        return check;
    }

    private Check ProveOrSearch(SearchedGame searched, Rational[] profile)
    {
        MoveSearch search = new(searched, concept, profile, tolerance);
        string? obstacle = prover?.Obstacle(game, concept, time.Limit);
        if (prover is not null && obstacle is null)
        {
            // A quick search goes first, as it finds a good deviation where the prover finds just any.
            Check quick = search.Run(SearchEffort.Quick, time.Share(TimePlan.Verify.QuickSearch));
            if (!quick.Stands)
            {
                quick.WasCutShort = false;
                return quick;
            }

            CancellationToken stop = time.Share(TimePlan.Verify.Proof);
            Check proved = prover.Verify(game, concept, profile, search.Tolerances, time.Limit, stop);
            if (proved.Obstacle is null)
                return proved;
            obstacle = proved.Obstacle;
        }

        Check check = search.Run(SearchEffort.Thorough, time.Share(TimePlan.Verify.ThoroughSearch));
        check.Obstacle = check.Stands ? obstacle : null;
        return check;
    }

    private Deviation[] SearchEveryCoalition(SearchedGame searched, Rational[] profile, Deviation known)
    {
        MoveSearch search = new(searched, concept, profile, tolerance, eachCoalition: true);
        search.Run(SearchEffort.Thorough, time.Share(TimePlan.Verify.EveryCoalition));
        return InOrder(search.Deviations.Append(known).DistinctBy(each => string.Join(',', each.Members)));
    }
}
