using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>
/// The variants of a comparison in order, seen from the side of one variant. Only the runs that are tested against it
/// count, so that none gains by easy instances that it ran alone.
/// </summary>
internal sealed class Ranking
{
    private readonly Dictionary<string, (double Misses, double MeanRank)> merits;

    public Ranking(Comparison comparison)
    {
        Comparison = comparison;
        Focus = comparison.Options.Baseline ?? UsersOwn(comparison.Variants) ?? Leader(comparison);
        Pairs = [.. comparison.Pairs.Where(pair => pair.A.Variant == Focus || pair.B.Variant == Focus)];
        Samples = [.. Pairs.Count > 0 ? Pairs.SelectMany(Both).Distinct() : comparison.Samples];
        merits = Merits([.. Samples]);
        IEnumerable<string> variants = comparison.Variants.Intersect(Samples.Select(sample => sample.Variant));
        ILookup<string, PairTest> pairs =
            Pairs.ToLookup(pair => pair.A.Variant == Focus ? pair.B.Variant : pair.A.Variant);
        OverallTest[] overall = [.. comparison.Overall.Where(test => test.A == Focus || test.B == Focus)];
        Rivals = variants.Where(variant => variant != Focus).ToDictionary(variant => variant, StandingOf);
        Variants = [.. variants.OrderBy(Place)];

        Standing StandingOf(string rival) =>
            Standing.Of(rival, [.. pairs[rival]], Array.Find(overall, test => test.A == rival || test.B == rival));
    }

    public Comparison Comparison { get; }

    /// <summary>The baseline, or else the user's own variant among built-in ones, or else the first in rank.</summary>
    public string Focus { get; }

    /// <summary>The tests of <see cref="Focus"/> on single instances.</summary>
    public IReadOnlyList<PairTest> Pairs { get; }

    /// <summary>Those in the <see cref="Pairs"/>, or all if there are none.</summary>
    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>How each other variant does against <see cref="Focus"/>.</summary>
    public IReadOnlyDictionary<string, Standing> Rivals { get; }

    /// <summary>The best first, and without those that share no instance with <see cref="Focus"/>.</summary>
    public IReadOnlyList<string> Variants { get; }

    public int Instances => Samples.DistinctBy(sample => sample.Instance).Count();

    /// <summary>What orders the variants. The tests decide first, so that the order never contradicts them.</summary>
    public (int Side, double Misses, double MeanRank) Place(string variant)
    {
        int side = Rivals.GetValueOrDefault(variant)?.Kind switch
        {
            StandingKind.Better => -1,
            StandingKind.Worse => 1,
            _ => 0,
        };
        return (side, merits[variant].Misses, merits[variant].MeanRank);
    }

    private static string? UsersOwn(IReadOnlyList<string> variants)
    {
        return variants.Any(IsBuiltIn) ? variants.FirstOrDefault(variant => !IsBuiltIn(variant)) : null;

        static bool IsBuiltIn(string label) => BuiltIn.Find(BuiltIn.Variants, label.Split(' ')[0]) is not null;
    }

    private static Sample[] Both(PairTest pair) => [pair.A, pair.B];

    /// <summary>The first in rank of the variants that are tested against the most others.</summary>
    private static string Leader(Comparison comparison)
    {
        Dictionary<string, (double, double)> merits = Merits([.. comparison.Samples]);
        Dictionary<string, int> rivals = comparison
            .Pairs.DistinctBy(pair => (pair.A.Variant, pair.B.Variant))
            .SelectMany(Both)
            .CountBy(sample => sample.Variant)
            .ToDictionary();
        return comparison.Variants.MinBy(variant => (-rivals.GetValueOrDefault(variant), merits[variant]))!;
    }

    // A variant that skips the hard instances gains nothing by it, if there are instances on which all ran.
    private static Dictionary<string, (double, double)> Merits(Sample[] samples)
    {
        int variants = samples.DistinctBy(sample => sample.Variant).Count();
        Sample[][] all = [.. samples.GroupBy(sample => sample.Instance).Select(instance => instance.ToArray())];
        Sample[][] complete = Array.FindAll(all, instance => instance.Length == variants);
        return (complete.Length > 0 ? complete : all)
            .SelectMany(instance => instance.Zip(Ranks.Of(instance.Select(sample => sample.MeanRank))))
            .GroupBy(entry => entry.First.Variant)
            .ToDictionary(
                entries => entries.Key,
                entries => (
                    1 - Reliability.Sum(entries.Select(entry => entry.First)).Rate,
                    entries.Average(entry => entry.Second)
                )
            );
    }
}
