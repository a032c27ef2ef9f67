using System.Text.RegularExpressions;

namespace ReproduceSNE.Tests.Manual;

/// <summary>Compares the output that a page shows with what was printed.</summary>
internal static partial class ShownOutput
{
    private const string Ellipsis = "...";
    private const string AnyTime = @"[0-9]+(\.[0-9]+)? (ms|s|min)\b";

    /// <summary>Times may differ. An ellipsis is any text within a line or, alone on a line, any lines.</summary>
    public static bool Matches(string shown, string printed)
    {
        string pattern = string.Concat(Lines(shown).Select(LinePattern));
        string text = string.Concat(Lines(printed).Select(line => line + "\n"));
        return Regex.IsMatch(text, $@"\A{pattern}\z");
    }

    public static IEnumerable<string> Lines(string text) => text.TrimEnd().Split('\n').Select(line => line.TrimEnd());

    private static string LinePattern(string line) =>
        line.Trim() == Ellipsis ? @"(.*\n)*" : string.Join(".*", line.Split(Ellipsis).Select(TextPattern)) + @"\n";

    private static string TextPattern(string text) => string.Join(AnyTime, Time().Split(text).Select(Regex.Escape));

    [GeneratedRegex(AnyTime, RegexOptions.ExplicitCapture)]
    private static partial Regex Time();
}
