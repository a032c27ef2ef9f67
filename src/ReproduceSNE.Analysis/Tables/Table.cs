using ReproduceSNE.Analysis.Statistics;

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

    /// <summary>The text with {0} and so on for its <see cref="Numbers"/>, which take their column's format.</summary>
    public string? Pattern { get; private init; }

    public IReadOnlyList<double> Numbers { get; private init; } = [];

    /// <summary>The significant digits that its numbers need.</summary>
    public int Digits { get; init; } = Words.UsualDigits;

    /// <summary>The decimals of numbers that always have as many, such as shares.</summary>
    public int? Decimals { get; init; }

    public bool IsDash => Text == None.Text && Published is null;

    public static implicit operator TableCell(string text) => new(text);

    public static TableCell Of(double value) => Of("{0}", value) with { Value = value };

    public static TableCell Of(string pattern, params double[] numbers) =>
        new(Fill(pattern, Array.ConvertAll(numbers, Words.Number))) { Pattern = pattern, Numbers = numbers };

    /// <summary>As in "3 [1, 5]". An end that is the double next to 0 stands for an open end at 0.</summary>
    public static TableCell Of(Estimate estimate)
    {
        (string open, double low) = estimate.Low == double.Epsilon ? ("(", 0) : ("[", estimate.Low);
        (string close, double high) = estimate.High == -double.Epsilon ? (")", 0) : ("]", estimate.High);
        return Of("{0} " + open + "{1}, {2}" + close, estimate.Value, low, high);
    }

    public static string Fill(string pattern, IEnumerable<string> numbers) =>
        string.Format(CultureInfo.InvariantCulture, pattern, numbers.ToArray<object?>());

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
    /// <summary>Whether the columns after the stubs hold one measure, each of another variant.</summary>
    public bool HasVariantColumns { get; init; }

    /// <summary>Whether the last column is a verdict in words.</summary>
    public bool EndsInText { get; init; }

    /// <summary>Data for scripts only.</summary>
    public static Table Data(string name, IReadOnlyList<string> columns, IEnumerable<IReadOnlyList<TableCell>> rows) =>
        new(name, "", "", columns, rows);

    /// <summary>Text is set to the left, and numbers to the right.</summary>
    public bool IsText(int column) => column < Stubs || (EndsInText && column == Columns.Count - 1);
}
