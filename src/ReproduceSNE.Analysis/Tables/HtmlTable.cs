using System.Net;

namespace ReproduceSNE.Analysis.Tables;

internal static class HtmlTable
{
    /// <summary>A longer text may take several lines.</summary>
    private const int MaxUnbroken = 32;

    public static void Write(Table table, TextWriter writer)
    {
        IReadOnlyList<Table> parts = TableLayout.Parts(table);
        if (table.Title.Length > 0)
            writer.WriteLine($"<h3>{Escape(table.Title)}</h3>");
        foreach (Table part in parts)
            WritePart(part, writer);
        if (parts[0].Caption.Length > 0)
            writer.WriteLine($"<p class=\"caption\">{Escape(parts[0].Caption)}</p>");
    }

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static void WritePart(Table table, TextWriter writer)
    {
        writer.WriteLine(
            "<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>"
                + string.Concat(table.Columns.Select((name, column) => $"<th{Class(column, "")}>{Escape(name)}</th>"))
                + "</tr></thead><tbody>"
        );
        foreach (IReadOnlyList<TableCell> row in table.Rows)
        {
            IEnumerable<string> cells = row.Select((cell, column) => $"<td{Class(column, cell)}>{Cell(cell)}</td>");
            writer.WriteLine($"<tr>{string.Concat(cells)}</tr>");
        }

        writer.WriteLine("</tbody></table></div>");

        string Class(int column, TableCell cell)
        {
            if (!table.IsText(column))
                return "";
            return cell.Text.Length > MaxUnbroken ? " class=\"stub long\"" : " class=\"stub\"";
        }
    }

    private static string Cell(TableCell cell) =>
        (cell.IsBest ? $"<strong>{Escape(cell.Text)}</strong>" : Escape(cell.Text))
        + (cell.IsSignificant ? "<sup>†</sup>" : "")
        + (cell.Published is null ? "" : $"<small>paper: {Escape(cell.Published)}</small>");
}
