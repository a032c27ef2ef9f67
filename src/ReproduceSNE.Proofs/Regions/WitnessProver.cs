using ReproduceSNE.Games;
using ReproduceSNE.Parametric;
using ReproduceSNE.Proofs.Equilibria;

namespace ReproduceSNE.Proofs.Regions;

/// <summary>
/// Proves a witness to be an equilibrium on as much of a stretch as it can. It claims the values at which the witness
/// meets the learned constraints. If a deviation refutes the claim, that adds a constraint, and so narrows it.
/// </summary>
internal sealed class WitnessProver(SolverQueries queries, CounterexampleLoop loop, Stretch range, ProofFiles files)
{
    private const int MaxClaims = 5;

    private readonly GameTerms terms = queries.Terms;
    private readonly ParameterTerms parameter = new(queries.Terms);
    private readonly RangeCursor cursor = new(range);

    /// <summary>The parts that were proved, in order.</summary>
    public Stretch[] Prove(Witness witness, Stretch stretch, CancellationToken stop)
    {
        bool staysOnGrid = terms.Players.All(i => !Set(i).IsFinite || witness.Strategies[i].Constant is not null);
        for (int attempt = 0; staysOnGrid && attempt < MaxClaims; attempt++)
        {
            Stretch[] claim = Claim(witness, stretch, stop);
            if (claim.Length == 0)
                break;
            QueryResult result = Refute(witness, claim, stop);
            if (result.Profile is not { } model)
            {
                string where = $"For p = {parameter.Parameter.Name} in {string.Join(" or ", claim)}";
                files.Add("holds", $"{where}, {witness} is one: no y refutes it.", result.Script);
                return claim;
            }

            if (witness.At(model.Values[^1]) is not { } x || !x.IsProfileOf(terms.Game))
                break;
            int known = loop.Constraints.Count();
            loop.Prove(x, stop);
            if (loop.Constraints.Count() == known)
                break;
        }

        return [];
    }

    private StrategySet Set(int player) => terms.Game.Strategies[player];

    private Stretch[] Claim(Witness witness, Stretch stretch, CancellationToken stop)
    {
        Condition[] needed = [terms.IsDefined, .. loop.Constraints.Select(constraint => constraint.Condition)];
        return [.. from piece in cursor.Trace(stretch, MayHold, stop).Pieces where piece.Value select piece.Stretch];

        bool MayHold()
        {
            WitnessValues values = new(terms, witness, cursor);
            return terms.Players.All(IsStrategy) && Array.TrueForAll(needed, each => values.Holds(each) is not false);
        }

        bool IsStrategy(int i) =>
            cursor.Sign(witness.Strategies[i].Denominator) != 0
            && cursor.Sign(witness.Strategies[i] - Set(i).ExactLower) >= 0
            && cursor.Sign(witness.Strategies[i] - Set(i).ExactUpper) <= 0;
    }

    /// <summary>Asks for a value in the claim, the last of y, at which the witness is no equilibrium.</summary>
    private QueryResult Refute(Witness witness, Stretch[] claim, CancellationToken stop)
    {
        Algebra algebra = terms.Algebra;
        Polynomial[] x = Array.ConvertAll(witness.Strategies, parameter.Of);
        Condition isProfile = algebra.All(terms.Players.Select(i => terms.IsStrategy(i, x[i])));
        Condition mayDeviate = terms.IsDeviation(queries.Concept, undefinedGains: true);
        Condition fails = algebra.Any(isProfile.Not, terms.IsDefined.Not, mayDeviate);
        Condition isClaimed = algebra.Any(claim.Select(part => algebra.All(parameter.Within(part))));
        bool isLinear = fails.IsLinear && isClaimed.IsLinear && Array.TrueForAll(x, strategy => strategy.IsLinear);

        StrategyEncoding encoding = new(algebra, isLinear);
        Polynomial[] y = new Polynomial[x.Length];
        foreach (int i in terms.Movers)
        {
            encoding.Fix(terms.X[i], x[i]);
            y[i] = encoding.Free(terms.Y[i], Set(i), witness.Strategies[i].Constant ?? 0);
        }

        y[^1] = encoding.Fix(terms.Y[^1], parameter.Parameter);
        Assertion[] assertions =
        [
            new("The parameter lies in the stretch.", isClaimed),
            new("x is no profile, or those whose strategies differ in y refute it.", fails),
        ];
        return queries.Ask(encoding.Query(assertions, y), stop);
    }
}
