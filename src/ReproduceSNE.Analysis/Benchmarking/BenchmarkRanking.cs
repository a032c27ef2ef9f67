using ReproduceSNE.Analysis.Statistics;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Formats.GameFiles;

namespace ReproduceSNE.Analysis.Benchmarking;

/// <summary>A variant against the reference.</summary>
/// <param name="Won">The families in which it has the higher score.</param>
/// <param name="Lost">Those in which it has the lower.</param>
/// <param name="P">Adjusted for all the ranking's tests.</param>
/// <param name="Verdict">better, worse or undecided.</param>
internal sealed record FamilyTest(int Won, int Lost, double P, string Verdict);

/// <summary>
/// The given variants among the baselines. Tests pair the families, since a family's sizes and draws are no independent
/// evidence.
/// </summary>
internal sealed class BenchmarkRanking
{
    public const double Alpha = 0.05;

    private readonly Dictionary<string, FamilyTest> tests = [];

    public BenchmarkRanking(BenchmarkSetting setting, VariantCosts[] given, IEnumerable<VariantCosts> baselines)
    {
        Setting = setting;

        // A baseline that has just been run again is listed once.
        IEnumerable<VariantCosts> others = baselines.ExceptBy(given.Select(Identity), Identity);
        BenchmarkStanding[] all =
        [
            .. given.Select(runs => new BenchmarkStanding(runs.Variant, runs, setting, IsBaseline: false)),
            .. others.Select(runs => new BenchmarkStanding(NameOf(runs), runs, setting, IsBaseline: true)),
        ];
        Standings = [.. all.OrderByDescending(standing => standing.Score(SuitePart.All))];
        Reference = given.Length > 0 ? all[0] : Standings[0];
        if (Reference.Runs.Missing == 0)
            Test([.. all.Where(standing => standing.Name != Reference.Name && standing.Runs.Missing == 0)]);

        static (string, string) Identity(VariantCosts runs) => (runs.Variant, runs.Definition);

        string NameOf(VariantCosts baseline) =>
            given.Any(runs => runs.Variant == baseline.Variant) ? $"{baseline.Variant} (baseline)" : baseline.Variant;
    }

    public static IReadOnlyList<SuitePart> Groups { get; } =
        [.. Suite.Groups.Select(group => new SuitePart(group.Name, game => group.Families.Contains(game.Family)))];

    public static IReadOnlyList<SuitePart> Families { get; } =
        [.. Suite.Families.Select(family => new SuitePart(family, game => game.Family == family))];

    public BenchmarkSetting Setting { get; }

    public IReadOnlyList<SuitePart> Sizes =>
        [.. Setting.Sizes.Select(players => new SuitePart($"{players} players", game => game.Players == players))];

    /// <summary>The best first.</summary>
    public IReadOnlyList<BenchmarkStanding> Standings { get; }

    /// <summary>The first variant that was given, or else the best baseline.</summary>
    public BenchmarkStanding Reference { get; }

    /// <summary>From 1. Equal scores share a rank.</summary>
    public int Rank(BenchmarkStanding standing) =>
        1 + Standings.Count(other => other.Score(SuitePart.All) > standing.Score(SuitePart.All));

    /// <summary>Null for the reference itself, and where runs are missing.</summary>
    public FamilyTest? TestOf(BenchmarkStanding standing) => tests.GetValueOrDefault(standing.Name);

    /// <summary>What a reader has to know of the runs behind the scores.</summary>
    public IEnumerable<string> Caveats() =>
        Standings.OrderBy(standing => standing.Name != Reference.Name).SelectMany(Caveats);

    private static IEnumerable<string> Caveats(BenchmarkStanding standing)
    {
        VariantCosts runs = standing.Runs;
        string ofAll = $"of the {runs.Costs.Length} runs of {standing.Name}";
        if (runs.Missing > 0)
            yield return $"{runs.Missing} {ofAll} are missing and count as unsolved, so it is not tested.";
        if (runs.Failed > 0)
            yield return $"{runs.Failed} {ofAll} failed and count as unsolved; 'sne status' gives the causes.";
        if (runs.Skipped > 0)
            yield return $"{runs.Skipped} {ofAll} count as unsolved, as its settings rule out their size.";
        if (runs.Unrecommended > 0)
            yield return $"{runs.Unrecommended} {ofAll} recommended nothing, and are scored on their first member.";
    }

    private static double[] ByFamily(BenchmarkStanding standing) => [.. Families.Select(standing.Score)];

    private void Test(BenchmarkStanding[] others)
    {
        double[] reference = ByFamily(Reference);
        double[][] signedRanks = [.. others.Select(other => Wilcoxon.SignedRanks(ByFamily(other), reference))];
        TestResult[] results = [.. signedRanks.Select(ranks => Wilcoxon.SignedRank(ranks, reference.Length))];
        double[] adjusted = Holm.Adjust([.. results.Select(result => result.P)]);
        foreach ((int k, BenchmarkStanding other) in others.Index())
        {
            // Many small wins can outrank a few large losses. The test and the score then disagree.
            int lead = Math.Sign(other.Score(SuitePart.All) - Reference.Score(SuitePart.All));
            bool isDecided = adjusted[k] <= Alpha && results[k].Direction == lead;
            string verdict = !isDecided ? "undecided" : lead > 0 ? "better" : "worse";
            int won = signedRanks[k].Count(rank => rank > 0);
            tests[other.Name] = new FamilyTest(won, signedRanks[k].Length - won, adjusted[k], verdict);
        }
    }
}
