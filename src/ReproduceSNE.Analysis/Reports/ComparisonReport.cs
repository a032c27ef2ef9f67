using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Formats;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>The report of <c>sne compare</c>.</summary>
internal static class ComparisonReport
{
    public static void Write(Study study, string folder)
    {
        if (new RunStore(folder).HasPlan)
        {
            throw new Location(folder).Error(
                "this is a result folder, whose report would be replaced; give --out another folder"
            );
        }

        OutputFolder output = new(folder, ".sne-outputs");
        output.WriteText("comparison.json", writer => writer.WriteLine(Json.Text(ComparisonJson.Of(study))));
        string variants = Words.List(study.Comparisons.SelectMany(comparison => comparison.Variants).Distinct(), 4);
        Block[] blocks =
        [
            new Paragraph(study.Reading),
            .. ComparisonBlocks.Warnings(study.Warnings),
            .. study.Comparisons is [var only] ? Whole(new(only)) : study.Comparisons.Select(OneOfSeveral),
        ];
        output.WriteReport(new Document($"Comparison of {variants}", blocks));
    }

    private static Block[] Whole(ComparisonBlocks blocks) =>
        [
            .. blocks.Answer(),
            .. blocks.Figures.Take(1),
            new Details("Tables and tests", [.. blocks.Tables()]),
            new Details("More figures", [.. blocks.Figures.Skip(1)]),
        ];

    // No metric is the main one, so each verdict opens its own section.
    // File names carry the comparison's number, since the metrics IGD and IGD+ would give the same name.
    private static Block OneOfSeveral(Comparison comparison, int index)
    {
        string metric = comparison.Options.Metric.Name;
        string ending = $"-{index + 1}-{Words.FileName(metric)}";
        ComparisonBlocks blocks = new(comparison);
        Block[] all = [.. blocks.Answer().Where(block => block is not Headline), .. blocks.Figures, .. blocks.Tables()];
        string verdict = string.Join(' ', [.. blocks.Summary.EarlyWarnings, blocks.Summary.Verdict]);
        return new Details($"{metric}: {verdict}", [.. all.Select(Renamed)]);

        Block Renamed(Block block) =>
            block switch
            {
                TableBlock { Table: var table } => new TableBlock(WithEnding(table)),
                TableFiles files => new TableFiles([.. files.Tables.Select(WithEnding)]),
                FigureBlock { Figure: var figure } => new FigureBlock(figure with { Name = figure.Name + ending }),
                _ => block,
            };

        Table WithEnding(Table table) => table with { Name = table.Name + ending };
    }
}
