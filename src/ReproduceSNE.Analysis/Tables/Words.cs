namespace ReproduceSNE.Analysis.Tables;

/// <summary>Numbers and lists as a reader wants them.</summary>
internal static class Words
{
    /// <summary>Three significant digits, but whole numbers in full up to 99,999.</summary>
    public static string Number(double value) =>
        Math.Abs(value) switch
        {
            double.NaN => "-",
            double.PositiveInfinity => value > 0 ? "∞" : "-∞",
            0 => "0",
            < 1e-3 or >= 1e5 => value.ToString("0.##e0", CultureInfo.InvariantCulture),
            >= 100 => value.ToString("0", CultureInfo.InvariantCulture),
            _ => double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                .ToString("0.######", CultureInfo.InvariantCulture),
        };

    /// <summary>"p = 0.03". A p-value too small for a double is not 0.</summary>
    public static string P(double p) => p > 0 ? $"p = {Number(p)}" : "p < 1e-300";

    public static string Interval(Estimate estimate) => $"{Number(estimate.Value)} [{Number(estimate.Low)}, {Number(estimate.High)}]";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items, int most = 8, string separator = ", ")
    {
        string[] all = [.. items];
        return string.Join(separator, all.Take(most)) + (all.Length > most ? $"{separator}and {all.Length - most} more" : "");
    }

    /// <summary>Lines of at most this width, broken at spaces.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < width)
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }

        return lines;
    }

    /// <summary>An enum member as manifests spell it.</summary>
    public static string Of<TEnum>(TEnum member)
        where TEnum : struct, Enum => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    /// <summary>Any text as a safe part of a file name.</summary>
    public static string FileName(string text) =>
        string.Join(
            '-',
            string.Concat(text.Take(60).Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        )
            is { Length: > 0 } name
            ? name
            : "unnamed";
}
