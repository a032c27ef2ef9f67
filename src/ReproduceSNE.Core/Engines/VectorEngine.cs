namespace ReproduceSNE.Engines;

/// <summary>
/// SIMD for any game. The sweeps answer NaN if they may have met a NaN payoff. The reference engine then
/// repeats the comparison, so that a run fails, or goes on, just as it would there.
/// </summary>
internal class VectorEngine<T>(Game game) : IEngine
    where T : unmanaged, ILanes<T>
{
    private FullSweep<T>? full;
    private SampleSweep<T>? sampled;
    private UnilateralSweep<T>? unilateral;
    private ReferenceEngine? reference;

    private ReferenceEngine Reference => reference ??= new ReferenceEngine(game);

    public virtual long Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, CoalitionSample? sample)
    {
        double advantage = sample is null
            ? (full ??= new FullSweep<T>(game)).Advantage(a, b, rule)
            : (sampled ??= new SampleSweep<T>(game)).Advantage(a, b, rule, sample);
        return double.IsNaN(advantage) ? Reference.Advantage(a, b, rule, sample) : (long)advantage;
    }

    public virtual (Objections ToA, Objections ToB) NashPareto(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule) =>
        (unilateral ??= new UnilateralSweep<T>(game)).NashPareto(a, b, rule) ?? Reference.NashPareto(a, b, rule);

    public Population Hold(double[][] members) => new VectorPopulation<T>(members);
}
