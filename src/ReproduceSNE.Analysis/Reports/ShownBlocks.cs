namespace ReproduceSNE.Analysis.Reports;

/// <summary>A report's blocks as a reader sees them: without empty sections, and with no caption given twice.</summary>
internal sealed class ShownBlocks
{
    /// <summary>For each caption, the title of the table or figure that has it in full.</summary>
    private readonly Dictionary<string, string> titles = [];

    public static IReadOnlyList<Block> Of(Document document) => new ShownBlocks().Section(document.Blocks);

    private static bool IsEmpty(Block block) =>
        block is TableFiles { Tables: [] } || (block is Details details && details.Blocks.All(IsEmpty));

    private Block[] Section(IEnumerable<Block> blocks) => [.. blocks.Where(block => !IsEmpty(block)).Select(Shown)];

    private Block Shown(Block block) =>
        block switch
        {
            Details details => details with { Blocks = Section(details.Blocks) },
            TableBlock { Table: var table } =>
                new TableBlock(table with { Caption = Caption(table.Title, table.Caption) }),
            FigureBlock { Figure: var figure } =>
                new FigureBlock(figure with { Caption = Caption(figure.Title, figure.Caption) }),
            _ => block,
        };

    private string Caption(string title, string caption) =>
        caption.Length == 0 || title.Length == 0 || titles.TryAdd(caption, title)
            ? caption
            : $"As for '{titles[caption]}'.";
}
