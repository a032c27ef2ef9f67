namespace ReproduceSNE.Proofs.Equilibria;

/// <summary>
/// Finds equilibria by counterexample-guided synthesis. The solver proposes a profile that meets all constraints so
/// far. If a deviation refutes it, that counterexample is generalised to a rule, which adds a constraint. Once the
/// constraints are unsatisfiable, there is no equilibrium.
/// </summary>
internal sealed class CounterexampleLoop(SolverQueries queries, Action<string>? progress = null)
{
    /// <summary>How many profiles may be left undecided before the loop gives up.</summary>
    private const int MaxUndecided = 3;

    /// <summary>How often the linear relaxation is refined before the nonlinear query is asked.</summary>
    private const int MaxRefinements = 3;

    /// <summary>A proposal is rounded by these shares of each interval, if it still meets the constraints.</summary>
    private static readonly Rational[] Roundings =
    [
        Rational.Of(1, 20),
        Rational.Of(1, 1000),
        Rational.Of(1, 1_000_000),
    ];

    private readonly GameTerms terms = queries.Terms;
    private readonly ProfileDecider decider = new(queries);
    private readonly LearnedConstraints constraints = new(queries.Terms, queries.IsDeviation);
    private readonly HashSet<string> refutedIrrationals = [];
    private int proposals;
    private int refinements;
    private int undecided;

    /// <summary>All that is known so far to hold of every equilibrium.</summary>
    public IEnumerable<Assertion> Constraints => constraints.Assertions.Concat(constraints.Refinements);

    /// <summary>An equilibrium that meets the assertions, with its proof; or the proof that there is none.</summary>
    /// <exception cref="NoProofException">It cannot be decided.</exception>
    public (AlgebraicProfile? Equilibrium, QueryResult Proof) Find(
        IReadOnlyList<Assertion> wanted,
        CancellationToken stop
    )
    {
        List<Assertion> setAside = [];
        IEnumerable<Assertion> required = constraints.Assertions.Concat(wanted).Concat(setAside);
        NoProofException? firstFailure = null;
        AlgebraicProfile? next = NextWithoutSolver([.. terms.Game.Strategies.Select(set => set.ExactLower)]);
        while (true)
        {
            progress?.Invoke(string.Create(CultureInfo.InvariantCulture, $"trying profile {++proposals}"));
            if (next is null || queries.Violates(next, required))
            {
                QueryResult result = Propose(required, stop);
                if (result.Profile is not { } proposal)
                    return firstFailure is null ? (null, result) : throw firstFailure;
                IEnumerable<AlgebraicProfile> simpler =
                    Roundings.SelectMany(share => proposal.Roundings(terms.Game, share));
                next = simpler.FirstOrDefault(x => !queries.Violates(x, required), proposal);
            }

            AlgebraicProfile tried = next;
            try
            {
                (QueryResult? proof, Rational[]? deviation) = Try(tried, stop);
                if (proof is not null)
                    return (tried, proof);
                next = NextWithoutSolver(deviation!);
            }
            catch (NoProofException failure) when (!failure.Discredits && ++undecided <= MaxUndecided)
            {
                // Other equilibria may still be found, but it can no longer be proved that there are none.
                firstFailure ??= failure;
                Condition isAnother = terms.Algebra.All(terms.IsDefined, tried.IsX(terms).Not);
                setAside.Add(new Assertion("x is not undecided.", isAnother));
                next = null;
            }
        }
    }

    /// <summary>The proof that a profile is an equilibrium; null if it is none.</summary>
    public QueryResult? Prove(AlgebraicProfile x, CancellationToken stop) =>
        queries.Violates(x, constraints.Assertions) ? null : Try(x, stop).Proof;

    /// <inheritdoc cref="LearnedConstraints.LearnFromCandidate"/>
    public void LearnFromCandidate(Rational[] x, Rational[] y) => constraints.LearnFromCandidate(x, y);

    // In a finite game, a local improvement of the last profile is a cheaper proposal than the solver's.
    private AlgebraicProfile? NextWithoutSolver(Rational[] start) =>
        terms.Game.IsFinite ? new AlgebraicProfile(constraints.ImproveLocally(start)) : null;

    private (QueryResult? Proof, Rational[]? Deviation) Try(AlgebraicProfile x, CancellationToken stop)
    {
        if (constraints.LearnFromTextbookMoves(x) is { } textbookDeviation)
            return (null, textbookDeviation);
        ProfileDecision decision = decider.Decide(x, stop);
        if (decision.Deviation is not { } deviation)
            return (decision.Result, null);
        constraints.LearnFrom(x, deviation);

        // An irrational profile gets no blocking clause. If it comes up again, the loop would never end.
        if (!x.IsRational && !refutedIrrationals.Add(x.ToString()))
            throw new NoProofException($"the move that refutes {x} cannot be recomputed in fractions");
        return (null, deviation);
    }

    // The linear relaxation is often enough. If its model is spurious, the moves that refute it refine the relaxation.
    private QueryResult Propose(IEnumerable<Assertion> required, CancellationToken stop)
    {
        while (true)
        {
            QueryResult result = queries.FindProfile([.. required, .. constraints.Refinements], isRelaxed: true, stop);
            if (result.Profile is not { } x || !queries.Violates(x, required))
                return result;
            if (++refinements > MaxRefinements)
                return queries.FindProfile([.. required], isRelaxed: false, stop);
            constraints.Refine(x.Values);
        }
    }
}
