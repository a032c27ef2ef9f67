namespace ReproduceSNE.Cli.Shell;

/// <summary>Results go to <paramref name="Out"/>; progress and errors to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>How much of the screen the warnings and notes have taken.</summary>
    public int LinesTold { get; private set; }

    /// <summary>Prints a result. Control characters in users' text never reach the screen.</summary>
    public void Say(string line = "") => Out.WriteLine(Spelling.Printable(line));

    /// <summary>Prints a warning, a note or an error.</summary>
    public void Tell(string line)
    {
        LinesTold++;
        Error.WriteLine(Spelling.Printable(line));
    }

    /// <summary>Plain aligned columns, which read the same on a screen, in a log and under grep.</summary>
    public static IEnumerable<string> Align(IReadOnlyList<string> columns, IEnumerable<IEnumerable<string>> rows)
    {
        string[][] lines =
        [
            [.. columns],
            .. rows.Select(row => row.ToArray()),
        ];
        int[] widths = [.. columns.Select((_, column) => lines.Max(line => line[column].Length))];
        return lines.Select(line => string.Join("  ", line.Select((text, k) => text.PadRight(widths[k]))).TrimEnd());
    }

    public static IEnumerable<string> Align(Table table) =>
        Align(table.Columns, table.Rows.Select(row => row.Select(Marked)));

    public static IEnumerable<string> Titled(Table table) =>
        ["", table.Title, .. TableLayout.Parts(table).SelectMany(part => Align(part).Append("")).SkipLast(1)];

    public void Show(IReadOnlyList<string> columns, IEnumerable<IEnumerable<string>> rows)
    {
        foreach (string line in Align(columns, rows))
            Say(line);
    }

    private static string Marked(TableCell cell) => cell.Text + (cell.IsSignificant ? " †" : "");
}

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Refuted = 3;
    public const int Interrupted = 130;
}
