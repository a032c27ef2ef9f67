namespace ReproduceSNE.Analysis.Tables;

/// <summary>
/// A table that needs only booktabs. The file compiles by itself, and can be \input into a paper of one or two columns.
/// </summary>
internal static class LatexTable
{
    /// <summary>What fits a page in a small font; a larger table continues in further floats.</summary>
    private const int MaxLines = 40;

    private const string Preamble = """
        % Needs \usepackage{booktabs}. The first and last commands act only if this file is compiled by itself.
        \ifdefined\section\else\def\snealone{\end{document}}%
        \documentclass{article}\usepackage[margin=2cm]{geometry}\usepackage{booktabs}\begin{document}\fi
        % \snefit shrinks a table that is wider than the line: to any width if graphicx is loaded.
        \providecommand{\snefit}[1]{\sbox0{\footnotesize\tabcolsep=4pt #1}%
          \ifdim\wd0>\linewidth\sbox0{\scriptsize\tabcolsep=2pt #1}\fi
          \ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}
        """
        + """
        \else\sbox0{\tiny\tabcolsep=1pt #1}\fi\fi
          \usebox0}%
        """;

    public static void Write(Table table, TextWriter writer)
    {
        writer.WriteLine(Preamble.ReplaceLineEndings("\n"));
        foreach ((int number, var part) in TableLayout.Parts(table).SelectMany(Floats).Index())
        {
            // LaTeX holds only so many floats that wait for a place.
            if ((number + 1) % 8 == 0)
                writer.WriteLine(@"\clearpage");
            WritePart(part.Page, part.Layout, part.Columns, isFirst: number == 0, writer);
        }

        writer.WriteLine(@"\csname\ifdefined\snealone snealone\else relax\fi\endcsname");
    }

    private static IEnumerable<(Table Page, LatexLayout Layout, int[] Columns)> Floats(Table table)
    {
        IReadOnlyList<TableCell>[] rows = [.. table.Rows];
        LatexLayout layout = new(table, rows);
        IEnumerable<int> heights = rows.SelectMany(row => row.Select((cell, column) => Height(layout, cell, column)));
        int rowsPerPage = Math.Max(1, MaxLines / heights.DefaultIfEmpty(1).Max());
        int[][] parts = [.. layout.Parts()];
        return from page in rows.Chunk(rowsPerPage).DefaultIfEmpty([])
               from columns in parts
               select (table with { Rows = page }, layout, columns);
    }

    private static void WritePart(Table table, LatexLayout layout, int[] columns, bool isFirst, TextWriter writer)
    {
        string environment = layout.FitsAColumn(columns) ? "table" : "table*";
        string caption = isFirst ? $"{table.Title}. {table.Caption}" : $"{table.Title}, continued.";
        if (table.Rows.Any(row => row.Any(cell => cell.Published is not null)))
            caption += " In italics and brackets: the published value.";
        writer.WriteLine($@"\begin{{{environment}}}[htbp]");
        writer.WriteLine(@"\centering");
        string label = isFirst ? $@"\label{{tab:{table.Name}}}" : "";
        writer.WriteLine($@"\caption{{{LatexText.Escape(caption)}}}{label}\smallskip");
        writer.WriteLine($@"\snefit{{\begin{{tabular}}{{{string.Concat(columns.Select(Alignment))}}}");
        writer.WriteLine(@"\toprule");
        WriteRow(columns.Select(column => Stack([.. layout.Heading(column).Select(LatexText.Escape)], column, 'b')));
        writer.WriteLine(@"\midrule");
        foreach (IReadOnlyList<TableCell> row in table.Rows)
        {
            WriteRow(columns.Select(column => Stack(Lines(layout, row[column], column), column, 't')));
            if (columns.Any(column => Height(layout, row[column], column) > 1))
                writer.WriteLine(@"\addlinespace[2pt]");
        }

        writer.WriteLine($"\\bottomrule\n\\end{{tabular}}}}\n\\end{{{environment}}}");

        void WriteRow(IEnumerable<string> cells) => writer.WriteLine(string.Join(" & ", cells) + @" \\");

        char Alignment(int column) => table.IsText(column) ? 'l' : 'r';

        string Stack(List<string> lines, int column, char anchor)
        {
            if (lines is [var only])
                return only;
            string body = string.Join(@"\\", lines);
            return $@"\begin{{tabular}}[{anchor}]{{@{{}}{Alignment(column)}@{{}}}}{body}\end{{tabular}}";
        }
    }

    private static int Height(LatexLayout layout, TableCell cell, int column) =>
        layout.Lines(cell, column).Count + (cell.Published is null ? 0 : 1);

    private static List<string> Lines(LatexLayout layout, TableCell cell, int column)
    {
        IEnumerable<string> escaped = layout.Lines(cell, column).Select(LatexText.Escape);
        List<string> lines = [.. escaped.Select(line => cell.IsBest ? $@"\textbf{{{line}}}" : line)];
        lines[0] += cell.IsSignificant ? @"$^\dagger$" : "";
        return cell.Published is null ? lines : [.. lines, $@"\textit{{({LatexText.Escape(cell.Published)})}}"];
    }
}
