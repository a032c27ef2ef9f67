namespace ReproduceSNE.Proofs.Equilibria;

/// <summary>Constraints that every equilibrium meets, learned from the deviations from other profiles.</summary>
internal sealed class LearnedConstraints
{
    /// <summary>
    /// A nonlinear constraint slows every later query, and first-order conditions often leave only a few profiles. So
    /// this many profiles get just a blocking clause each, before any nonlinear constraint is added.
    /// </summary>
    private const int MaxOnlyBlocked = 6;

    private const int MaxImprovementRounds = 10;

    private readonly GameTerms terms;
    private readonly Condition isDeviation;
    private readonly MoveRule[] nearest;
    private readonly List<MoveRule> unused;
    private readonly List<Assertion> assertions = [];
    private readonly List<Assertion> refinements = [];
    private int blocked;

    public LearnedConstraints(GameTerms terms, Condition isDeviation)
    {
        this.terms = terms;
        this.isDeviation = isDeviation;
        TextbookMoves textbook = new(terms);
        nearest = [.. textbook.Nearest()];
        unused = [.. textbook.Further()];
        assertions.AddRange(nearest.SelectMany(AssertionsOf));
    }

    public IReadOnlyList<Assertion> Assertions => assertions;

    /// <summary>Further valid constraints, which are worth their cost only in the linear relaxation.</summary>
    public IReadOnlyList<Assertion> Refinements => refinements;

    /// <summary>Learns from the textbook moves that refute x. Returns one such deviation, if there is any.</summary>
    public Rational[]? LearnFromTextbookMoves(AlgebraicProfile x)
    {
        Rational[]? last = null;
        foreach ((MoveRule move, Rational[] y) in RefutingMoves(x.Values))
        {
            last = y;
            if (Learn(move, x))
                continue;

            // A direction that depends on x makes the constraint nonlinear. Fixed at its value here, it may be linear.
            if (move.Shifts.Any(shift => !shift.Direction.IsConstant))
                Learn(new MoveGeneraliser(terms, x.Values, y).InSameDirection(), x);
            if (!IsBlockingEnough(x))
                break;
        }

        if (last is not null)
            Block(x, last);
        return last;
    }

    /// <summary>Learns from a deviation that a solver found.</summary>
    public void LearnFrom(AlgebraicProfile x, Rational[] y)
    {
        MoveGeneraliser generaliser = new(terms, x.Values, y);
        bool isCovered = !terms.Game.IsFinite && LearnIfRefuting(generaliser.ByImplicant(isDeviation));
        if (!isCovered)
        {
            Learn(generaliser.ToSamePlace(), x);
            if (!terms.Game.Strategies.All(StrategyEncoding.HasFew))
                LearnIfRefuting(generaliser.InSameDirection());
        }

        Block(x, y);

        bool LearnIfRefuting(MoveRule move) =>
            move.DeviationFrom(terms, isDeviation, x.Values) is not null && Learn(move, x);
    }

    /// <summary>
    /// Learns from the deviation that refuted a search's candidate. A candidate is only approximate, so a blocking
    /// clause for it would be no help.
    /// </summary>
    public void LearnFromCandidate(Rational[] x, Rational[] y)
    {
        MoveRule? textbook = RefutingMoves(x).Select(each => each.Move).FirstOrDefault();
        MoveRule move = textbook is { Shifts.Length: > 1 } ? textbook : new MoveGeneraliser(terms, x, y).ToSamePlace();
        assertions.AddRange(AssertionsOf(move));
    }

    /// <summary>Adds refinements against a spurious model of the linear relaxation.</summary>
    public void Refine(Rational[] x) =>
        refinements.AddRange(RefutingMoves(x).SelectMany(each => AssertionsOf(each.Move)));

    /// <summary>
    /// Lets single players improve for a few rounds. In a potential game, this gets to an equilibrium faster than a
    /// solver does.
    /// </summary>
    public Rational[] ImproveLocally(Rational[] x)
    {
        for (int round = 0; round < MaxImprovementRounds; round++)
        {
            Rational[] start = x;
            foreach (MoveRule move in nearest)
                x = move.DeviationFrom(terms, isDeviation, x) ?? x;
            if (x == start)
                break;
        }

        return x;
    }

    private bool IsBlockingEnough(AlgebraicProfile x) => x.IsRational && blocked < MaxOnlyBlocked;

    /// <summary>Adds a rule's constraints, and returns whether they are linear.</summary>
    private bool Learn(MoveRule move, AlgebraicProfile x)
    {
        Assertion[] learned = [.. AssertionsOf(move)];
        bool isLinear = Array.TrueForAll(learned, assertion => assertion.Condition.IsLinear);
        if (!isLinear && IsBlockingEnough(x))
        {
            refinements.AddRange(learned);
            return false;
        }

        assertions.AddRange(learned);
        unused.Remove(move);
        return isLinear;
    }

    private void Block(AlgebraicProfile x, Rational[] y)
    {
        if (!x.IsRational)
            return;
        blocked++;
        assertions.Add(new Assertion($"x is not {x}, which {new AlgebraicProfile(y)} refutes.", x.IsX(terms).Not));
    }

    /// <summary>Unused textbook moves that refute a profile: at most one of a coalition, and one a player.</summary>
    private IEnumerable<(MoveRule Move, Rational[] To)> RefutingMoves(Rational[] x)
    {
        ILookup<int, MoveRule> byMover = unused.ToLookup(move => move.Shifts is [var only] ? only.Player : -1);
        foreach (IGrouping<int, MoveRule> moves in byMover.OrderBy(each => each.Key))
        {
            foreach (MoveRule move in moves)
            {
                if (move.DeviationFrom(terms, isDeviation, x) is not { } y)
                    continue;
                yield return (move, y);
                break;
            }
        }
    }

    private IEnumerable<Assertion> AssertionsOf(MoveRule move) =>
        move.Constraints(terms, isDeviation)
            .Select(condition => new Assertion($"x is not refuted if {move.Name}.", condition));
}
