namespace ReproduceSNE.Analysis.Tables;

/// <summary>
/// One way to write all the numbers of a column: with the same decimals or, if they would be too long, all with an
/// exponent. Unless the cells fix the decimals, none loses a significant digit that it would have alone.
/// </summary>
internal sealed class NumberFormat
{
    /// <summary>The longest number without an exponent has so many digits more than are significant.</summary>
    private const int SpareDigits = 4;

    private readonly string format;
    private readonly bool hasExponent;

    public NumberFormat(IEnumerable<TableCell> cells)
    {
        (double Size, int Digits)[] numbers =
        [
            .. from cell in cells
            from number in cell.Numbers
            where double.IsFinite(number) && number != 0
            select (Math.Abs(number), cell.Digits),
        ];
        int digits = numbers.Select(number => number.Digits).DefaultIfEmpty(Words.UsualDigits).Max();
        int decimals =
            cells.Max(cell => cell.Decimals)
            ?? numbers.Select(number => Decimals(number.Size, number.Digits)).DefaultIfEmpty().Max();
        int whole = numbers.Select(number => Exponent(number.Size, number.Digits) + 1).Append(1).Max();
        hasExponent = whole + decimals > digits + SpareDigits;
        format = hasExponent ? $"0.{new string('0', digits - 1)}e0" : $"F{decimals}";
    }

    public TableCell Apply(TableCell cell) =>
        cell.Pattern is { } pattern ? cell with { Text = TableCell.Fill(pattern, cell.Numbers.Select(Text)) } : cell;

    /// <summary>Up to the last significant digit that is not 0.</summary>
    private static int Decimals(double size, int digits)
    {
        string mantissa = Scientific(size, digits)[0].TrimEnd('0');
        return Math.Max(0, mantissa.Length - "0.".Length - Exponent(size, digits));
    }

    private static int Exponent(double size, int digits) =>
        int.Parse(Scientific(size, digits)[1], CultureInfo.InvariantCulture);

    private static string[] Scientific(double size, int digits) =>
        size.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');

    // Adding 0 turns -0 into 0.
    private string Text(double number) =>
        double.IsFinite(number) && !(hasExponent && number == 0)
            ? (number + 0.0).ToString(format, CultureInfo.InvariantCulture)
            : Words.Number(number);
}
