namespace ReproduceSNE.Analysis.Tables;

/// <summary>One cell, as plain text. Each writer escapes it for its own format.</summary>
/// <param name="Text">What a reader sees.</param>
/// <param name="Value">The unrounded number for the CSV file, where the cell is one number.</param>
internal sealed record TableCell(string Text, double? Value = null)
{
    public static TableCell None { get; } = new("-");

    /// <summary>The published figure to show beside ours.</summary>
    public string? Published { get; init; }

    public bool IsBest { get; init; }

    public bool IsSignificant { get; init; }

    public static implicit operator TableCell(string text) => new(text);

    public static TableCell Of(double value) => new(Words.Number(value), value);

    public static TableCell P(double p) => p == 0 ? new("< 1e-300", p) : Of(p);

    public static TableCell Exact(double? value) => new("", value ?? double.NaN);
}

/// <summary>A table with a file name. Its first <paramref name="Stubs"/> columns name the row.</summary>
internal sealed record Table(
    string Name,
    string Title,
    string Caption,
    IReadOnlyList<string> Columns,
    IEnumerable<IReadOnlyList<TableCell>> Rows,
    int Stubs = 1
)
{
    /// <summary>Data for scripts only.</summary>
    public static Table Data(string name, IReadOnlyList<string> columns, IEnumerable<IReadOnlyList<TableCell>> rows) =>
        new(name, "", "", columns, rows);
}
