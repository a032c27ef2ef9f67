using ReproduceSNE.Equilibria.Candidates;
using ReproduceSNE.Equilibria.Deviations;
using ReproduceSNE.Equilibria.Deviations.Jumps;
using ReproduceSNE.Equilibria.Enumeration;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Equilibria.Solving;

/// <summary>Finds a game's equilibria by the surest means that it allows: enumeration, a prover, or a search.</summary>
/// <param name="game">The game.</param>
/// <param name="variant">The search.</param>
/// <param name="prover">Null for none.</param>
/// <param name="countdown">Bounds all calls together.</param>
internal sealed class GameSolver(Game game, VariantSearch variant, Prover? prover, Countdown countdown)
{
    /// <summary>How many of the search's deviations the prover learns from.</summary>
    private const int DeviationsStudied = 2;

    private Enumerator? enumerator;

    private CandidateSearch Search => field ??= new CandidateSearch(new SearchedGame(game), variant, PureNash);

    /// <summary>Whether a game is solved by trying every profile. It then needs no prover and no search.</summary>
    public static bool Enumerates(Game game) => PayoffTable.Fits(game);

    /// <summary>Why a concept cannot be asked of a game; null if it can.</summary>
    public static string? Objection(Game game, Concept concept)
    {
        if (concept.Kind != ConceptKind.CoalitionProof)
            return null;
        if (concept.In(game).Coalitions is not null)
            return "coalition-proof needs a game in which every coalition may form";
        if (Enumerates(game))
            return null;
        string wayOut = game.IsFinite ? "take fewer players or strategies" : "give the strategies a step";
        return $"coalition-proof needs a finite game of at most {PayoffTable.MaxPayoffs} payoffs; {wayOut}";
    }

    /// <param name="concept">One to which there is no <see cref="Objection"/>.</param>
    /// <param name="findsLargestSize">Whether to go on to smaller coalitions if no equilibrium is found.</param>
    /// <exception cref="InconsistentPayoffsException">A user's program gave two payoffs for one profile.</exception>
    public Solution Solve(Concept concept, bool findsLargestSize = true) =>
        Confirmation.Of(game, countdown, () => Decide(concept.In(game), findsLargestSize), found => found.Checks);

    private static IEnumerable<double[]> PureNash(Game finite)
    {
        PayoffOrder order = Tabulation.Of(finite);
        int[] numbers = PureNashFinder.NashEquilibria(order, default);
        return numbers.Select(number => finite.InDoubles(order.Table.Strategies(number)));
    }

    private Solution Decide(Concept concept, bool findsLargestSize)
    {
        if (Enumerates(game))
            return Enumerate(concept);

        Solution solution = ProveOrSearch(concept, countdown.Share);
        if (game.IsFinite && solution.More is null)
        {
            string size = $"more than {PayoffTable.MaxPayoffs} payoffs (profiles times players)";
            solution = solution with { Notes = [$"The game is not enumerated, as it has {size}.", .. solution.Notes] };
        }

        bool foundNone = !solution.Standing.Any() && solution.Exists is not true;
        if (findsLargestSize && foundNone && HasCoalitions(concept))
            solution = solution with { LargestSize = LargestSize(solution) };
        return solution;
    }

    private Solution Enumerate(Concept concept)
    {
        try
        {
            enumerator ??= new Enumerator(game, countdown.Share(TimePlan.All));
            Solution solution = enumerator.Solve(concept);
            RoundingNote? rounding = enumerator.Rounding ?? NearTies.In(game, solution, countdown.Share(TimePlan.All));
            foreach (Check check in rounding is null ? [] : solution.Checks)
                check.Rounding = rounding;
            return solution with { RoundingNote = rounding };
        }
        catch (OperationCanceledException)
        {
            return new Solution(concept, []) { WasCutShort = true };
        }
    }

    private Solution ProveOrSearch(Concept concept, TimeShare time)
    {
        string? obstacle = prover?.Obstacle(game, concept, countdown.Limit);
        if (prover is not null && obstacle is null)
            return Prove(prover, concept, time);
        Solution found = CheckThoroughly(Search.Screen(concept, time), time);
        return obstacle is null ? found : found with { Notes = [.. found.Notes, obstacle] };
    }

