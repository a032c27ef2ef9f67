using CsvHelper;
using CsvHelper.Configuration;

namespace ReproduceSNE.Formats.Text;

internal sealed record CsvRow(Location At, string[] Cells)
{
    /// <summary>Empty for a column that the file lacks.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>A table as spreadsheets and scripts save it: any usual delimiter, titles above the header, empty rows, decimal commas.</summary>
internal sealed class CsvFile
{
    private const int MaxMegabytes = 500,
        MaxTitleRows = 50;

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    private readonly string delimiter;

    private CsvFile(CsvRow header, List<CsvRow> rows, string delimiter) => (Header, Rows, this.delimiter) = (header, rows, delimiter);

    public CsvRow Header { get; }

    public IReadOnlyList<CsvRow> Rows { get; }

    /// <summary>The header is the first row that names <paramref name="keyColumn"/> and another column.</summary>
    public static CsvFile Read(string path, string keyColumn)
    {
        string text = TextFile.Read(path, MaxMegabytes);
        foreach (string delimiter in Delimiters)
        {
            CsvRow? header = Records(path, text, delimiter, strictAfter: long.MaxValue)
                .Take(MaxTitleRows)
                .FirstOrDefault(row => row.Cells.Length > 1 && row.Cells.Any(cell => Key(cell) == keyColumn));
            if (header is null)
                continue;

            List<CsvRow> rows =
            [
                .. Records(path, text, delimiter, header.At.Line).Where(row => row.At.Line > header.At.Line && IsData(row, header)),
            ];
            if (rows.Find(row => row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0)) is { } wide)
            {
                throw wide.At.Error(
                    $"this row has {wide.Cells.Length} cells and the header has {header.Cells.Length}; a decimal comma, or a label with '{delimiter}', needs quotes"
                );
            }

            return new CsvFile(header, rows, delimiter);
        }

        throw new Location(path, 1).Error($"no header with a '{keyColumn}' column; separate the columns by commas, semicolons or tabs");
    }

    /// <summary>A column's name without regard to case, spaces or hyphens.</summary>
    public static string Key(string name) => name.Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_');

    /// <summary>The column's position, or −1.</summary>
    public int Find(string name)
    {
        int[] found = [.. Enumerable.Range(0, Header.Cells.Length).Where(column => Key(Header[column]) == Key(name))];
        return found.Length > 1 ? throw Header.At.Error($"the column '{name}' is there twice") : found.FirstOrDefault(-1);
    }

    public int Require(string name) =>
        Find(name) is >= 0 and int column
            ? column
            : throw Header.At.Error(Spelling.Unknown("column", name, Header.Cells.Where(cell => cell.Length > 0)));

    /// <summary>One number a row; NaN where the cell is empty or marks a missing value, or the column is absent.</summary>
    public double[] Numbers(int column) => CsvNumbers.Read(Rows, column, commaIsUsual: delimiter == ";");

    private static bool IsData(CsvRow row, CsvRow header) =>
        row.Cells.Any(cell => cell.Length > 0) && !(row.Cells is [['#', ..]]) && !row.Cells.AsSpan().SequenceEqual(header.Cells);

    private static IEnumerable<CsvRow> Records(string path, string text, string delimiter, long strictAfter)
    {
        bool malformed = false;
        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            BadDataFound = bad => malformed |= bad.Field.TrimStart().StartsWith('"'),
        };
        using CsvParser parser = new(new StringReader(text), configuration);
        for (long line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            CsvRow row = new(new Location(path, line), Array.ConvertAll(parser.Record!, Unguard));
            if (malformed && line > strictAfter)
                throw row.At.Error("a quote is not closed, or text follows it");
            malformed = false;
            yield return row;
        }
    }

    // Undoes the apostrophe by which our own files keep a spreadsheet from reading a label as a formula.
    private static string Unguard(string cell) => (cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell).Trim();
}
