using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Analysis.Importing;

/// <summary>The sheets of an Excel workbook. A number is read in full, however its cell shows it.</summary>
internal static class Workbook
{
    /// <summary>Some programs give a text file the name of a workbook.</summary>
    public static bool Is(string path)
    {
        using FileStream stream = Open(path);
        return (stream.ReadByte(), stream.ReadByte()) is ('P', 'K') or (0xD0, 0xCF);
    }

    public static ImportedTable[] Read(string path, IReadOnlyList<string> wanted)
    {
        // The library asks for Windows-1252 even where a workbook does not use it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using FileStream stream = Open(path);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
            return wanted.Count == 0 ? [First(reader, path)] : Chosen(reader, path, wanted);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new Location(path).Error($"the workbook is damaged or has a password: {error.Message}");
        }
    }

    private static bool IsDamage(Exception error) =>
        error is ExcelReaderException or InvalidDataException or XmlException or IOException or FormatException
            or ArgumentException or NotSupportedException;

    private static FileStream Open(string path)
    {
        try
        {
            // Excel keeps a workbook open for writing while it shows it.
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new Location(path).Error(error.Message);
        }
    }

    private static IEnumerable<string> Sheets(IExcelDataReader reader)
    {
        reader.Reset();
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            yield return reader.Name;
    }

    private static ImportedTable First(IExcelDataReader reader, string path)
    {
        ImportedTable? first = null;
        List<string> filled = [];
        foreach (string sheet in Sheets(reader).Where(_ => reader.VisibleState == "visible" && reader.FieldCount > 1))
        {
            first ??= Table(reader, path);
            filled.Add(sheet);
        }

        if (first is null)
            throw new Location(path).Error("no visible sheet has a table of two or more columns");
        if (filled.Count == 1)
            return first;
        string others = Words.List(filled.Skip(1).Select(Spelling.Quote), 4);
        string assumed = $"the results are on the sheet {Spelling.Quote(filled[0])} and not on {others}";
        return first with { Assumptions = [new(Assumption.Layout, assumed, Flag(filled[1]), Flag(filled[0]))] };

        static string Flag(string name) => name.All(char.IsLetterOrDigit) ? $"--sheet {name}" : $"--sheet \"{name}\"";
    }

    private static ImportedTable[] Chosen(IExcelDataReader reader, string path, IReadOnlyList<string> wanted)
    {
        string[] all = [.. Sheets(reader)];
        return [.. wanted.Distinct(Labels.Comparer).Select(One)];

        ImportedTable One(string name)
        {
            // Finding the sheet leaves the reader on it.
            string sheet =
                Sheets(reader).FirstOrDefault(sheet => Labels.Comparer.Equals(Labels.Clean(sheet), Labels.Clean(name)))
                ?? throw new Location(path).Error(Spelling.Unknown("sheet", name, all));
            return Table(reader, path) with { Sheet = wanted.Count > 1 ? sheet : null };
        }
    }

    private static ImportedTable Table(IExcelDataReader reader, string path)
    {
        TableText table = new(path);
        ILookup<int, CellRange> merged = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        List<(CellRange Range, string Text)> open = [];
        for (int row = 0; reader.Read(); row++)
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))];

            // A title that is merged across the table stays one cell, or it would look like the header.
            if (cells.Count(cell => cell.Length > 0) > 1)
                open.AddRange(merged[row].Select(range => (range, cells.ElementAtOrDefault(range.FromColumn) ?? "")));
            open.RemoveAll(entry => entry.Range.ToRow < row);
            foreach ((CellRange range, string text) in open)
            {
                for (int column = range.FromColumn; column <= Math.Min(range.ToColumn, cells.Length - 1); column++)
                    cells[column] = text;
            }

            table.Add(cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)]);
        }

        return new(table.ToUtf8(), $"the sheet {Spelling.Quote(reader.Name)}") { IsSheet = true };
    }

    // A cell with an error, such as #DIV/0!, is null and so counts as a missing value.
    private static string Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double number => TableText.Number(number),
            TimeSpan duration => TableText.Number(duration.TotalSeconds),
            DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };
}
