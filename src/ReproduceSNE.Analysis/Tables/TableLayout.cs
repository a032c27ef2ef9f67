namespace ReproduceSNE.Analysis.Tables;

/// <summary>A table as people read it. Scripts read its CSV file, which has every row and column as they are.</summary>
internal static class TableLayout
{
    /// <summary>The share of dashes above which a table is divided.</summary>
    private const double MaxDashes = 1.0 / 3;

    private const int MaxParts = 6;

    /// <summary>
    /// The table without the rows and columns that have no value, and in several parts if it is still full of dashes.
    /// Each column has one number format. The first part has the title and the caption.
    /// </summary>
    public static IReadOnlyList<Table> Parts(Table table)
    {
        IReadOnlyList<TableCell>[] rows = [.. table.Rows];
        if (!rows.Any(row => row.Skip(table.Stubs).Any(cell => cell.IsDash)))
            return [Formatted(table with { Rows = rows })];

        IReadOnlyList<TableCell>[] filled = Array.FindAll(rows, row => Filled(table, [row]).Length > 0);
        Table[] parts = Divide(table, filled) is { } groups
            ? [.. groups.Select(group => Only(table, group))]
            : [ValuePerRow(table, filled)];
        bool hasDash = parts.SelectMany(part => part.Rows).Any(row => row.Skip(table.Stubs).Any(cell => cell.IsDash));
        int empty = rows.Length - filled.Length;
        string caption =
            table.Caption
            + (hasDash ? " A dash stands where nothing was run, or no value is known." : "")
            + (empty > 0 ? $" Not listed: {Words.Count(empty, "row")} without a value." : "");
        return [.. parts.Select((part, k) => Formatted(part) with { Caption = k == 0 ? caption.TrimStart() : "" })];
    }

    /// <summary>With one number format for each column, or for all if they hold the same measure.</summary>
    public static Table Formatted(Table table)
    {
        IReadOnlyList<TableCell>[] rows = [.. table.Rows];
        NumberFormat? shared = table.HasVariantColumns ? new(rows.SelectMany(row => row.Skip(table.Stubs))) : null;
        NumberFormat[] formats =
        [
            .. table.Columns.Select((_, k) => (k < table.Stubs ? null : shared) ?? new(rows.Select(row => row[k]))),
        ];
        return table with { Rows = [.. rows.Select(row => row.Select((cell, k) => formats[k].Apply(cell)).ToArray())] };
    }

    /// <summary>Rows that fill the same columns stay together. Null if that takes too many parts.</summary>
    private static List<IReadOnlyList<TableCell>[]>? Divide(Table table, IReadOnlyList<TableCell>[] rows)
    {
        if (IsDense(table, rows))
            return [rows];
        List<IReadOnlyList<TableCell>[]> parts = [];
        foreach (var alike in rows.GroupBy(row => string.Join(' ', Filled(table, [row]))))
        {
            int place = parts.FindIndex(part => IsDense(table, [.. part, .. alike]));
            if (place >= 0)
                parts[place] = [.. rows.Intersect([.. parts[place], .. alike])];
            else
                parts.Add([.. alike]);
            if (parts.Count > MaxParts)
                return null;
        }

        return parts;
    }

    private static bool IsDense(Table table, IReadOnlyList<TableCell>[] rows)
    {
        int[] columns = Filled(table, rows);
        return rows.Sum(row => columns.Count(k => row[k].IsDash)) <= MaxDashes * rows.Length * columns.Length;
    }

    /// <summary>The columns after the stubs in which these rows have more than dashes.</summary>
    private static int[] Filled(Table table, IReadOnlyList<TableCell>[] rows) =>
        [.. Enumerable.Range(0, table.Columns.Count).Skip(table.Stubs).Where(k => rows.Any(row => !row[k].IsDash))];

    private static Table Only(Table table, IReadOnlyList<TableCell>[] rows)
    {
        int[] columns = [.. Enumerable.Range(0, table.Stubs), .. Filled(table, rows)];
        return table with
        {
            Columns = Array.ConvertAll(columns, k => table.Columns[k]),
            Rows = Array.ConvertAll(rows, row => Array.ConvertAll(columns, k => row[k])),
        };
    }

    private static Table ValuePerRow(Table table, IReadOnlyList<TableCell>[] rows) =>
        table with
        {
            Columns = [.. table.Columns.Take(table.Stubs), table.HasVariantColumns ? "Variant" : "Column", "Value"],
            Rows =
            [
                .. from row in rows
                from k in Filled(table, [row])
                select (TableCell[])[.. row.Take(table.Stubs), table.Columns[k], row[k]],
            ],
            Stubs = table.Stubs + 1,
        };
}
