using ReproduceSNE.Experiments.Benchmarking;

namespace ReproduceSNE.Analysis.Benchmarking;

/// <summary>The tables of a benchmark, for the screen and the report.</summary>
internal sealed class RankingTables(BenchmarkRanking ranking)
{
    private static readonly RankingMeasure Scores = new(
        "Score",
        "The share of pairs solved, averaged over the logarithm of the budget.",
        (standing, part) => Score(standing.Score(part))
    );

    private static readonly RankingMeasure Solved = new(
        "Solved",
        "The share of pairs of an instance and a target that are solved at the full budget.",
        (standing, part) => Percent(standing.Solved(part))
    );

    /// <summary>The first rows, among which is always that of the reference.</summary>
    public Table Ranking(int most = int.MaxValue) =>
        new(
            "ranking",
            "Ranking",
            "Won and lost count the families with a higher and a lower score. The test is Wilcoxon's signed-rank "
                + "test over the families, with Holm's correction.",
            ["Rank", "Variant", "Score", "Solved", "Won", "Lost", "p", $"Against {ranking.Reference.Name}"],
            First(most).Select(RankingRow),
            Stubs: 2
        )
        {
            EndsInText = true,
        };

    public IEnumerable<Table> ByParts() =>
        from measure in new[] { Scores, Solved }
        from table in new[]
        {
            ByPart(measure, "group", BenchmarkRanking.Groups),
            ByPart(measure, "size", ranking.Sizes),
            ByFamily(measure),
        }
        select table;

    /// <summary>For scripts: the evaluations to each target, of the variants that were run.</summary>
    public Table Costs()
    {
        IReadOnlyList<double> targets = BenchmarkSetting.Targets;
        IEnumerable<TableCell[]> rows =
            from standing in ranking.Standings
            where !standing.IsBaseline
            from run in ranking.Setting.Instances.Zip(standing.Runs.Costs)
            from target in targets.Index()
            select new[]
            {
                standing.Name,
                run.First.Group,
                run.First.Family,
                TableCell.Exact(run.First.Players),
                TableCell.Exact(run.First.Draw),
                TableCell.Exact(target.Item),
                TableCell.Exact(target.Index < run.Second.Length ? run.Second[target.Index] : null),
            };
        return Table.Data("costs", ["variant", "group", "game", "players", "draw", "target", "evaluations"], rows);
    }

    private static TableCell Score(double score) => new(score.ToString("0.000", CultureInfo.InvariantCulture), score);

    private static TableCell P(double p) =>
        new(p < 0.001 ? "< 0.001" : p.ToString("0.000", CultureInfo.InvariantCulture), p);

    // Only none and all are shown as 0% and 100%.
    private static TableCell Percent(double share)
    {
        double percent = share is > 0 and < 1 ? Math.Clamp(100 * share, 0.1, 99.9) : 100 * share;
        return new(percent.ToString("0.0", CultureInfo.InvariantCulture) + "%", share);
    }

    private IEnumerable<BenchmarkStanding> First(int most)
    {
        BenchmarkStanding reference = ranking.Reference;
        IEnumerable<BenchmarkStanding> others = ranking.Standings.Where(standing => standing.Name != reference.Name);
        return ranking.Standings.Intersect([reference, .. others.Take(most - 1)]);
    }

    private TableCell[] RankingRow(BenchmarkStanding standing)
    {
        TableCell[] test = ranking.TestOf(standing) is { } result
            ? [TableCell.Of(result.Won), TableCell.Of(result.Lost), P(result.P), result.Verdict]
            : ["", "", "", standing.Name == ranking.Reference.Name ? "" : "not tested"];
        TableCell[] measures = [Score(standing.Score(SuitePart.All)), Percent(standing.Solved(SuitePart.All))];
        return [$"{ranking.Rank(standing)}", standing.Name, .. measures, .. test];
    }

    private Table ByPart(RankingMeasure measure, string kind, IReadOnlyList<SuitePart> parts) =>
        new(
            $"{measure.Name}-by-{kind}",
            $"{measure.Title} by {kind}",
            measure.Caption,
            ["Variant", .. parts.Select(part => part.Name)],
            from standing in ranking.Standings
            select (TableCell[])[standing.Name, .. parts.Select(part => measure.Of(standing, part))]
        );

    private Table ByFamily(RankingMeasure measure) =>
        new(
            $"{measure.Name}-by-family",
            $"{measure.Title} by family",
            measure.Caption,
            ["Family", .. ranking.Standings.Select(standing => standing.Name)],
            from family in BenchmarkRanking.Families
            select (TableCell[])[family.Name, .. ranking.Standings.Select(standing => measure.Of(standing, family))]
        );

    private sealed record RankingMeasure(string Title, string Caption, Func<BenchmarkStanding, SuitePart, TableCell> Of)
    {
        public string Name => Title.ToLowerInvariant();
    }
}