    private Solution Prove(Prover prover, Concept concept, TimeShare time)
    {
        TimeSpan limit = countdown.Limit;
        TimeShare searchTime = share => time(share * TimePlan.Solve.SearchBesideProver);
        IGameProof proof = prover.Begin(game, concept, limit, time(TimePlan.Solve.Proof));

        // 1. The prover alone. A search seldom helps with a large finite game, so there a step may take longer.
        double patience = game.IsFinite ? TimePlan.Proving.Alone : TimePlan.Proving.OneStepAlone;
        proof.ListEquilibria(limit * TimePlan.Proving.Alone, limit * patience);

        Solution? screened = null;
        if (proof.IsOpen)
        {
            // 2. The search.
            if (!game.IsFinite || proof.Solution.Exists is not true)
                screened = Search.Screen(concept, searchTime);

            // 3. The prover, with the search's candidates.
            IReadOnlyList<Check> found = screened?.Checks ?? [];
            IEnumerable<Check> refuted = found.Where(check => !check.Stands).Take(DeviationsStudied);
            foreach (Check candidate in found.Where(check => check.Stands).Concat(refuted))
                proof.Consider(candidate, limit * TimePlan.Proving.OneCandidate);
            proof.ListEquilibria(limit, limit);
        }

        // 4. The details.
        if (game.Objective is not null)
            proof.FindPrices(limit * TimePlan.Proving.Prices);
        if (proof.Solution.More is true && !game.IsFinite)
            proof.FindRanges(limit * TimePlan.Proving.Ranges);
        else if (proof.Solution.Exists is false && HasCoalitions(concept))
            proof.RefuteNashEquilibria(limit * TimePlan.Proving.RefutedNashEquilibria);

        // 5. If the prover could not tell whether there is an equilibrium, the candidates are the answer.
        Solution proved = proof.Solution;
        if (proved.Exists is false || proved.Standing.Any())
            return proved;
        Solution searched = CheckThoroughly(screened ?? Search.Screen(concept, searchTime), time);
        return searched with { Notes = [.. searched.Notes, .. proved.Notes] };
    }

    // A continuum gives many candidates. Those left when the time is up are dropped, and not shown half checked.
    private Solution CheckThoroughly(Solution screened, TimeShare time)
    {
        CancellationToken stop = time(TimePlan.Solve.ThoroughChecks);
        List<Check> checks = [];
        bool wasCutShort = screened.WasCutShort;
        foreach (Check quick in screened.Checks)
        {
            Check check = quick.Stands
                ? Search.Check(screened.Concept, quick.ExactProfile, SearchEffort.Thorough, stop)
                : quick;
            wasCutShort |= check.WasCutShort;
            if (!check.WasCutShort || !check.Stands || !checks.Exists(other => other.Stands))
                checks.Add(check);
        }

        checks.Sort(StandingFirst);
        return screened with { Checks = checks, WasCutShort = wasCutShort };

        static int StandingFirst(Check a, Check b) =>
            a.Stands == b.Stands ? a.ExactProfile.SequenceCompareTo(b.ExactProfile) : b.Stands.CompareTo(a.Stands);
    }

    // What withstands k members withstands fewer. The answer is mostly 0 or 1, so those come first, then bisection.
    private LargestSize? LargestSize(Solution none)
    {
        CancellationToken stop = countdown.Share(TimePlan.Solve.LargestSize);
        Solution? holds = null;
        Solution fails = none;
        int low = 0;
        int high = none.Concept.LargestCoalition(game.Players);
        while (high - low > 1 && !stop.IsCancellationRequested)
        {
            int size = low < 2 ? low + 1 : (low + high) / 2;
            Concept weaker = size == 1 ? none.Concept.ForSinglePlayers : none.Concept with { MaxSize = size };
            Solution answer = ProveOrSearch(weaker, share => countdown.Share(share * TimePlan.Solve.OneSize));
            if (answer.Standing.Any())
            {
                low = size;
                holds = answer;
            }
            else
            {
                high = size;
                fails = answer;
            }
        }

        bool isProved = high - low == 1 && fails.Exists is false && (holds is null || holds.Exists is true);
        return holds is null && !isProved ? null : new LargestSize(low, holds?.Standing.First(), isProved);
    }

    private bool HasCoalitions(Concept concept) => concept.LargestCoalition(game.Players) > 1;
}
