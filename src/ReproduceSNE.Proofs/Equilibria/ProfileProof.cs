using ReproduceSNE.Verification;

namespace ReproduceSNE.Proofs.Equilibria;

/// <summary>Proves a given profile, or refutes it, or proves that only gains within the tolerance could.</summary>
internal sealed class ProfileProof(SolverQueries queries, ProofFiles files, Rational[] profile)
{
    /// <summary>How many payoffs the textbook moves may cost before the solver is asked.</summary>
    private const int MaxEvaluations = 50_000;

    /// <summary>The method of a refuted check, which rests on no solver.</summary>
    private const string ExactArithmetic = "exact arithmetic";

    private readonly AlgebraicProfile x = new(profile);

    /// <exception cref="NoProofException">It cannot be decided.</exception>
    public Check Judge(IReadOnlyList<double> tolerances, CancellationToken stop)
    {
        ProfileDecider tolerant = new(queries, tolerances);
        if (TextbookDeviation(tolerant) is { } quick && Refuted(tolerant, quick) is { } refuted)
            return refuted;

        ProfileDecision exact = new ProfileDecider(queries).Decide(x, stop);
        if (exact.Deviation is null)
        {
            files.AddEquilibrium(x, exact.Result);
            return new Check(queries.Terms.Game, queries.Concept, profile, exact.Result.Solver) { IsExact = true };
        }

        if (Refuted(tolerant, exact.Deviation) is { } clearlyRefuted)
            return clearlyRefuted;
        ProfileDecision aboveTolerance = tolerant.Decide(x, stop);
        if (aboveTolerance.Deviation is not null)
        {
            return Refuted(tolerant, aboveTolerance.Deviation)
                ?? throw new NoProofException("the gains of a move are irrational and too small to show");
        }

        files.Add("bound", $"No y refutes {x} by gains above the tolerance.", aboveTolerance.Result.Script);
        return new Check(queries.Terms.Game, queries.Concept, profile, aboveTolerance.Result.Solver)
        {
            Tolerance = tolerances.Max(),
            BoundIsProved = true,
        };
    }

    private Rational[]? TextbookDeviation(ProfileDecider decider)
    {
        TextbookMoves textbook = new(queries.Terms);
        IEnumerable<MoveRule> moves = textbook.Further().Concat(textbook.Nearest()).OrderBy(move => move.Shifts.Length);
        return moves
            .Take(MaxEvaluations / profile.Length)
            .Select(move => move.DeviationFrom(queries.Terms, decider.IsDeviation, profile))
            .FirstOrDefault(y => y is not null);
    }

    /// <summary>Doubles a move while that pays, since the first one found is often too small to see.</summary>
    private Deviation Lengthened(ProfileDecider decider, Deviation deviation)
    {
        while (true)
        {
            Rational[] doubled = [.. profile.Zip(deviation.ExactProfile, (from, to) => from + (2 * (to - from)))];
            Deviation? longer = queries.Terms.IsProfile(doubled) ? AsDeviation(decider, doubled) : null;
            if (longer is null || longer.NearestGains.Min() <= deviation.NearestGains.Min())
                return Rounded(decider, deviation);
            deviation = longer;
        }
    }

    /// <summary>The deviation in shorter numbers, if that keeps at least half of its least gain.</summary>
    private Deviation Rounded(ProfileDecider decider, Deviation deviation)
    {
        Rational[] target = deviation.ExactProfile;
        Rational[] rounded = new AlgebraicProfile(target).Rounded(queries.Terms.Game, Rational.Of(1, 25)).Values;
        Rational[] move = [.. rounded.Select((value, i) => target[i] == profile[i] ? profile[i] : value)];
        Deviation? shorter = AsDeviation(decider, move);
        return shorter?.NearestGains.Min() >= deviation.NearestGains.Min() / 2 ? shorter! : deviation;
    }

    private Deviation? AsDeviation(ProfileDecider decider, Rational[] move) =>
        queries.Terms.At(profile, move).Satisfies(decider.IsDeviation) ? decider.ExactDeviation(profile, move) : null;

    private Check? Refuted(ProfileDecider decider, Rational[] move)
    {
        if (AsDeviation(decider, move) is not { } first)
            return null;
        Deviation deviation = Lengthened(decider, first);
        Script script = queries.MoveQuery(x, decider.IsDeviation, deviation.ExactProfile);
        string claim = $"{x} is not one: {new AlgebraicProfile(deviation.ExactProfile)} refutes it.";
        files.Add("refuted", claim, script, isSatisfiable: true);
        return new Check(queries.Terms.Game, queries.Concept, profile, ExactArithmetic)
        {
            Deviation = deviation,
            IsExact = true,
        };
    }
}
