using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using ReproduceSNE.Lanes;

namespace ReproduceSNE.Formats.Formulas;

/// <summary>A game whose payoffs are a tape. One player's plain payoff is interpreted; all payoffs at once are compiled.</summary>
internal sealed class FormulaGame(IEnumerable<StrategySet> strategies, Tape tape) : Game(strategies)
{
    private readonly ConcurrentDictionary<Type, Delegate> compiled = [];
    private readonly Tape?[] own = new Tape?[tape.Outputs.Length];
    private TapeCode<Lanes64>? scalar;

    public override double Payoff(int player, ReadOnlySpan<double> profile)
    {
        Tape slice = own[player] ??= tape.Slice([tape.Outputs[player]]);
        double[] scratch = ArrayPool<double>.Shared.Rent(slice.Steps.Length);
        Lanes64 payoff = default;
        slice.Run(MemoryMarshal.Cast<double, Lanes64>(profile), new Span<Lanes64>(ref payoff), Tape.AsLanes(scratch));
        ArrayPool<double>.Shared.Return(scratch);
        return Lanes64.Sum(payoff);
    }

    public override void Payoffs(ReadOnlySpan<double> profile, Span<double> payoffs)
    {
        double[] scratch = ArrayPool<double>.Shared.Rent(tape.Steps.Length);
        (scalar ??= Code<Lanes64>())(MemoryMarshal.Cast<double, Lanes64>(profile), Tape.AsLanes(payoffs), Tape.AsLanes(scratch));
        ArrayPool<double>.Shared.Return(scratch);
    }

    internal override PayoffKernel<T> Kernel<T>()
    {
        TapeCode<T> code = Code<T>();
        LaneBuffer<T> scratch = new(tape.Steps.Length);
        return (profiles, payoffs) => code(profiles, payoffs, scratch.Vectors);
    }

    private TapeCode<T> Code<T>()
        where T : unmanaged, ILanes<T> => (TapeCode<T>)compiled.GetOrAdd(typeof(T), _ => TapeCompiler<T>.Compile(tape));
}
