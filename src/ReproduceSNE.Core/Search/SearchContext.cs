namespace ReproduceSNE.Search;

/// <summary>All that a variant is given for one run.</summary>
public sealed class SearchContext
{
    // Separate streams: a relation that draws numbers must not shift the offspring or the first population.
    private const int PopulationStream = 0,
        VariationStream = 1,
        VariantStream = 2;

    private readonly long seed;

    internal SearchContext(Evaluator evaluator, Settings settings, long seed) =>
        (Evaluator, Settings, this.seed, Random) = (evaluator, settings, seed, new SeededRandom(seed, VariantStream));

    public Evaluator Evaluator { get; }

    public Settings Settings { get; }

    /// <summary>Use no other source of chance, or runs will not repeat.</summary>
    public SeededRandom Random { get; }

    /// <summary>Uniformly drawn profiles, the same for every variant with this seed.</summary>
    public double[][] FirstPopulation(int size)
    {
        SeededRandom random = new(seed, PopulationStream);
        return [.. Enumerable.Range(0, size).Select(_ => Profiles.Draw(Evaluator.Strategies, random))];
    }

    internal SeededRandom VariationRandom() => new(seed, VariationStream);
}
