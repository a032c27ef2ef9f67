namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>A ranking as the table with which a comparison opens.</summary>
internal sealed class RankTable(Ranking ranking)
{
    private readonly Comparison comparison = ranking.Comparison;
    private readonly string focus = ranking.Focus;

    /// <summary>The first rows, among which is always that of the variant in focus.</summary>
    public Table First(int most = int.MaxValue)
    {
        Metric metric = comparison.Options.Metric;
        IReadOnlyList<string> order = ranking.Variants;
        var places = order.Select(ranking.Place).ToArray();
        bool hasStatus = ranking.Samples.Any(sample => sample.HasStatus);
        bool showsSuccess = (hasStatus && metric.IsCost) || ranking.Samples.Any(sample => sample.HasCensored);
        bool showsErt = showsSuccess && ranking.Rivals.Values.Any(standing => !double.IsNaN(standing.ErtRatio));
        bool isAlone = ranking.Instances == 1;
        double[] medians = [.. ranking.Samples.Select(sample => sample.Median)];
        int digits = isAlone ? medians.Max(median => Words.DigitsToTell(median, medians)) : 0;
        string condition = comparison.Assumptions.Count > 0 ? ", if that holds" : "";
        (bool IsShown, string Title, Func<string, TableCell> Cell)[] columns =
        [
            (true, "Rank", variant => $"{Array.IndexOf(places, ranking.Place(variant)) + 1}"),
            (true, "Variant", variant => variant),
            (showsSuccess, metric.IsCost ? "Solved" : "Completed", variant => Solved(variant)),
            (showsErt, $"ERT vs {focus}", variant => Rival(variant) is { } rival ? Times(rival.ErtRatio) : ""),
            (isAlone, $"Median {metric.Name}", Median),
            (!isAlone, "Mean rank", variant => $"{ranking.Place(variant).MeanRank:0.00}"),
            (true, $"Against {focus}{condition}", variant => Rival(variant)?.Cell ?? ""),
        ];
        columns = Array.FindAll(columns, column => column.IsShown);
        HashSet<string> shown = [focus, .. order.Where(variant => variant != focus).Take(most - 1)];
        IEnumerable<TableCell[]> rows =
            from variant in order
            where shown.Contains(variant)
            select Array.ConvertAll(columns, column => column.Cell(variant));
        string[] titles = [.. columns.Select(column => column.Title)];
        string caption = Caption(showsSuccess, showsErt, showsMeanRank: !isAlone);
        return new("compare-ranking", "Ranking", caption, titles, [.. rows], Stubs: 2) { EndsInText = true };

        TableCell Median(string variant) => TableCell.Of(Samples(variant).First().Median) with { Digits = digits };
    }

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

    private string Caption(bool showsSuccess, bool showsErt, bool showsMeanRank)
    {
        string ert = $" ERT is the {comparison.Options.Metric.Name} of all runs divided by the successes, "
            + "summed over the instances; below 1x is cheaper.";
        return $"The last column tells how each variant does against {focus}; p is adjusted for the number of tests."
            + (showsSuccess ? " The order follows those tests first, and then the share of successful runs." : "")
            + (showsErt ? ert : "")
            + (showsMeanRank ? " The mean rank is over the instances, and 1 is best." : "");
    }

    private Standing? Rival(string variant) => ranking.Rivals.GetValueOrDefault(variant);

    private IEnumerable<Sample> Samples(string variant) => ranking.Samples.Where(sample => sample.Variant == variant);

    private string Solved(string variant)
    {
        Reliability total = Reliability.Sum(Samples(variant));
        return $"{total.Successes}/{total.Runs}";
    }
}
