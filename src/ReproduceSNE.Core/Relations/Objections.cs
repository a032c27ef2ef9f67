namespace ReproduceSNE.Relations;

/// <summary>How many players would leave a profile s for a profile q.</summary>
/// <param name="Pareto">a_P(s, q): those who earn more in q.</param>
/// <param name="Nash">a_N(s, q): those who gain by switching to q alone.</param>
/// <param name="Either">a_NP(s, q): those of either kind.</param>
public readonly record struct Objections(int Pareto, int Nash, int Either)
{
    internal Objections Add(bool pareto, bool nash, bool counts) =>
        new(Pareto + (pareto ? 1 : 0), Nash + (nash ? 1 : 0), Either + (counts && (pareto || nash) ? 1 : 0));
}
