using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Formats.GameFiles;

namespace ReproduceSNE.Analysis.Benchmarking;

/// <summary>The report of a benchmark, which takes the place of a sweep's.</summary>
internal static class BenchmarkReport
{
    /// <summary>Writes the report of the baselines alone.</summary>
    public static void Write(BenchmarkRanking ranking, string folder) =>
        Write(ranking, new OutputFolder(folder, "store/outputs.txt"), []);

    public static void Write(BenchmarkRanking ranking, Results results, string folder)
    {
        OutputFolder output = SweepReport.WriteRuns(results, folder);
        output.WriteData(new RankingTables(ranking).Costs());
        Write(ranking, output, [Provenance.Section(results)]);
    }

    public static string Summary(BenchmarkRanking ranking)
    {
        BenchmarkStanding reference = ranking.Reference;
        BenchmarkSetting setting = ranking.Setting;
        return $"{reference.Name} ranks {ranking.Rank(reference)} of {ranking.Standings.Count} by score on the "
            + $"{setting.Name} benchmark (suite {Suite.Version}, {setting.Instances.Count} instances, "
            + $"{setting.Budget} evaluations a player)";
    }

    private static void Write(BenchmarkRanking ranking, OutputFolder output, Block[] provenance)
    {
        RankingTables tables = new(ranking);
        Block[] blocks =
        [
            new Paragraph(Subject(ranking.Setting)),
            new Headline(Summary(ranking)),
            new TableBlock(tables.Ranking()),
            .. ComparisonBlocks.Warnings([.. ranking.Caveats()]),
            FigureOf(SuitePart.All),
            new Details("How variants are scored", [new Paragraph(Method(ranking.Setting))]),
            new Details("Tables by group, size and family", [.. tables.ByParts().Select(one => new TableBlock(one))]),
            new Details("Figures by group", [.. BenchmarkRanking.Groups.Select(FigureOf)]),
            new Details("Figures by size", [.. ranking.Sizes.Select(FigureOf)]),
            .. provenance,
        ];
        output.WriteText("scores.json", writer => writer.WriteLine(Json.Text(RankingJson.Of(ranking))));
        output.WriteReport(new Document("Benchmark", blocks));

        FigureBlock FigureOf(SuitePart part) => new(SolvedFigure.Draw(ranking, part));
    }

    private static string Subject(BenchmarkSetting setting) =>
        $"Each variant runs once on each instance: {Suite.Families.Count()} families of games, with "
        + $"{string.Join(", ", setting.Sizes)} players and {Words.Count(setting.Draws.Count, "draw")}. "
        + "Its score, from 0 to 1, is higher the sooner it recommends a profile near a strong equilibrium. "
        + "A verdict speaks of games like these families, and of no others.";

    private static string Method(BenchmarkSetting setting) =>
        "An instance has six targets, from 1e-1 to 1e-6 of the diagonal of its box. A pair of an instance and a "
        + "target is solved from the evaluation at which the variant's recommendation comes so near to a strong "
        + "equilibrium, and stays there to the end of the run. The score is the share of pairs solved, averaged over "
        + $"the logarithm of the budget from {BenchmarkSetting.LeastBudget} to {setting.Budget} evaluations a player. "
        + "The baselines' runs come with sne.";
}
