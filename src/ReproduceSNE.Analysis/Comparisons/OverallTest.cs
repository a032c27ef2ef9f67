using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Two variants across the instances that they share, by their medians on each.</summary>
internal sealed class OverallTest
{
    /// <summary>Stands for a censored median, which is worse than any that is known.</summary>
    private const double Beyond = 1e300;

    private readonly TestOptions options;
    private readonly PairTest[] pairs;
    private readonly double[] differences;
    private readonly SampleSize size;

    private OverallTest(PairTest[] pairs, TestOptions options)
    {
        this.options = options;
        this.pairs = pairs;
        A = pairs[0].A.Variant;
        B = pairs[0].B.Variant;
        (double A, double B)[] medians = [.. pairs.Select(Medians).OfType<(double, double)>()];
        differences = Array.ConvertAll(medians, pair =>
            Math.Max(pair.A, pair.B) == Beyond
                ? (pair.A - pair.B) * double.PositiveInfinity
                : options.Rope.Difference(pair.A, pair.B)
        );
        double[] mediansOfA = Array.ConvertAll(medians, pair => pair.A);
        double[] mediansOfB = Array.ConvertAll(medians, pair => pair.B);
        double[] signedRanks = Wilcoxon.SignedRanks(mediansOfA, mediansOfB);
        LeftOut = pairs.Length - medians.Length;
        AheadA = signedRanks.Count(rank => rank < 0);
        AheadB = signedRanks.Length - AheadA;
        WinsA = pairs.Count(pair => pair.Winner == pair.A);
        WinsB = pairs.Count(pair => pair.Winner == pair.B);
        Test = Wilcoxon.SignedRank(signedRanks, medians.Length);
        Bayes = new(differences, options.Rope.Radius);
        size = SampleSize.OfSignedRank(signedRanks, medians.Length);
    }

    public string A { get; }

    public string B { get; }

    /// <summary>The instances that count.</summary>
    public int Instances => differences.Length;

    /// <summary>Those on which both medians are censored and the runs show no difference.</summary>
    public int LeftOut { get; }

    /// <summary>The instances on which <see cref="A"/> has the better median.</summary>
    public int AheadA { get; }

    public int AheadB { get; }

    /// <summary>The instances on which <see cref="A"/> is significantly better.</summary>
    public int WinsA { get; }

    public int WinsB { get; }

    public TestResult Test { get; }

    public BayesianSignedRank Bayes { get; }

    public double AdjustedP { get; private set; }

    /// <summary>False if no outcome on so few instances could be significant after the correction.</summary>
    public bool CouldBeSignificant { get; private set; }

    /// <summary>The posterior probabilities that a is better (below), that neither is, and that b is.</summary>
    public RopeShares Probabilities { get; private set; }

    /// <summary>Null if it is decided, or no number would decide it.</summary>
    public int? InstancesNeeded { get; private set; }

    public bool IsSignificant => AdjustedP <= options.Alpha;

    public TradeOff? TradeOff { get; private set; }

    public bool IsOpen => !IsSignificant && !IsEquivalent && TradeOff is null;

    /// <summary>Null unless the lead is significant, and is not bought with failures.</summary>
    public string? Better => IsSignificant && TradeOff is null ? Ahead : null;

    public string Ahead => Test.Direction <= 0 ? A : B;

    /// <summary>
    /// The posterior alone is too easily sure: a few small differences convince it, and large ones can cancel in its
    /// means. So there must also be enough instances to rule out chance, and most must lie within twice the region.
    /// </summary>
    public bool IsEquivalent =>
        Probabilities.Within >= 1 - options.Alpha
        && TradeOff is null
        && (!IsSignificant || options.Rope.IsGiven)
        && Math.ScaleB(1, -Instances) <= options.Alpha
        && 2 * differences.Count(difference => Math.Abs(difference) <= 2 * options.Rope.Radius) > Instances;

    /// <summary>
    /// For each two variants that were tested on several instances, with one Holm correction over them all.
    /// </summary>
    public static OverallTest[] Of(IEnumerable<PairTest> pairs, IReadOnlyList<string> variants, TestOptions options)
    {
        Dictionary<string, int> order = variants.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        OverallTest[] tests =
        [
            .. from pair in pairs
            group pair by (order[pair.A.Variant], order[pair.B.Variant]) into shared
            where shared.Count() > 1
            orderby shared.Key
            let test = new OverallTest([.. shared], options)
            where test.Instances > 0
            select test,
        ];
        double[] adjusted = Holm.Adjust([.. tests.Select(test => test.Test.P)]);
        double[] smallest = Holm.Adjust([.. tests.Select(test => test.Test.SmallestP)]);
        RopeShares[] probabilities =
        [
            .. tests
                .Chunk((tests.Length / Environment.ProcessorCount) + 1)
                .AsParallel()
                .AsOrdered()
                .SelectMany(chunk => BayesianSignedRank.Probabilities([.. chunk.Select(test => test.Bayes)])),
        ];
        double level = Holm.NextLevel(adjusted, options.Alpha);
        foreach ((int k, OverallTest test) in tests.Index())
        {
            test.AdjustedP = adjusted[k];
            test.CouldBeSignificant = smallest[k] <= options.Alpha;
            test.Probabilities = probabilities[k];
            test.TradeOff = TradeOff.Overall(test.pairs, test.IsSignificant ? test.Ahead : null, options.Alpha);
            if (test.IsOpen && test.size.At(level) is { } needed)
                test.InstancesNeeded = Math.Max(needed, test.Instances + 1);
        }

        return tests;
    }

    public int AheadOf(string variant) => variant == A ? AheadA : AheadB;

    public Reliability ReliabilityOf(string variant) =>
        Reliability.Sum(pairs.Select(pair => variant == A ? pair.A : pair.B));

    /// <summary>The two medians, signed so that lower is better; null if they cannot be ordered.</summary>
    private (double, double)? Medians(PairTest pair)
    {
        double sign = options.Metric.HigherIsBetter ? -1 : 1;
        double a = sign * pair.A.Median;
        double b = sign * pair.B.Median;
        if (Math.Abs(a) < Beyond && Math.Abs(b) < Beyond)
            return (a, b);

        // Two censored medians cannot be compared, but the runs' order can.
        int worse = double.IsFinite(a) || double.IsFinite(b) ? a.CompareTo(b) : pair.Test.Direction;
        if (worse == 0 || (!double.IsFinite(a) && !double.IsFinite(b) && pair.Test.P > options.Alpha))
            return null;
        return worse > 0 ? (Beyond, 0) : (0, Beyond);
    }
}
