using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>A report, for the Markdown and HTML writers. All text is plain.</summary>
internal sealed record Document(string Title, IReadOnlyList<Block> Blocks)
{
    /// <summary>Of a sweep's variants, if it has any to compare.</summary>
    public Comparison? Comparison { get; init; }

    /// <summary>The folded ones too.</summary>
    public IEnumerable<Block> AllBlocks => Blocks.SelectMany(Unfold);

    private static IEnumerable<Block> Unfold(Block block) =>
        block is Details details ? details.Blocks.SelectMany(Unfold) : [block];
}

internal abstract record Block;

/// <summary>A section that is folded until the reader opens it. One without blocks is left out.</summary>
internal sealed record Details(string Summary, IReadOnlyList<Block> Blocks) : Block;

internal sealed record Heading(string Text) : Block;

/// <summary>The one line that sums a report up.</summary>
internal sealed record Headline(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record Warning(string Text) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

internal sealed record Verdicts(IReadOnlyList<ClaimResult> Claims) : Block
{
    /// <summary>For the terminal: a line for each claim, and then the counts.</summary>
    public IEnumerable<string> Lines() => Claims.Select(Line).Append(ClaimResult.Tally(Claims));

    private static string Line(ClaimResult result)
    {
        string seen = result.Seen is null ? "" : $" ({result.Seen})";
        return $"{result.VerdictText,-15} {result.Claim}{seen}";
    }
}

internal sealed record TableBlock(Table Table) : Block
{
    /// <summary>The first rows, for a report to show. The table's own files hold them all.</summary>
    public Table Head(int rows, out int omitted)
    {
        omitted = Math.Max(0, Table.Rows.Count() - rows);
        return Table with { Rows = Table.Rows.Take(rows) };
    }
}

internal sealed record FigureBlock(Figure Figure) : Block;
