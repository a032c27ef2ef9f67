using ReproduceSNE.Analysis.Claims;
using static ReproduceSNE.Analysis.Tables.HtmlTable;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>One file that works offline: no script, and nothing to fetch.</summary>
internal static class HtmlReport
{
    private const int MaxRows = 3000;

    /// <summary>A longer table starts folded.</summary>
    private const int MaxOpenRows = 60;

    public static void Write(Document document, TextWriter writer)
    {
        using StreamReader style = new(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        IEnumerable<string> links = document.Blocks.OfType<Heading>().Select(Link);
        writer.WriteLine("<!DOCTYPE html>");
        writer.Write("<html lang=\"en\"><head><meta charset=\"utf-8\">");
        writer.WriteLine("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        writer.WriteLine($"<title>{Escape(document.Title)}</title><link rel=\"icon\" href=\"data:,\">");
        writer.WriteLine($"<style>\n{style.ReadToEnd()}</style></head><body>");
        writer.WriteLine($"<h1>{Escape(document.Title)}</h1>");
        writer.WriteLine($"<nav>{string.Concat(links)}</nav>");
        Write(document.Blocks, writer);
        writer.WriteLine("</body></html>");
    }

    private static void Write(IEnumerable<Block> blocks, TextWriter writer)
    {
        foreach (Block block in blocks)
        {
            if (block is Details details)
                WriteDetails(details, writer);
            else if (block is TableBlock table)
                WriteTable(table, writer);
            else
                writer.WriteLine(Text(block));
        }
    }

    private static void WriteDetails(Details details, TextWriter writer)
    {
        if (details.Blocks.Count == 0)
            return;
        writer.WriteLine($"<details class=\"section\"><summary>{Escape(details.Summary)}</summary>");
        Write(details.Blocks, writer);
        writer.WriteLine("</details>");
    }

    private static string Link(Heading heading) =>
        $"<a href=\"#{Words.FileName(heading.Text)}\">{Escape(heading.Text)}</a>";

    private static string Text(Block block) =>
        block switch
        {
            Heading heading => $"<h2 id=\"{Words.FileName(heading.Text)}\">{Escape(heading.Text)}</h2>",
            Warning warning => $"<p class=\"warning\"><strong>Warning.</strong> {Escape(warning.Text)}</p>",
            Bullets bullets => $"<ul>{string.Concat(bullets.Items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>",
            Headline headline => $"<p class=\"headline\">{Escape(headline.Text)}</p>",
            Verdicts verdicts => string.Join('\n', verdicts.Claims.Select(Text)),
            FigureBlock { Figure: var figure } =>
                $"<figure><img alt=\"{Escape(figure.Title)}\" "
                    + $"src=\"data:image/png;base64,{Convert.ToBase64String(figure.Png)}\">"
                    + $"<figcaption>{Escape(figure.Caption)}</figcaption></figure>",
            _ => $"<p>{Escape(((Paragraph)block).Text)}</p>",
        };

    private static string Text(ClaimResult result) =>
        $"<div class=\"claim\"><span class=\"verdict {Words.Of(result.Verdict)}\">{result.VerdictText}"
        + $"<small>{result.Seen}</small></span>"
        + $"<div><strong>{Escape(result.Claim)}</strong><br>{Escape(result.Evidence)}"
        + $"<small>Rule: {Escape(result.Rule)}</small></div></div>";

    private static void WriteTable(TableBlock block, TextWriter writer)
    {
        int rows = block.Table.Rows.Count();
        string title = Escape(block.Table.Title);
        if (rows <= MaxOpenRows)
            writer.WriteLine($"<details open><summary>{title}</summary>");
        else
            writer.WriteLine($"<details><summary>{title} ({rows} rows)</summary>");
        HtmlTable.Write(block.Head(MaxRows, out int omitted), writer);
        if (omitted > 0)
            writer.Write($"<p>{omitted} more rows are in tables/{block.Table.Name}.csv.</p>");
        writer.WriteLine("</details>");
    }
}
