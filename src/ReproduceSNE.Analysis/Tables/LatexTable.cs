namespace ReproduceSNE.Analysis.Tables;

/// <summary>A table that needs only booktabs. The file compiles by itself, and can be \input into a paper as it is.</summary>
internal static class LatexTable
{
    /// <summary>What fits a page in a small font; a larger table continues in further floats.</summary>
    private const int MaxLines = 40,
        MaxCharacters = 100;

    private const int HeadingWidth = 12,
        StubWidth = 28;

    public static void Write(Table table, TextWriter writer)
    {
        IReadOnlyList<TableCell>[] rows = [.. table.Rows];
        int linesPerRow = rows.Select(row => row.Select((cell, column) => Lines(table, cell, column).Count).Max()).DefaultIfEmpty(1).Max();
        writer.WriteLine(@"% Needs \usepackage{booktabs}. The first and last commands act only if this file is compiled by itself.");
        writer.WriteLine(
            @"\ifdefined\section\else\def\snealone{\end{document}}\documentclass{article}\usepackage[margin=2cm]{geometry}\usepackage{booktabs}\begin{document}\fi"
        );
        int part = 0;
        foreach (IReadOnlyList<TableCell>[] page in rows.Chunk(Math.Max(1, MaxLines / linesPerRow)).DefaultIfEmpty([]))
        {
            foreach (int[] columns in ColumnGroups(table, rows))
            {
                // LaTeX holds only so many floats that wait for a place.
                if (part++ % 8 == 7)
                    writer.WriteLine(@"\clearpage");
                WritePart(table, page, columns, part == 1, writer);
            }
        }

        writer.WriteLine(@"\csname\ifdefined\snealone snealone\else relax\fi\endcsname");
    }

    private static void WritePart(Table table, IReadOnlyList<TableCell>[] rows, int[] columns, bool first, TextWriter writer)
    {
        writer.WriteLine(@"\begin{table}[htbp]");
        writer.WriteLine(@"\centering\footnotesize\setlength{\tabcolsep}{4pt}");
        string caption = first ? $"{table.Title}. {table.Caption}" : $"{table.Title}, continued.";
        caption += rows.Any(row => row.Any(cell => cell.Published is not null)) ? " In italics and brackets: the published value." : "";
        writer.WriteLine($@"\caption{{{LatexText.Escape(caption)}}}{(first ? $@"\label{{tab:{table.Name}}}" : "")}\smallskip");
        writer.WriteLine($@"\begin{{tabular}}{{{string.Concat(columns.Select(Alignment))}}}");
        writer.WriteLine(@"\toprule");
        WriteRow(columns.Select(column => Stack(Words.Wrap(table.Columns[column], HeadingWidth).Select(LatexText.Escape), column, 'b')));
        writer.WriteLine(@"\midrule");
        foreach (IReadOnlyList<TableCell> row in rows)
            WriteRow(columns.Select(column => Stack(Lines(table, row[column], column), column, 't')));
        writer.WriteLine("\\bottomrule\n\\end{tabular}\n\\end{table}");

        void WriteRow(IEnumerable<string> cells) => writer.WriteLine(string.Join(" & ", cells) + @" \\");

        char Alignment(int column) => column < table.Stubs ? 'l' : 'r';

        string Stack(IEnumerable<string> lines, int column, char anchor) =>
            lines.ToArray() is var all && all.Length == 1
                ? all[0]
                : $@"\begin{{tabular}}[{anchor}]{{@{{}}{Alignment(column)}@{{}}}}{string.Join(@"\\", all)}\end{{tabular}}";
    }

    private static List<string> Lines(Table table, TableCell cell, int column)
    {
        List<string> lines =
        [
            .. (column < table.Stubs ? Words.Wrap(cell.Text, StubWidth) : [cell.Text])
                .Select(LatexText.Escape)
                .Select(line => cell.IsBest ? $@"\textbf{{{line}}}" : line),
        ];
        lines[^1] += cell.IsSignificant ? @"$^\dagger$" : "";
        return cell.Published is null ? lines : [.. lines, $@"\textit{{({LatexText.Escape(cell.Published)})}}"];
    }

    private static IEnumerable<int[]> ColumnGroups(Table table, IReadOnlyList<TableCell>[] rows)
    {
        List<int> group = [.. Enumerable.Range(0, table.Stubs)];
        int[] widths =
        [
            .. table.Columns.Select(
                (name, column) =>
                    2
                    + rows.Select(row =>
                            Math.Max(
                                Words.Wrap(row[column].Text, column < table.Stubs ? StubWidth : int.MaxValue).Max(line => line.Length),
                                row[column].Published?.Length + 2 ?? 0
                            )
                        )
                        .Append(Words.Wrap(name, HeadingWidth).Max(line => line.Length))
                        .Max()
            ),
        ];
        for (int column = table.Stubs; column < widths.Length; column++)
        {
            if (group.Count > table.Stubs && group.Sum(member => widths[member]) + widths[column] > MaxCharacters)
            {
                yield return [.. group];
                group.RemoveRange(table.Stubs, group.Count - table.Stubs);
            }

            group.Add(column);
        }

        yield return [.. group];
    }
}
