using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ReproduceSNE.Lanes;
using ReproduceSNE.Tapes;

namespace ReproduceSNE.Games.Families;

/// <summary>The paper's Game 2: u_i = min_j s_j − α·s_i on [0, 10].</summary>
internal sealed class MinimumEffort(int players, double alpha)
    : VectorGame(Enumerable.Repeat(StrategySet.Interval(0, MaxEffort), players)),
        IWeakestLinkGame,
        IParametricPayoffs
{
    private const double MaxEffort = 10;

    public static IGameFamily Family { get; } =
        new GameFamily(
            "minimum-effort",
            "The paper's Game 2: everyone earns the lowest effort and pays for their own.",
            [GameFamily.Players(2), Parameter.Number("alpha", 0.5, "cost of a unit of effort", -1e100, 1e100)],
            settings => Instance(settings.WholeNumber("players"), settings.Number("alpha"))
        )
        {
            Formulas = ["Payoff of player i: min(s) - alpha * s[i]"],
        };

    public override double Payoff(int player, ReadOnlySpan<double> profile)
    {
        // A plain loop, as in the paper's program: the faster Least would speed up the baseline.
        double lowest = profile[0];
        foreach (double effort in profile)
            lowest = double.MinNative(effort, lowest);
        return Payoff(new Lanes64(lowest), new Lanes64(alpha), new Lanes64(profile[player])).Value;
    }

    public void Decompose(ReadOnlySpan<double> profile, Span<double> levels, Span<double> costs)
    {
        profile.CopyTo(levels);
        ReadOnlySpan<Vector<double>> efforts = MemoryMarshal.Cast<double, Vector<double>>(profile);
        Span<Vector<double>> charges = MemoryMarshal.Cast<double, Vector<double>>(costs)[..efforts.Length];
        for (int k = 0; k < efforts.Length; k++)
            charges[k] = alpha * efforts[k];
        for (int i = efforts.Length * Vector<double>.Count; i < profile.Length; i++)
            costs[i] = alpha * profile[i];
    }

    public Tape ParametricTape()
    {
        Tape withSpareOutput = RecordedStep.Record(Players + 1, (s, u) =>
        {
            RecordedStep lowest = RecordedStep.Least(s[..Players]);
            for (int i = 0; i < Players; i++)
                u[i] = Payoff(lowest, s[Players], s[i]);
        });
        return withSpareOutput.Slice(withSpareOutput.Outputs[..Players]);
    }

    protected override void Evaluate<T>(ReadOnlySpan<T> s, Span<T> u)
    {
        u = u[..s.Length];
        T lowest = T.Least(s);
        T unitCost = T.Of(alpha);
        ref T efforts = ref MemoryMarshal.GetReference(s);
        ref T payoffs = ref MemoryMarshal.GetReference(u);

        // Two players a turn, which halves the loop's overhead. The last is done apart, in case their number is odd.
        for (nint i = 0; i < s.Length - 1; i += 2)
        {
            Unsafe.Add(ref payoffs, i) = Payoff(lowest, unitCost, Unsafe.Add(ref efforts, i));
            Unsafe.Add(ref payoffs, i + 1) = Payoff(lowest, unitCost, Unsafe.Add(ref efforts, i + 1));
        }

        u[^1] = Payoff(lowest, unitCost, s[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Payoff<T>(T lowest, T unitCost, T effort)
        where T : struct, IArithmetic<T> => lowest - (unitCost * effort);

    private static GameInstance Instance(int players, double alpha)
    {
        MinimumEffort game = new(players, alpha);

        // At α = 0 and α = 1 the strong equilibria form a continuum, so there is no point to measure against.
        if (alpha is 0 or 1)
            return new GameInstance(game);
        return new GameInstance(game, Enumerable.Repeat(alpha < 1 ? MaxEffort : 0, players).ToArray());
    }
}
