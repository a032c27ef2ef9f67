using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Formats.Text;
using static ReproduceSNE.Analysis.Tables.MarkdownTable;

namespace ReproduceSNE.Analysis.Reports;

internal static class MarkdownReport
{
    private const int MaxRows = 60;

    public static void Write(Document document, TextWriter writer)
    {
        writer.WriteLine($"# {Escape(document.Title)}");
        Write(ShownBlocks.Of(document), writer);
    }

    private static void Write(IEnumerable<Block> blocks, TextWriter writer)
    {
        foreach (Block block in blocks)
        {
            writer.WriteLine();
            if (block is Details details)
                WriteDetails(details, writer);
            else if (block is TableBlock table)
                WriteTable(table, writer);
            else
                writer.WriteLine(Text(block));
        }
    }

    // Markdown has no folds of its own, and its renderers read none of its escapes in a summary.
    private static void WriteDetails(Details details, TextWriter writer)
    {
        writer.WriteLine($"<details><summary>{HtmlTable.Escape(Spelling.Printable(details.Summary))}</summary>");
        Write(details.Blocks, writer);
        writer.WriteLine("\n</details>");
    }

    private static string Text(Block block) =>
        block switch
        {
            Warning warning => $"> **Warning.** {Escape(warning.Text)}",
            Bullets bullets => string.Join('\n', bullets.Items.Select(item => $"- {Escape(item)}")),
            Headline headline => $"**{Escape(headline.Text)}**",
            Verdicts verdicts => string.Join('\n', verdicts.Claims.Select(Text)),
            FigureBlock { Figure: var figure } =>
                $"![{Escape(figure.Title)}](figures/{figure.Name}.png)\n\n{Escape(figure.Caption)}",
            TableFiles files => Escape(files.Text),
            _ => Escape(((Paragraph)block).Text),
        };

    private static string Text(ClaimResult result, int index) =>
        $"{index + 1}. **{result.VerdictText}**: {Escape(result.Claim)}"
        + (result.Finding is { } finding ? $"\n    - {Escape(finding)}" : "");

    private static void WriteTable(TableBlock block, TextWriter writer)
    {
        MarkdownTable.Write(block.Head(MaxRows, out int omitted), writer);
        string file = $"tables/{block.Table.Name}.md";
        if (omitted > 0)
            writer.WriteLine($"\n{omitted} more rows are in [{file}]({file}).");
    }
}
