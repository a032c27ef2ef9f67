namespace ReproduceSNE.Analysis.Tables;

/// <summary>Numbers and lists as a reader wants them.</summary>
internal static class Words
{
    public const int UsualDigits = 3;
    private const int MaxDigits = 15;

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

    /// <summary>With so many significant digits, if that is more than the usual three.</summary>
    public static string Number(double value, int digits)
    {
        if (digits <= UsualDigits || !double.IsFinite(value) || value == 0)
            return Number(value);
        if (Math.Abs(value) is < 1e-3 or >= 1e5)
            return value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture);
        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        return value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>The fewest digits that tell a value from each of the others that differs from it.</summary>
    public static int DigitsToTell(double value, IReadOnlyList<double> others) =>
        Enumerable
            .Range(UsualDigits, MaxDigits - UsualDigits)
            .FirstOrDefault(
                digits => others.All(other => other.Equals(value) || Number(other, digits) != Number(value, digits)),
                MaxDigits
            );

    /// <summary>A probability that was estimated by sampling, and so is never shown as 0 or 1.</summary>
    public static string Probability(double value) =>
        value switch
        {
            < 0.001 => "< 0.001",
            > 0.999 => "> 0.999",
            _ => value.ToString("0.000", CultureInfo.InvariantCulture),
        };

    /// <summary>"p = 0.03". A p-value too small for a double is not 0.</summary>
    public static string P(double p) => p > 0 ? $"p = {Number(p)}" : "p < 1e-300";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items, int most = 8, string separator = ", ")
    {
        string[] all = [.. items];
        string rest = all.Length > most ? $"{separator}and {all.Length - most} more" : "";
        return string.Join(separator, all.Take(most)) + rest;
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

    /// <summary>A text as one argument of a command, quoted where a shell needs that.</summary>
    public static string Argument(string text)
    {
        if (text.Length > 0 && text.All(c => char.IsLetterOrDigit(c) || "_-.,=+".Contains(c, StringComparison.Ordinal)))
            return text;
        return text.AsSpan().ContainsAny("$`\"\\!")
            ? $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'"
            : $"\"{text}\"";
    }

    /// <summary>Any text as a safe part of a file name.</summary>
    public static string FileName(string text)
    {
        string safe = string.Concat(text.Take(60).Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' '));
        string[] words = safe.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 0 ? string.Join('-', words) : "unnamed";
    }
}
