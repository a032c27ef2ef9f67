using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Tapes;

namespace ReproduceSNE.Proofs.Equilibria;

/// <summary>The profile that a solver found. If it is null, the script is unsatisfiable, and is the proof.</summary>
internal sealed record QueryResult(AlgebraicProfile? Profile, Script Script, string Solver);

/// <summary>The queries to a solver, above all for a move and for a profile that meets constraints.</summary>
internal sealed class SolverQueries(GameTerms terms, Concept concept, Solver solver)
{
    /// <summary>The encoding of x, with and without relaxation. It is kept, as it caches what it has encoded.</summary>
    private readonly Dictionary<bool, (StrategyEncoding Encoding, Polynomial[] X)> encodings = [];

    public GameTerms Terms => terms;

    public Concept Concept => concept;

    public string SolverName => solver.Name;

    /// <summary>The condition that y is a deviation from x.</summary>
    public Condition IsDeviation { get; } = terms.IsDeviation(concept);

    public SolverQueries For(Concept other) => new(terms, other, solver);

    /// <summary>A y that meets a condition on x and y.</summary>
    public QueryResult FindMove(AlgebraicProfile x, Condition condition, CancellationToken stop)
    {
        QueryResult result = Ask(MoveQuery(x, condition), stop);
        bool isWrong =
            x.IsRational
            && result.Profile is { IsRational: true } y
            && terms.At(x.Values, y.Values).Satisfies(condition.Not);
        return isWrong ? throw NoProofException.WrongModel(result.Solver) : result;
    }

    /// <summary>The query of <see cref="FindMove"/>. Given a move, it asks whether that move is a model.</summary>
    public Script MoveQuery(AlgebraicProfile x, Condition condition, Rational[]? move = null)
    {
        StrategyEncoding encoding = new(terms.Algebra, condition.IsLinear);
        Polynomial[] y = new Polynomial[terms.Game.Players];
        foreach (int i in terms.Players)
        {
            Rational origin = x.Strategies[i].Root is null ? x.Values[i] : 0;
            encoding.Fix(terms.X[i], x.Strategies[i].Root is null ? origin : terms.X[i]);
            y[i] = encoding.Free(terms.Y[i], terms.Game.Strategies[i], origin);
        }

        List<Assertion> assertions =
        [
            new($"x is {x}.", x.IsX(terms)),
            new("Those whose strategies differ in y refute x.", condition),
        ];
        foreach ((Variable variable, Rational value) in terms.Y.Zip(move ?? []))
            assertions.Add(new Assertion($"{variable.Name} is {value}.", terms.Algebra.Equal(variable, value)));
        return encoding.Query(assertions, y);
    }

    /// <summary>An x that meets the assertions. A relaxed query may meet only the linear ones.</summary>
    public QueryResult FindProfile(IReadOnlyList<Assertion> assertions, bool isRelaxed, CancellationToken stop)
    {
        if (!encodings.TryGetValue(isRelaxed, out (StrategyEncoding Encoding, Polynomial[] X) form))
        {
            StrategyEncoding encoding = new(terms.Algebra, isRelaxed);
            Polynomial[] strategies = [.. terms.X.Select((x, i) => encoding.Free(x, terms.Game.Strategies[i]))];
            form = (encoding, strategies);
            encodings[isRelaxed] = form;
        }

        QueryResult result = Ask(form.Encoding.Query(assertions, form.X), stop);
        IEnumerable<Assertion> binding = assertions.Where(each => !isRelaxed || each.Condition.IsLinear);
        bool isWrong = result.Profile is { } model && Violates(model, binding);
        return isWrong ? throw NoProofException.WrongModel(result.Solver) : result;
    }

    /// <summary>
    /// The proof that every profile between two is an equilibrium, the first one excepted; null if one is not.
    /// Finite strategies must be the same in both.
    /// </summary>
    public QueryResult? ProveSegment(Rational[] excluded, Rational[] end, CancellationToken stop)
    {
        Algebra algebra = terms.Algebra;
        Condition fails = algebra.Any(terms.IsDeviation(concept, undefinedGains: true), terms.IsDefined.Not);
        Polynomial along = algebra.Variable("along", new Enclosure(0, 1));
        StrategyEncoding encoding = new(algebra, fails.IsLinear);
        Polynomial[] y = new Polynomial[terms.Game.Players];
        foreach (int i in terms.Players)
        {
            encoding.Fix(terms.X[i], along.Scaled(end[i] - excluded[i]) + excluded[i]);
            y[i] = encoding.Free(terms.Y[i], terms.Game.Strategies[i]);
        }

        string segment = $"from {new AlgebraicProfile(excluded)}, which is left out, to {new AlgebraicProfile(end)}";
        Assertion[] assertions =
        [
            new($"x lies on the segment {segment}.", algebra.Above(along, Polynomial.Zero)),
            new("Those whose strategies differ in y refute x.", fails),
        ];
        return Ask(encoding.Query(assertions, y), stop) is { Profile: null } proof ? proof : null;
    }

    /// <summary>
    /// The payoffs at an irrational profile. Intervals give them, unless a payoff jumps there: then only the solver
    /// can tell on which side the profile lies. If it fails, they stay marked as guesses.
    /// </summary>
    public ExactValue[] Payoffs(AlgebraicProfile x, CancellationToken stop)
    {
        ExactValue[] strategies = Array.ConvertAll(x.Strategies, strategy => strategy.Enclosed);
        ExactValue[] enclosed = ((ITapeGame)terms.Game).Tape.Evaluate<ExactValue>(default(FractionMeaning), strategies);
        if (!Array.Exists(enclosed, payoff => payoff.AssumesTie))
            return enclosed;
        try
        {
            Script query = new([new Assertion($"x is {x}.", x.IsX(terms))], [.. terms.PayoffsAtX]);
            return solver.Ask(query, stop).Model?.Select(payoff => payoff.Enclosed).ToArray() ?? enclosed;
        }
        catch (Exception failure) when (failure is NoProofException or OperationCanceledException)
        {
            return enclosed;
        }
    }

    /// <summary>Whether an assertion is false at a profile. At an irrational one, none is known to be.</summary>
    public bool Violates(AlgebraicProfile x, IEnumerable<Assertion> assertions)
    {
        Substitution at = terms.At(x.Values);
        return x.IsRational && assertions.Any(assertion => at.Satisfies(assertion.Condition.Not));
    }

    /// <summary>A query whose values are a profile.</summary>
    public QueryResult Ask(Script script, CancellationToken stop)
    {
        SolverReply reply = solver.Ask(script, stop);
        AlgebraicProfile? profile = reply.Model is { } model ? new AlgebraicProfile(model) : null;
        return profile?.IsProfileOf(terms.Game) == false
            ? throw NoProofException.WrongModel(reply.Solver)
            : new QueryResult(profile, script, reply.Solver);
    }
}
