using System.Runtime.Intrinsics;

namespace ReproduceSNE.Engines;

/// <summary>The costly steps of a crowding search, for one game and one thread.</summary>
internal interface IEngine
{
    static int WidestVector =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 64;

    static IEngine For(Game game, Engine engine, int vectorBits) =>
        (engine, vectorBits) switch
        {
            (Engine.Reference, _) => new ReferenceEngine(game),
            (_, 512) => For<Lanes512>(game, engine),
            (_, 256) => For<Lanes256>(game, engine),
            (_, 128) => For<Lanes128>(game, engine),
            _ => For<Lanes64>(game, engine),
        };

    /// <summary>a(b, a) − a(a, b), over a sample or, if it is null, all coalitions.</summary>
    long Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, CoalitionSample? sample);

    (Objections ToA, Objections ToB) NashPareto(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule);

    Population Hold(double[][] members);

    private static VectorEngine<T> For<T>(Game game, Engine engine)
        where T : unmanaged, ILanes<T> =>
        engine == Engine.Auto && game is IWeakestLinkGame ? new WeakestLinkEngine<T>(game) : new VectorEngine<T>(game);
}
