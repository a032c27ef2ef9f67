using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>A report, for the Markdown and HTML writers. All text is plain.</summary>
internal sealed record Document(string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>For writing the files of tables and figures: also those that are folded or not shown.</summary>
    public IEnumerable<Block> AllBlocks => Blocks.SelectMany(Unfold);

    private static IEnumerable<Block> Unfold(Block block) =>
        block switch
        {
            Details details => details.Blocks.SelectMany(Unfold),
            TableFiles files => files.Tables.Select(table => new TableBlock(table)),
            TableBlock { Table.Name: "" } => [],
            _ => [block],
        };
}

internal abstract record Block;

/// <summary>A section that is folded until the reader opens it. One without blocks is left out.</summary>
internal sealed record Details(string Summary, IReadOnlyList<Block> Blocks) : Block;

/// <summary>The one line that sums a report up.</summary>
internal sealed record Headline(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record Warning(string Text) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

internal sealed record Verdicts(IReadOnlyList<ClaimResult> Claims) : Block;

/// <summary>A table without a name gets no files.</summary>
internal sealed record TableBlock(Table Table) : Block
{
    /// <summary>The first rows, for a report to show. The table's own files hold them all.</summary>
    public Table Head(int rows, out int omitted)
    {
        omitted = Table.Name.Length > 0 ? Math.Max(0, Table.Rows.Count() - rows) : 0;
        return omitted > 0 ? Table with { Rows = Table.Rows.Take(rows) } : Table;
    }
}

/// <summary>Tables that get their files, but are only named, since the report shows their values elsewhere.</summary>
internal sealed record TableFiles(IReadOnlyList<Table> Tables) : Block
{
    public string Text =>
        "These tables repeat values that are shown, so they are only in the folder tables: "
        + $"{string.Join(", ", Tables.Select(table => table.Name))}.";
}

internal sealed record FigureBlock(Figure Figure) : Block;
