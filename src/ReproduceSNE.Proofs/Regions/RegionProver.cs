using ReproduceSNE.Parametric;
using ReproduceSNE.Proofs.Equilibria;

namespace ReproduceSNE.Proofs.Regions;

/// <summary>
/// Decides a parameter's range stretch by stretch, the widest first. In its game the parameter is a player who never
/// moves. A stretch has no equilibrium if the counterexample loop finds none in it. Otherwise witnesses are guessed
/// from the equilibria that it finds, and proved. What they leave is tried again, and halved unless it has shrunk.
/// </summary>
internal sealed class RegionProver
{
    /// <summary>A stretch is given up after so many halvings in a row that decided nothing.</summary>
    private const int MaxIdleHalvings = 3;

    /// <summary>So many equilibria determine a quotient of two quadratics, and one more confirms it.</summary>
    private const int MaxSamples = 6;

    /// <summary>The share of the whole time that one stretch may take.</summary>
    private const double OneStretch = 0.3;

    private const string NoWitness =
        "no formula in the parameter was found that could be proved an equilibrium all along the stretch";

    /// <summary>A stretch is given up once it is narrower than this share of the range.</summary>
    private static readonly Rational Narrowest = Rational.Of(1, 1_000_000_000);

    private readonly SolverQueries queries;
    private readonly Stretch range;
    private readonly ProofFiles files;
    private readonly ParameterTerms parameter;
    private readonly CounterexampleLoop loop;
    private readonly WitnessProver witnesses;
    private readonly List<(Stretch Stretch, Existence Existence)> done = [];
    private readonly PriorityQueue<(Stretch Stretch, Halving Origin), Rational> open = new();

    public RegionProver(SolverQueries queries, Stretch range, ProofFiles files, Action<string> progress)
    {
        this.queries = queries;
        this.range = range;
        this.files = files;
        parameter = new ParameterTerms(queries.Terms);
        loop = new CounterexampleLoop(queries, progress);
        witnesses = new WitnessProver(queries, loop, range, files);
    }

    /// <exception cref="NoProofException">The solver was caught in a wrong answer.</exception>
    public RegionMap Map(TimeSpan limit, CancellationToken stop)
    {
        bool wasCutShort = false;
        open.Enqueue((range, new Halving(null)), 0);
        while (open.TryDequeue(out (Stretch Stretch, Halving Origin) next, out _))
        {
            using CancellationTokenSource step = Deadline.After(limit * OneStretch, stop);
            queries.Terms.Algebra.Stop = step.Token;
            List<Stretch> left = [next.Stretch];
            string obstacle = NoWitness;
            try
            {
                step.Token.ThrowIfCancellationRequested();
                Decide(left, step.Token);
            }
            catch (OperationCanceledException)
            {
                obstacle = NoProofException.OutOfTime(queries.SolverName).Message;
            }
            catch (NoProofException failure) when (!failure.Discredits)
            {
                obstacle = failure.Message;
            }

            next.Origin.HasHelped |= left.Sum(Width) < Width(next.Stretch);
            foreach (Stretch rest in left)
            {
                wasCutShort |= stop.IsCancellationRequested;
                if (stop.IsCancellationRequested || !Retry(rest, next.Stretch, next.Origin))
                    done.Add((rest, Existence.Undecided(obstacle)));
            }
        }

        return RegionMap.Of(WithoutLonePoints(), queries.SolverName) with { WasCutShort = wasCutShort };
    }

    private static double Width(Stretch stretch) => stretch.Width.ToDouble();

    /// <summary>Queues what is left of a stretch; false if it is not worth another try.</summary>
    private bool Retry(Stretch rest, Stretch tried, Halving origin)
    {
        if (tried.IsPoint || (!rest.IsPoint && rest.Width < Narrowest * range.Width))
            return false;
        if (4 * rest.Width <= 3 * tried.Width)
        {
            Enqueue(rest, origin);
            return true;
        }

        if (origin.IdleRun > MaxIdleHalvings)
            return false;

        // An end of a region is most likely a simple fraction. It and the closed ends may differ from all around them.
        AlgebraicNumber middle = AlgebraicNumber.Between(rest.From.Number, rest.To.Number);
        Stretch[] halves =
        [
            new(Cut.Above(rest.From.Number), Cut.Below(middle)),
            new(Cut.Above(middle), Cut.Below(rest.To.Number)),
        ];
        Halving halving = new(origin);
        foreach (Stretch part in halves.Concat(rest.Without(halves)))
            Enqueue(part, halving);
        return true;

        // A point has its turn soon after the stretches beside it.
        void Enqueue(Stretch part, Halving from) =>
            open.Enqueue((part, from), part.IsPoint ? -tried.Width / 4 : -part.Width);
    }

