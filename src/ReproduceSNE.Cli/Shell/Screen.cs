namespace ReproduceSNE.Cli.Shell;

/// <summary>
/// An answer that fits on one screen, with what was told before it. Single lines get their place first. Lists and
/// tables share the rest evenly, and lose their last lines. A last line says what was left out. With <c>--all</c>
/// nothing is.
/// </summary>
internal sealed class Screen(Terminal terminal, bool showsAll)
{
    public const int MaxLines = 30;

    /// <summary>A longer line loses its middle.</summary>
    public const int MaxLineLength = 400;

    /// <summary>A note may be the only place that shows why a run failed.</summary>
    private const int MaxNoteLength = 1000;

    /// <summary>In a wider table, the widest cells lose their middle.</summary>
    private const int MaxTableWidth = 160;

    private const int LeastCellWidth = 12;
    private const int MaxPhraseLength = 100;

    /// <summary>What the answer gets, however much was said before it.</summary>
    private const int LeastLines = 12;

    private const string Shortened = "the middle of long texts";

    private readonly List<Part> parts = [];
    private readonly List<string> omitted = [];
    private bool hasShortened;

    public bool ShowsAll => showsAll;

    public bool IsInteractive => terminal.IsInteractive;

    public static Option<bool> AllOption() => Arguments.Flag("--all", $"Print everything, not only {MaxLines} lines");

    /// <summary>A line that comes before any list or table gets room. An empty one only sets parts apart.</summary>
    public void Add(string line = "") => parts.Add(new Part([line], "line", 1) { IsSingle = true });

    /// <param name="lines">The most important first.</param>
    /// <param name="noun">What one of them is, such as "warning".</param>
    /// <param name="most">No more are shown, even if there is room.</param>
    public void Add(IEnumerable<string> lines, string noun, int most = MaxLines) =>
        parts.Add(new Part([.. lines], noun, most));

    /// <summary>A table, whose heading is shown only with a row. Rows that cannot be shown are not computed.</summary>
    /// <param name="table">The most important rows first.</param>
    /// <param name="noun">What a row is.</param>
    /// <param name="most">No more rows are shown, even if there is room.</param>
    /// <param name="title">A line above the columns' names, which comes and goes with them.</param>
    /// <param name="indent">What each line of the table starts with.</param>
    public void AddTable(Table table, string noun, int most = MaxLines, string? title = null, string indent = "")
    {
        int count = table.Rows.TryGetNonEnumeratedCount(out int known) ? known : table.Rows.Count();
        IReadOnlyList<TableCell>[] rows = [.. showsAll ? table.Rows : table.Rows.Take(Math.Min(most, MaxLines))];
        Table head = table with { Rows = rows };
        string[] lines = [.. Terminal.Align(showsAll ? head : Narrowed(head)).Select(line => indent + line)];
        string[] heading = title is null ? [lines[0]] : [title, lines[0]];
        parts.Add(new Part(lines[1..], noun, most) { Heading = heading, Count = count, Indent = indent });
    }

    /// <summary>Like a single line, but for standard error.</summary>
    public void Tell(string line) => parts.Add(new Part([line], "line", 1) { IsSingle = true, IsTold = true });

    /// <summary>Like a list, but for standard error.</summary>
    public void Tell(IEnumerable<string> lines, string noun, int most = MaxLines) =>
        parts.Add(new Part([.. lines], noun, most) { IsTold = true });

    /// <summary>A note that cannot wait for the answer. It is left out if it would take the answer's room.</summary>
    public void TellNow(string line)
    {
        if (showsAll)
            terminal.Tell(line);
        else if (terminal.LinesTold < MaxLines - LeastLines)
            terminal.Tell(Shorten(line, MaxNoteLength));
        else
            Tell([line], "note", most: 0);
    }

    /// <summary>Lines that only <c>--all</c> computes and prints.</summary>
    public void AddDetail(string what, Func<IEnumerable<string>> lines)
    {
        if (showsAll)
            Add(lines(), what);
        else
            Omit(what);
    }

    /// <summary>Names something that the caller has left out.</summary>
    public void Omit(string what) => omitted.Add(what);

    /// <summary>A part of a line, such as a profile, which must leave room for the rest of that line.</summary>
    public string Brief(string phrase) => showsAll ? phrase : Shorten(phrase, MaxPhraseLength);

