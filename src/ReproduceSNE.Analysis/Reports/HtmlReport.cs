using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Figures;
using static ReproduceSNE.Analysis.Tables.HtmlTable;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>One file that works offline: no script, and nothing to fetch.</summary>
internal static class HtmlReport
{
    private const int MaxRows = 3000;

    public static void Write(Document document, TextWriter writer)
    {
        using StreamReader style = new(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        writer.WriteLine("<!DOCTYPE html>");
        writer.Write("<html lang=\"en\"><head><meta charset=\"utf-8\">");
        writer.WriteLine("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        writer.WriteLine($"<title>{Escape(document.Title)}</title><link rel=\"icon\" href=\"data:,\">");
        writer.WriteLine($"<style>\n{style.ReadToEnd()}</style></head><body>");
        writer.WriteLine($"<h1>{Escape(document.Title)}</h1>");
        Write(ShownBlocks.Of(document), isOpening: true, writer);
        writer.WriteLine("</body></html>");
    }

    private static void Write(IEnumerable<Block> blocks, bool isOpening, TextWriter writer)
    {
        foreach (Block block in blocks)
        {
            if (block is Details details)
                WriteDetails(details, writer);
            else if (block is TableBlock table)
                WriteTable(table, writer);
            else if (block is FigureBlock { Figure: var figure })
                WriteFigure(figure, isOpening, writer);
            else
                writer.WriteLine(Text(block));
        }
    }

    private static void WriteDetails(Details details, TextWriter writer)
    {
        writer.WriteLine($"<details><summary>{Escape(details.Summary)}</summary>");
        Write(details.Blocks, isOpening: false, writer);
        writer.WriteLine("</details>");
    }

    private static void WriteTable(TableBlock block, TextWriter writer)
    {
        HtmlTable.Write(block.Head(MaxRows, out int omitted), writer);
        if (omitted > 0)
            writer.WriteLine($"<p>{omitted} more rows are in tables/{block.Table.Name}.csv.</p>");
    }

    // A second picture, for narrow windows, is worth its size only where every reader sees it.
    private static void WriteFigure(Figure figure, bool isOpening, TextWriter writer)
    {
        writer.Write("<figure><picture>");
        if (isOpening)
            writer.Write($"<source media=\"(max-width: 32rem)\" srcset=\"{Address(figure.RenderColumnPng())}\">");
        writer.Write($"<img alt=\"{Escape(figure.Title)}\" src=\"{Address(figure.Png)}\"></picture>");
        IEnumerable<string> links = figure.Files.Select(file => $"<a href=\"{Escape(file.Path)}\">{file.Label}</a>");
        writer.Write($"<figcaption>{Escape(figure.Caption)}<small>{string.Join(" · ", links)}</small>");
        writer.WriteLine("</figcaption></figure>");

        static string Address(byte[] png) => $"data:image/png;base64,{Convert.ToBase64String(png)}";
    }

    private static string Text(Block block) =>
        block switch
        {
            Warning warning => $"<p class=\"warning\"><strong>Warning.</strong> {Escape(warning.Text)}</p>",
            Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>",
            Headline headline => $"<p class=\"headline\">{Escape(headline.Text)}</p>",
            Verdicts verdicts => string.Join('\n', verdicts.Claims.Select(Text)),
            TableFiles files => $"<p class=\"caption\">{Escape(files.Text)}</p>",
            _ => $"<p>{Escape(((Paragraph)block).Text)}</p>",
        };

    private static string Text(ClaimResult result, int index) =>
        $"<div class=\"claim\"><span class=\"verdict {Words.Of(result.Verdict)}\">{result.VerdictText}</span>"
        + $"<div>{index + 1}. {Escape(result.Claim)}"
        + (result.Finding is { } finding ? $"<small>{Escape(finding)}</small>" : "")
        + "</div></div>";
}