    /// <summary>Takes what it decides out of the list, which starts as one stretch.</summary>
    private void Decide(List<Stretch> left, CancellationToken stop)
    {
        Stretch stretch = left[0];
        (AlgebraicProfile? found, QueryResult proof) = Find(stretch, stop);
        if (found is null || stretch.IsPoint)
        {
            string claim = found is null ? "there is none" : "no y refutes x";
            string where = $"For {parameter.Parameter.Name} in {stretch}";
            files.Add(found is null ? "none" : "holds", $"{where}, {claim}.", proof.Script);
            done.Add((stretch, new Existence(found is not null)));
            left.Clear();
            return;
        }

        foreach (Witness witness in Guesses(found, stretch, stop))
        {
            foreach (Stretch part in left.ToArray())
            {
                Stretch[] proved = witnesses.Prove(witness, part, stop);
                done.AddRange(proved.Select(each => (each, new Existence(true))));
                left.RemoveAll(each => each == part);
                left.AddRange(part.Without(proved));
            }

            if (left.Sum(Width) <= 0.75 * Width(stretch))
                return;
        }
    }

    private (AlgebraicProfile? Equilibrium, QueryResult Proof) Find(Stretch stretch, CancellationToken stop) =>
        loop.Find([.. parameter.Within(stretch).Select(part => new Assertion("It is in the stretch.", part))], stop);

    private Rational[]? EquilibriumAt(Rational value, CancellationToken stop) =>
        Find(Stretch.Closed(value, value), stop).Equilibrium is { IsRational: true } x ? x.Values : null;

    /// <summary>The profile itself; a curve through its neighbours; and the line between the stretch's ends.</summary>
    private IEnumerable<Witness> Guesses(AlgebraicProfile found, Stretch stretch, CancellationToken stop)
    {
        if (Array.TrueForAll(found.Strategies[..^1], strategy => strategy.Root is null))
            yield return Witness.Through([found.Values])!;
        if (queries.Terms.Movers.All(i => queries.Terms.Game.Strategies[i].IsFinite))
            yield break;

        Rational value = found.Values[^1];
        Rational step = Fractions.Simplest(stretch.Width / 200, stretch.Width / 100);
        if (found.IsRational && (Curve(found.Values, step, stop) ?? Curve(found.Values, -step, stop)) is { } curve)
            yield return curve;

        // Where the equilibria are many, neighbours need not lie on a curve, but those between two often are some.
        Rational[][] ends = [.. new[] { stretch.From, stretch.To }.Select(AtEnd).OfType<Rational[]>()];
        if (ends.Length == 1 && found.IsRational && ends[0][^1] != value)
            ends = [ends[0], found.Values];
        if (ends.Length == 2)
            yield return Witness.Through(ends)!;

        Rational[]? AtEnd(Cut end) => end.Number.IsFraction ? EquilibriumAt(end.Number.Low, stop) : null;
    }

    /// <summary>A curve through equilibria a step apart, once it has foretold the next of them.</summary>
    private Witness? Curve(Rational[] start, Rational step, CancellationToken stop)
    {
        List<Rational[]> samples = [start];
        for (Witness? curve = null; samples.Count < MaxSamples; curve = Witness.Through(samples))
        {
            Rational value = samples[^1][^1] + step;
            if (!queries.Terms.Game.Strategies[^1].Contains(value))
                return null;
            if (curve?.At(value) is { } x && x.IsProfileOf(queries.Terms.Game) && loop.Prove(x, stop) is not null)
                return curve;
            if (EquilibriumAt(value, stop) is not { } next)
                return null;
            samples.Add(next);
        }

        return null;
    }

    // A single value that was decided inside an undecided stretch is only where it happened to be halved.
    private IEnumerable<(Stretch, Existence)> WithoutLonePoints()
    {
        (Stretch Stretch, Existence Existence)[] parts = [.. done.OrderBy(part => part.Stretch.From, Cut.Order)];
        return parts.Select((part, k) => IsLone(k) ? (part.Stretch, parts[k - 1].Existence) : part);

        bool IsLone(int k) => parts[k].Stretch.IsPoint && IsUndecided(k - 1) && IsUndecided(k + 1);

        bool IsUndecided(int k) => k >= 0 && k < parts.Length && parts[k].Existence.Exists is null;
    }

    /// <summary>What the parts of a halved stretch share.</summary>
    private sealed class Halving(Halving? earlier)
    {
        /// <summary>Whether more than a point was decided in one of the parts.</summary>
        public bool HasHelped { get; set; }

        /// <summary>How many halvings in a row, up to this one, have not helped.</summary>
        public int IdleRun => HasHelped ? 0 : 1 + (earlier?.IdleRun ?? 0);
    }
}
