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
            .. study.Comparisons is [var only] ? Whole(new(only)) : Several(study.Comparisons),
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

    /// <summary>A table of the metrics' verdicts, what qualifies them all, and then a section for each.</summary>
    private static Block[] Several(IReadOnlyList<Comparison> comparisons)
    {
        string[] metrics = [.. comparisons.Select(comparison => comparison.Options.Metric.Name)];
        ComparisonBlocks[] parts = [.. comparisons.Select(comparison => new ComparisonBlocks(comparison))];
        Block[] common =
        [
            .. parts
                .Select(part => part.Answer().Where(block => block is Warning or Paragraph))
                .Aggregate((some, others) => some.Intersect(others)),
        ];
        Block[][] sections =
            [.. parts.Select((part, k) => Section(part, common, $"-{k + 1}-{Words.FileName(metrics[k])}"))];
        IEnumerable<TableCell[]> rows = parts.Select((part, k) => new TableCell[] { metrics[k], part.Summary.Brief });
        FigureBlock[] first = [.. sections[0].OfType<FigureBlock>().Take(1)];
        return
        [
            new Headline($"Each of the {metrics.Length} metrics has a verdict of its own."),
            new TableBlock(new Table("", "", "", ["Metric", "Verdict"], [.. rows]) { EndsInText = true }),
            .. common,
            .. from block in first
            select new FigureBlock(block.Figure with { Caption = $"By {metrics[0]}. {block.Figure.Caption}" }),
            .. sections.Select((blocks, k) => new Details($"By {metrics[k]}", [.. blocks.Except(first)])),
        ];
    }

    // File names carry the comparison's number, since the metrics IGD and IGD+ would give the same name.
    private static Block[] Section(ComparisonBlocks part, Block[] common, string ending)
    {
        IEnumerable<Block> answer = part.Answer().Except(common).Where(block => block is not Headline);
        return [.. answer.Concat([.. part.Figures, .. part.Tables()]).Select(Renamed)];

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
