using ReproduceSNE.Analysis.Statistics;

namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>
/// A comparison in one table, told from the side of one variant. Only the runs that are tested against that variant
/// count, so that none gains by easy instances that it ran alone.
/// </summary>
internal sealed class Ranking
{
    /// <summary>The headline names so many other variants, and counts more.</summary>
    private const int MaxNamed = 3;

    private readonly Comparison comparison;
    private readonly PairTest[] own;
    private readonly Sample[] tested;
    private readonly ILookup<string, Sample> samples;
    private readonly Dictionary<string, Standing> standings;
    private readonly Dictionary<string, (double Misses, double MeanRank)> merits;

    public Ranking(Comparison comparison)
    {
        this.comparison = comparison;
        Focus = comparison.Options.Baseline ?? UsersOwn(comparison.Variants) ?? Leader(comparison);
        own = [.. comparison.Pairs.Where(pair => pair.A.Variant == Focus || pair.B.Variant == Focus)];
        tested = [.. own.Length > 0 ? own.SelectMany(Both).Distinct() : comparison.Samples];
        samples = tested.ToLookup(sample => sample.Variant);
        merits = Merits(tested);
        Variants = [.. comparison.Variants.Where(samples.Contains)];
        ILookup<string, PairTest> pairs =
            own.ToLookup(pair => pair.A.Variant == Focus ? pair.B.Variant : pair.A.Variant);
        OverallTest[] overall = [.. comparison.Overall.Where(test => test.A == Focus || test.B == Focus)];
        standings = Variants
            .Where(variant => variant != Focus)
            .ToDictionary(
                variant => variant,
                variant => Standing.Of(
                    variant,
                    [.. pairs[variant]],
                    Array.Find(overall, test => test.A == variant || test.B == variant)
                )
            );
    }

    /// <summary>The baseline, or else the user's own variant among built-in ones, or else the first in rank.</summary>
    public string Focus { get; }

    /// <summary>Without those that share no instance with <see cref="Focus"/>.</summary>
    public IReadOnlyList<string> Variants { get; }

    private int Instances => tested.DistinctBy(sample => sample.Instance).Count();

    public string Headline
    {
        get
        {
            int[] runs = [.. tested.Select(sample => sample.Runs.Count)];
            string each = runs.Min() == runs.Max() ? Words.Count(runs[0], "run") : $"{runs.Min()} to {runs.Max()} runs";
            string instances = Words.Count(Instances, "instance");
            string basis = $"by {comparison.Options.Metric.Name} on {instances} with {each} each";
            int wins = own.Count(pair => pair.Winner?.Variant == Focus);
            int losses = own.Count(pair => pair.Winner is not null) - wins;
            bool isOpen = standings.Values.All(standing => standing.Kind == StandingKind.Undecided);
            string outcome = (wins, losses) switch
            {
                (0, _) => $"loses {losses}",
                (_, 0) => $"wins {wins}",
                _ => $"wins {wins} and loses {losses}",
            };
            string rivals = standings.Count <= MaxNamed ? Names(standings.Keys) : "the others";
            return isOpen && wins + losses > 0 && !comparison.NoRunSucceeds
                ? $"{Focus} {outcome} of its {own.Length} tests against {rivals}, {basis}; "
                    + "how it does on other instances is undecided."
                : $"{Focus} is {Tally()}, {basis}.";
        }
    }

    /// <summary>What a reader of the table could not tell, or would misread.</summary>
    public IEnumerable<string> Remarks()
    {
        string[] apart = [.. comparison.Variants.Except(Variants)];
        if (apart.Length > 0)
            yield return $"Not ranked, for lack of an instance in common with {Focus}: {Words.List(apart, 4)}.";

        int unsolved = own.Where(pair => pair.HasNoSuccess).DistinctBy(pair => pair.Instance).Count();
        if (unsolved > 0 && comparison.Options.Metric.IsCost && !comparison.NoRunSucceeds)
        {
            yield return $"On {Words.Count(unsolved, "instance")}, neither {Focus} nor a rival ever succeeds. "
                + $"There the tests go by the last distance, if any, and not by {comparison.Options.Metric.Name}.";
        }

        string[] order = [.. Variants.OrderBy(Place)];
        if (order is [var first, var second, ..]
            && Place(first).Side == Place(second).Side
            && Merit(first).MeanRank > Merit(second).MeanRank)
        {
            yield return $"{first} stands above {second} because more of its runs succeed, and not by a test.";
        }

        if (tested.Length < Variants.Count * Instances)
        {
            yield return "Not every variant ran on every instance; "
                + $"each is compared with {Focus} on those that they share.";
        }
    }

