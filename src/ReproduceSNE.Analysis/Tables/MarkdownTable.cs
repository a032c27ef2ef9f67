using System.Text.RegularExpressions;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Analysis.Tables;

internal static partial class MarkdownTable
{
    public static void Write(Table table, TextWriter writer)
    {
        IReadOnlyList<Table> parts = TableLayout.Parts(table);
        string[] above = [table.Title.Length > 0 ? $"### {Escape(table.Title)}" : "", Escape(parts[0].Caption)];
        foreach (string line in above.Where(line => line.Length > 0))
            writer.WriteLine($"{line}\n");
        foreach ((int number, Table part) in parts.Index())
        {
            if (number > 0)
                writer.WriteLine();
            WritePart(part, writer);
        }
    }

    public static string Escape(string text) => Markup().Replace(Spelling.Printable(text), EscapeSymbol);

    private static void WritePart(Table table, TextWriter writer)
    {
        writer.WriteLine(Line(table.Columns.Select(Escape)));
        writer.WriteLine(Line(table.Columns.Select((_, column) => table.IsText(column) ? "---" : "---:")));
        foreach (IReadOnlyList<TableCell> row in table.Rows)
            writer.WriteLine(Line(row.Select(Cell)));
    }

    private static string EscapeSymbol(Match match) =>
        match.Value switch
        {
            "<" => "&lt;",
            "&" => "&amp;",
            var symbol => "\\" + symbol,
        };

    private static string Cell(TableCell cell) =>
        (cell.IsBest ? $"**{Escape(cell.Text)}**" : Escape(cell.Text))
        + (cell.IsSignificant ? " †" : "")
        + (cell.Published is null ? "" : $" (paper: {Escape(cell.Published)})");

    private static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    // Inline markup anywhere; at the start, also what would open a heading, list or quote.
    [GeneratedRegex(@"[\\`*_\[\]<&|$~]|^[#>]|^[-+](?= )|(?<=^\d+)[.)](?= )")]
    private static partial Regex Markup();
}