    public void Print()
    {
        int room = Math.Max(LeastLines, MaxLines - terminal.LinesTold);
        int[] shown = showsAll ? [.. parts.Select(part => part.Count)] : Share(room);
        if (LeftOut(shown).Length > 0 && !showsAll)
            shown = Share(room - 1);

        string? previous = null;
        foreach ((Part part, int count) in parts.Zip(shown))
        {
            foreach (string line in part.Shown(count))
            {
                // Where a part is gone, its gap would stand beside another.
                if (part.IsGap && previous is null or "")
                    continue;
                Action<string> print = part.IsTold ? terminal.Tell : terminal.Say;
                print(showsAll ? line : Ellipsis.InMiddle(line, MaxLineLength));
                previous = line;
            }
        }

        if (LeftOut(shown) is [_, ..] all)
        {
            string last = $"Left out: {string.Join(", ", all)}. Add --all to print everything.";
            terminal.Say(Ellipsis.InMiddle(last, MaxLineLength));
        }
    }

    private static string Count(int count, string noun) =>
        count > 1 && noun.EndsWith("equilibrium", StringComparison.Ordinal)
            ? $"{count} {noun[..^2]}a"
            : Words.Count(count, noun);

    private string Shorten(string text, int length)
    {
        hasShortened |= text.Length > length;
        return Ellipsis.InMiddle(text, length);
    }

    private Table Narrowed(Table table)
    {
        int[] widths =
        [
            .. table.Columns.Select((name, k) => table.Rows.Select(row => row[k].Text).Append(name).Max(Length)),
        ];
        int most = MaxTableWidth;
        while (most > LeastCellWidth && widths.Sum(width => Math.Min(width, most) + 2) > MaxTableWidth)
            most--;
        return table with
        {
            Columns = [.. table.Columns.Select(name => Shorten(name, most))],
            Rows = [.. table.Rows.Select(row => row.Select(Narrow).ToArray())],
        };

        TableCell Narrow(TableCell cell) => cell with { Text = Shorten(cell.Text, most) };

        static int Length(string text) => text.Length;
    }

    /// <summary>How many lines each part shows, without its heading.</summary>
    private int[] Share(int room)
    {
        IEnumerable<(int Index, Part Item)> turns =
            from round in Enumerable.Range(0, MaxLines)
            from entry in parts.Index()
            where round < Math.Min(entry.Item.Lines.Length, entry.Item.Most)
            orderby round, entry.Item.IsGap, entry.Item.IsSingle descending
            select entry;
        int[] shown = new int[parts.Count];
        foreach ((int index, Part part) in turns)
        {
            int needed = shown[index] == 0 ? part.Heading.Length + 1 : 1;
            if (needed > room)
                continue;
            room -= needed;
            shown[index]++;
        }

        return shown;
    }

    private string[] LeftOut(int[] shown)
    {
        IEnumerable<string> cut =
            from entry in parts.Zip(shown)
            where !entry.First.IsGap
            group entry.First.Count - entry.First.Kept(entry.Second) by entry.First.Noun into counts
            where counts.Sum() > 0
            select Count(counts.Sum(), counts.Key);
        IEnumerable<string> lines = parts.Zip(shown).SelectMany(entry => entry.First.Shown(entry.Second));
        return [.. cut, .. omitted.Union(!showsAll && lines.Any(IsShortened) ? [Shortened] : [])];

        bool IsShortened(string line) =>
            line.Length > MaxLineLength || (hasShortened && line.Contains(Ellipsis.Mark, StringComparison.Ordinal));
    }

    private sealed record Part(string[] Lines, string Noun, int Most)
    {
        public string[] Heading { get; init; } = [];

        /// <summary>With the lines that were not computed.</summary>
        public int Count { get; init; } = Lines.Length;

        public string Indent { get; init; } = "";

        public bool IsSingle { get; init; }

        public bool IsTold { get; init; }

        public bool IsGap => IsSingle && Lines[0].Length == 0;

        /// <summary>A table that is cut gives its last line to saying so, lest it be read as the whole.</summary>
        public int Kept(int room) => Heading.Length > 0 && room > 2 && room < Count ? room - 1 : room;

        public IEnumerable<string> Shown(int room)
        {
            string[] rest = Kept(room) < room ? [$"{Indent}and {Count - Kept(room)} more"] : [];
            return room == 0 ? [] : [.. Heading, .. Lines.Take(Kept(room)), .. rest];
        }
    }
}
