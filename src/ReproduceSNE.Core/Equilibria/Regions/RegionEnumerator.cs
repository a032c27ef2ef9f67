using ReproduceSNE.Equilibria.Enumeration;
using ReproduceSNE.Parametric;

namespace ReproduceSNE.Equilibria.Regions;

/// <summary>
/// Counts the equilibria of a finite game for every value of a parameter. Each profile starts with the whole range, and
/// each move takes away the values at which it is a deviation. The rule for that is the enumerator's own.
/// </summary>
internal sealed class RegionEnumerator
{
    private const string OutOfTime = "the time ran out; --seconds allows more";

    private readonly Concept concept;
    private readonly CancellationToken stop;
    private readonly RangeCursor cursor;
    private readonly PayoffFunctions payoffs;
    private readonly ParametricComparer comparer;
    private readonly PayoffOrder order;
    private readonly PayoffCeilings ceilings;
    private readonly int[] everyone;
    private DeviationRule rule;

    private RegionEnumerator(ParametricGame game, Concept concept, CancellationToken stop)
    {
        this.concept = concept;
        this.stop = stop;
        PayoffTable table = new(game.Sample.Strategies);
        cursor = new RangeCursor(game.Range);
        payoffs = new PayoffFunctions(game, table, cursor, stop);
        comparer = new ParametricComparer(payoffs, cursor, stop);

        // The table holds only zeros, so every comparison goes to the comparer.
        order = new PayoffOrder(game.Sample, table, new Margin(0, new double[table.Players]), comparer);
        ceilings = PayoffCeilings.None(order);
        everyone = [.. Enumerable.Range(0, table.Players)];
        rule = NewRule();
    }

    public static RegionMap Of(ParametricGame game, Concept concept, CancellationToken stop)
    {
        if (game.Sample.Strategies.Any(set => set.AssumesTie))
            return RegionMap.Undecided(game.Range, "the number of strategies rests on an assumed tie");
        try
        {
            return new RegionEnumerator(game, concept, stop).Map();
        }
        catch (OperationCanceledException)
        {
            return RegionMap.Undecided(game.Range, OutOfTime) with { WasCutShort = true };
        }
    }

    private RegionMap Map()
    {
        Piecewise<string?> obstacles = cursor.Trace(cursor.Range, () => (string?)null, stop);
        foreach (Piecewise<Piece> payoff in payoffs.All.Where(HasObstacle))
            obstacles = cursor.Trace(cursor.Range, () => cursor.Read(obstacles) ?? cursor.Read(payoff).Obstacle, stop);
        Survival[] whole =
            [.. from piece in obstacles.Pieces where piece.Value is null select new Survival(piece.Stretch, true)];

        Tally tally = new(cursor.Range);
        bool isComplete = TryProfiles(whole, tally);
        Piecewise<(int Sure, int Doubtful)> counts = tally.Totals();
        Piecewise<Existence> known = cursor.Trace(cursor.Range, Here, CancellationToken.None);
        string method = $"every pure move of every coalition ({order.Table.Profiles} profiles)";
        return RegionMap.Of(known.Pieces, method) with { IsEnumerated = true, WasCutShort = !isComplete };

        Existence Here()
        {
            if (cursor.Read(obstacles) is { } obstacle)
                return Existence.Undecided(obstacle);
            (int sure, int doubtful) = cursor.Read(counts);
            return isComplete && doubtful == 0
                ? new Existence(sure > 0, sure)
                : new Existence(sure > 0 ? true : null, null, isComplete ? Piece.TooNear.Obstacle : OutOfTime);
        }

        static bool HasObstacle(Piecewise<Piece> payoff) => payoff.Pieces.Any(each => each.Value.Obstacle is not null);
    }

    /// <summary>False if the time ran out.</summary>
    private bool TryProfiles(Survival[] whole, Tally tally)
    {
        try
        {
            for (int profile = 0; profile < order.Table.Profiles; profile++)
                Survivals(profile, whole).ForEach(each => tally.Add(each.Stretch, each.IsSure));
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private List<Survival> Survivals(int profile, Survival[] whole)
    {
        comparer.Origin = profile;
        List<Survival> left = [.. whole];
        List<Survival> next = [];

        // Most profiles fall to a single player, so those moves go first.
        foreach (int movers in new[] { 1, concept.LargestCoalition(everyone.Length) }.Distinct())
        {
            for (MoveCursor move = rule.MovesFrom(profile, everyone); left.Count > 0 && move.Next(movers);)
            {
                next.Clear();
                foreach (Survival survival in left)
                    Withstand(move, survival, next);
                (left, next) = (next, left);
            }
        }

        return left;
    }

    /// <summary>Adds the parts of a stretch on which a move is not surely a deviation.</summary>
    private void Withstand(MoveCursor move, Survival survival, List<Survival> parts)
    {
        for (Cut start = survival.Stretch.From; start < survival.Stretch.To; start = cursor.End)
        {
            cursor.MoveTo(start, survival.Stretch.To);
            bool? refutes = Refutes(move);
            if (refutes is true)
                continue;
            Survival part = new(new Stretch(start, cursor.End), survival.IsSure && refutes is false);
            if (parts is [.., var last] && last.IsSure == part.IsSure && !(last.Stretch.To < start))
                parts[^1] = last with { Stretch = last.Stretch with { To = cursor.End } };
            else
                parts.Add(part);
        }
    }

    /// <summary>Null if it depends on a comparison that rounding leaves open.</summary>
    private bool? Refutes(MoveCursor move)
    {
        // This rule remembers which moves are self-enforcing, and that holds for one value of the parameter only.
        bool isRecursive = concept.Kind == ConceptKind.CoalitionProof;
        if (isRecursive)
            rule = NewRule();
        comparer.HasGuessed = false;
        bool atLeast = IsDeviation(favoured: false);
        if (!comparer.HasGuessed)
            return atLeast;

        // Under the other concepts, what favours a move never stops it from being a deviation.
        return !isRecursive && IsDeviation(favoured: true) == atLeast ? atLeast : null;

        bool IsDeviation(bool favoured)
        {
            comparer.FavoursMove = favoured;
            int maxSize = concept.LargestCoalition(everyone.Length);
            return rule.SmallestCoalition(move.Movers, comparer.Origin, move.Profile, maxSize)?.Length <= maxSize;
        }
    }

    private DeviationRule NewRule() => new(order, ceilings, concept, 0, stop);

    /// <summary>A stretch on which a profile has withstood the moves so far, surely or perhaps.</summary>
    private readonly record struct Survival(Stretch Stretch, bool IsSure);
}
