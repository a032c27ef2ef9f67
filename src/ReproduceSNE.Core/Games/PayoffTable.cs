namespace ReproduceSNE.Games;

/// <summary>Every payoff of a finite game. Profiles are numbered with the first player's strategy varying fastest.</summary>
internal sealed class PayoffTable
{
    /// <summary>Profiles times players; the table then takes 400 MB.</summary>
    public const long MaxPayoffs = 50_000_000;

    private const double RoundOff = 1e-13;

    private readonly IReadOnlyList<StrategySet> strategies;
    private double[]? typicalSizes;

    public PayoffTable(IReadOnlyList<StrategySet> strategies, double[] payoffs)
    {
        (this.strategies, Payoffs) = (strategies, payoffs);
        Counts = [.. strategies.Select(set => set.Points.Count)];
        Strides = new int[Players];
        Profiles = 1;
        for (int i = 0; i < Players; i++)
            (Strides[i], Profiles) = (Profiles, Profiles * Counts[i]);
    }

    public int Players => Counts.Length;

    public int Profiles { get; }

    public int[] Counts { get; }

    public int[] Strides { get; }

    public double[] Payoffs { get; }

    public bool TiesRoundOff => typicalSizes is not null;

    public double this[int profile, int player] => Payoffs[(profile * Players) + player];

    public static bool Fits(Game game) => game.IsFinite && Size(game.Strategies.Select(set => (double)set.Points.Count)) <= MaxPayoffs;

    public static double Size(IEnumerable<double> counts) => counts.Aggregate(1.0, (product, count) => product * count) * counts.Count();

    public static PayoffTable Of(Game game)
    {
        if (game is TableGame known)
            return known.Table;
        if (!Fits(game))
            throw new ArgumentException($"An exact answer needs a finite game with at most {MaxPayoffs} payoffs (profiles times players).");

        PayoffTable table = new(game.Strategies, new double[(int)Size(game.Strategies.Select(set => (double)set.Points.Count))]);
        for (int profile = 0; profile < table.Profiles; profile++)
            game.CheckedPayoffs(table.Strategies(profile), table.Payoffs.AsSpan(profile * game.Players, game.Players));
        if (!Array.TrueForAll(table.Payoffs, payoff => double.IsInteger(payoff) || double.IsInfinity(payoff)))
            table.typicalSizes = [.. Enumerable.Range(0, game.Players).Select(table.TypicalSize)];
        return table;
    }

    /// <summary>
    /// Whether a change of payoff is a gain. Computed payoffs that differ by no more than their round-off are tied,
    /// so that 0.1 + 0.2 does not beat 0.3. Payoffs that were read, and whole numbers, are compared as they are.
    /// </summary>
    public bool IsGain(int player, double from, double to) =>
        to > from
        && (typicalSizes is null || !double.IsFinite(to - from) || to - from > RoundOff * Math.Max(Math.Abs(from), typicalSizes[player]));

    /// <summary>Which of a player's strategies, from 0, a numbered profile holds.</summary>
    public int Choice(int profile, int player) => profile / Strides[player] % Counts[player];

    public double[] Strategies(int profile)
    {
        double[] values = new double[Players];
        for (int i = 0; i < Players; i++)
            values[i] = strategies[i].Points[Choice(profile, i)];
        return values;
    }

    public int NumberOf(ReadOnlySpan<double> profile)
    {
        int number = 0;
        for (int i = 0; i < Players; i++)
            number += strategies[i].IndexOf(profile[i]) * Strides[i];
        return number;
    }

    // A payoff near 0 is often the difference of two larger numbers, and has their round-off.
    // The cap keeps a huge penalty on most profiles from hiding real gains.
    private double TypicalSize(int player)
    {
        SeededRandom random = new(0);
        double[] sizes =
        [
            .. Enumerable.Range(0, 101).Select(_ => Math.Abs(this[random.Next(Profiles), player])).Where(double.IsFinite).Order(),
        ];
        return sizes.Length == 0 ? 0 : Math.Min(sizes[sizes.Length / 2], 100);
    }
}