    /// <summary>The first rows, among which is always that of <see cref="Focus"/>.</summary>
    public Table Table(int most = int.MaxValue)
    {
        Metric metric = comparison.Options.Metric;
        string[] order = [.. Variants.OrderBy(Place)];
        var places = Array.ConvertAll(order, Place);
        bool hasStatus = tested.Any(sample => sample.HasStatus);
        bool showsSuccess = (hasStatus && metric.IsCost) || tested.Any(sample => sample.HasCensored);
        bool showsErt = showsSuccess && standings.Values.Any(standing => !double.IsNaN(standing.ErtRatio));
        bool isAlone = Instances == 1;
        double[] medians = [.. tested.Select(sample => sample.Median)];
        int digits = isAlone ? medians.Max(median => Words.DigitsToTell(median, medians)) : 0;
        string condition = comparison.Assumptions.Count > 0 ? ", if that holds" : "";
        (bool IsShown, string Title, Func<string, TableCell> Cell)[] columns =
        [
            (true, "Rank", variant => $"{Array.IndexOf(places, Place(variant)) + 1}"),
            (true, "Variant", variant => variant),
            (showsSuccess, metric.IsCost ? "Solved" : "Completed", variant => Solved(variant)),
            (showsErt, $"ERT vs {Focus}", variant => variant == Focus ? "" : Times(standings[variant].ErtRatio)),
            (isAlone, $"Median {metric.Name}", Median),
            (!isAlone, "Mean rank", variant => $"{Merit(variant).MeanRank:0.00}"),
            (true, $"Against {Focus}{condition}", variant => variant == Focus ? "" : standings[variant].Cell),
        ];
        columns = Array.FindAll(columns, column => column.IsShown);
        HashSet<string> shown = [Focus, .. order.Where(variant => variant != Focus).Take(most - 1)];
        IEnumerable<TableCell[]> rows =
            from variant in order
            where shown.Contains(variant)
            select Array.ConvertAll(columns, column => column.Cell(variant));
        string[] titles = [.. columns.Select(column => column.Title)];
        string caption = Caption(showsSuccess, showsErt, showsMeanRank: !isAlone);
        return new("compare-ranking", "Ranking", caption, titles, [.. rows], Stubs: 2) { EndsInText = true };

        TableCell Median(string variant) => TableCell.Of(samples[variant].First().Median) with { Digits = digits };
    }

    private static string FromFocus(StandingKind ofRival) =>
        ofRival switch
        {
            StandingKind.Better => "worse than",
            StandingKind.Worse => "better than",
            StandingKind.TradeOff => "in a trade-off with",
            StandingKind.Equivalent => "equivalent to",
            _ => "undecided against",
        };

    // Two significant digits and no exponent, as in 0.0041x, 2.0x and 1300x. A ratio of estimates bears no more.
    private static TableCell Times(double ratio)
    {
        if (ratio == 0)
            return new("finite vs ∞", ratio);
        if (!double.IsFinite(ratio) || ratio < 0)
            return TableCell.Of(ratio);
        double rounded = double.Parse(ratio.ToString("E1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        int decimals = Math.Max(0, 1 - (int)Math.Floor(Math.Log10(rounded)));
        return new(rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture) + "x", ratio);
    }

    private static string? UsersOwn(IReadOnlyList<string> variants)
    {
        return variants.Any(IsBuiltIn) ? variants.FirstOrDefault(variant => !IsBuiltIn(variant)) : null;

        static bool IsBuiltIn(string label) => BuiltIn.Find(BuiltIn.Variants, label.Split(' ')[0]) is not null;
    }

    private static string Names(IEnumerable<string> variants) => string.Join(" and ", variants);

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

    /// <summary>"better than a and worse than b", or with many variants their numbers.</summary>
    private string Tally()
    {
        IGrouping<StandingKind, string>[] kinds =
        [
            .. standings
                .GroupBy(standing => standing.Value.Kind, standing => standing.Key)
                .OrderBy(kind => kind.Key == StandingKind.Worse ? -1 : (int)kind.Key),
        ];
        if (standings.Count <= MaxNamed)
            return string.Join(", and ", kinds.Select(kind => $"{FromFocus(kind.Key)} {Names(kind)}"));
        if (kinds is [var only])
            return $"{FromFocus(only.Key)} all {standings.Count} other variants";
        return string.Join(" and ", kinds.Select(kind => $"{FromFocus(kind.Key)} {kind.Count()}"))
            + $" of the {standings.Count} other variants";
    }

    private string Caption(bool showsSuccess, bool showsErt, bool showsMeanRank)
    {
        string ert = $" ERT is the {comparison.Options.Metric.Name} of all runs divided by the successes, "
            + "summed over the instances; below 1x is cheaper.";
        return $"The last column tells how each variant does against {Focus}; p is adjusted for the number of tests."
            + (showsSuccess ? " The order follows those tests first, and then the share of successful runs." : "")
            + (showsErt ? ert : "")
            + (showsMeanRank ? " The mean rank is over the instances, and 1 is best." : "");
    }

    private (double Misses, double MeanRank) Merit(string variant) => merits[variant];

    // The tests decide first, so that the order never contradicts them.
    private (int Side, (double, double) Merit) Place(string variant)
    {
        int side = standings.GetValueOrDefault(variant)?.Kind switch
        {
            StandingKind.Better => -1,
            StandingKind.Worse => 1,
            _ => 0,
        };
        return (side, Merit(variant));
    }

    private string Solved(string variant)
    {
        Reliability total = Reliability.Sum(samples[variant]);
        return $"{total.Successes}/{total.Runs}";
    }
}
