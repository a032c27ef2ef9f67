using System.Text.RegularExpressions;

namespace ReproduceSNE.Formats.Text;

/// <summary>Reads a column of numbers, taking the decimal mark from the column as a whole. It never guesses what 1,234 means.</summary>
internal static partial class CsvNumbers
{
    private static readonly HashSet<string> Missing = new(
        ["", "-", "–", "na", "n/a", "#n/a", "nan", "null", "none", "nil", "missing"],
        StringComparer.OrdinalIgnoreCase
    );

    public static double[] Read(IReadOnlyList<CsvRow> rows, int column, bool commaIsUsual)
    {
        string[] cells =
        [
            .. rows.Select(row => Missing.Contains(row[column]) ? "" : DigitGap().Replace(row[column].Replace('−', '-'), "")),
        ];
        (double? Point, double? Comma)[] readings = Array.ConvertAll(cells, cell => (Parse(cell, '.'), Parse(cell, ',')));

        int bad = Array.FindIndex(readings, reading => reading is (null, null));
        if (bad >= 0)
            throw rows[bad].At.Error($"{Spelling.Quote(rows[bad][column])} is not a number");
        int onlyPoint = Array.FindIndex(readings, reading => reading.Comma is null),
            onlyComma = Array.FindIndex(readings, reading => reading.Point is null);
        if (onlyPoint >= 0 && onlyComma >= 0)
        {
            throw rows[onlyComma]
                .At.Error(
                    $"{Spelling.Quote(cells[onlyComma])} and {Spelling.Quote(cells[onlyPoint])} on line {rows[onlyPoint].At.Line} use different decimal marks"
                );
        }

        // With nothing to settle it, 1.234 is a decimal unless the delimiter hints at a decimal comma; 1,234 is never safe.
        if (onlyPoint < 0 && onlyComma < 0)
        {
            int doubtful = Array.FindIndex(cells, cell =>
                cell.Contains(',', StringComparison.Ordinal) || (commaIsUsual && cell.Contains('.', StringComparison.Ordinal))
            );
            if (doubtful >= 0)
            {
                throw rows[doubtful]
                    .At.Error(
                        $"{Spelling.Quote(cells[doubtful])} is ambiguous: {readings[doubtful].Point} or {readings[doubtful].Comma}? Save the numbers without thousands separators, or with a fourth decimal"
                    );
            }
        }

        return Array.ConvertAll(readings, reading => (onlyComma >= 0 ? reading.Comma : reading.Point)!.Value);
    }

    private static double? Parse(string cell, char decimalMark)
    {
        if (cell.Length == 0)
            return double.NaN;
        if (cell.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" or "∞")
            return cell[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        string text =
            decimalMark == '.'
                ? cell
                : string.Concat(
                    cell.Select(c =>
                        c == '.' ? ','
                        : c == ',' ? '.'
                        : c
                    )
                );
        return NumberText.TryParse(
            text.Contains(',', StringComparison.Ordinal) && Grouped().IsMatch(text) ? text.Replace(",", "", StringComparison.Ordinal) : text
        );
    }

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"(?<=\d)[ \u00A0\u202F'’](?=\d{3}(\D|$))")]
    private static partial Regex DigitGap();
}
