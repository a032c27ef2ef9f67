namespace ReproduceSNE.Verification;

/// <summary>Exact pure equilibria of a finite game. Mixed strategies are not considered.</summary>
public sealed class FiniteSolver
{
    /// <summary>With more Nash equilibria than this, the first deviation found is given instead of the smallest coalition's.</summary>
    private const int MaxThoroughChecks = 100;

    private readonly Game game;
    private readonly PayoffTable table;
    private readonly double[] highest;
    private int lastRefuter;

    /// <exception cref="ArgumentException">The game is not finite, or has more than 50 million payoffs.</exception>
    public FiniteSolver(Game game)
    {
        (this.game, table) = (game, PayoffTable.Of(game));
        highest = [.. Enumerable.Repeat(double.NegativeInfinity, game.Players)];
        for (int profile = 0; profile < table.Profiles; profile++)
        {
            for (int i = 0; i < highest.Length; i++)
                highest[i] = Math.Max(highest[i], table[profile, i]);
        }
    }

    /// <summary>What "exact" leaves open, to end a sentence; often nothing.</summary>
    internal string Caveat => table.TiesRoundOff ? ", with payoffs that agree to 13 digits taken as equal" : "";

    /// <summary>Whether the game is finite and small enough.</summary>
    public static bool CanSolve(Game game) => PayoffTable.Fits(game);

    /// <summary>Every pure Nash equilibrium, in lexicographic order, each proved strong or refuted.</summary>
    public IReadOnlyList<Check> NashEquilibria()
    {
        bool[] improvable = new bool[table.Profiles];
        for (int player = 0; player < table.Players; player++)
            MarkImprovable(player, improvable);
        int[] nash = [.. Enumerable.Range(0, table.Profiles).Where(profile => !improvable[profile]).OrderBy(LexicographicRank)];
        return Array.ConvertAll(nash, profile => Verify(profile, 0, nash.Length <= MaxThoroughChecks));
    }

    /// <summary>Proves a profile strong, or refutes it by the smallest coalition that can.</summary>
    internal Check Verify(ReadOnlySpan<double> profile, double tolerance) => Verify(table.NumberOf(profile), tolerance, thorough: true);

    /// <summary>The most that any coalition can secure for each of its members; 0 at a strong equilibrium.</summary>
    internal double LargestGain(ReadOnlySpan<double> profile) =>
        Refuters(table.NumberOf(profile), 0).Select(refuter => refuter.Gain).DefaultIfEmpty(0).Max();

    private Check Verify(int x, double tolerance, bool thorough)
    {
        // Where equilibria are many, one good profile tends to refute them all.
        int[] choices = Choices(x);
        int? y =
            !thorough && Judge(x, choices, lastRefuter, Choices(lastRefuter), tolerance) is not null
                ? lastRefuter
                : Refuters(x, tolerance)
                    .Take(thorough ? int.MaxValue : 1)
                    .Cast<Refuter?>()
                    .MinBy(found => (found!.Value.Size, -found.Value.Gain))
                    ?.Profile;

        double[] from = table.Strategies(x);
        Deviation? deviation = null;
        if (y is { } refuter)
        {
            lastRefuter = refuter;
            int[] movers = [.. Enumerable.Range(0, table.Players).Where(i => table.Choice(refuter, i) != choices[i])];
            deviation = new Deviation(game, from, table.Strategies(refuter), movers);
        }

        // A tolerance passes over real gains, so it leaves no proof.
        return new Check(
            from,
            deviation,
            exact: tolerance == 0,
            $"every pure move of every coalition ({table.Profiles} profiles){Caveat}",
            tolerance
        );
    }

    // Profile y refutes x exactly when every player who differs gains, so no loop over coalitions is needed.
    // A player who has the highest payoff already cannot be among them, and is held fixed.
    private IEnumerable<Refuter> Refuters(int x, double tolerance)
    {
        int[] hopeful = [.. Enumerable.Range(0, table.Players).Where(i => table[x, i] < highest[i])];
        int[] own = Choices(x),
            choices = Choices(x);
        for (int y = Advance(x, choices, own, hopeful); y != x; y = Advance(y, choices, own, hopeful))
        {
            if (Judge(x, own, y, choices, tolerance) is { } refuter)
                yield return refuter;
        }
    }

    // An odometer whose wheels start at x, so that it comes back to x after every other profile.
    private int Advance(int y, int[] choices, int[] own, int[] wheels)
    {
        foreach (int i in wheels)
        {
            int next = choices[i] + 1 == table.Counts[i] ? 0 : choices[i] + 1;
            y += (next - choices[i]) * table.Strides[i];
            choices[i] = next;
            if (next != own[i])
                break;
        }

        return y;
    }

    private Refuter? Judge(int x, int[] own, int y, int[] choices, double tolerance)
    {
        int size = 0;
        double smallest = double.PositiveInfinity;
        for (int i = 0; i < own.Length; i++)
        {
            if (own[i] == choices[i])
                continue;
            double gain = table[y, i] - table[x, i];
            if (!(gain > tolerance) || !table.IsGain(i, table[x, i], table[y, i]))
                return null;
            (size, smallest) = (size + 1, Math.Min(smallest, gain));
        }

        return size == 0 ? null : new Refuter(y, size, smallest);
    }

    private void MarkImprovable(int player, bool[] improvable)
    {
        int stride = table.Strides[player],
            span = stride * table.Counts[player];
        for (int block = 0; block < table.Profiles; block += span)
        {
            for (int first = block; first < block + stride; first++)
            {
                double best = double.NegativeInfinity;
                for (int profile = first; profile < block + span; profile += stride)
                    best = Math.Max(best, table[profile, player]);
                for (int profile = first; profile < block + span; profile += stride)
                    improvable[profile] |= table.IsGain(player, table[profile, player], best);
            }
        }
    }

    private int[] Choices(int profile) => [.. Enumerable.Range(0, table.Players).Select(i => table.Choice(profile, i))];

    private int LexicographicRank(int profile)
    {
        int rank = 0;
        for (int i = 0; i < table.Players; i++)
            rank = (rank * table.Counts[i]) + table.Choice(profile, i);
        return rank;
    }

    private readonly record struct Refuter(int Profile, int Size, double Gain);
}
