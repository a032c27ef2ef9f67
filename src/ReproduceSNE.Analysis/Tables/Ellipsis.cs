namespace ReproduceSNE.Analysis.Tables;

internal static class Ellipsis
{
    public const char Mark = '…';

    /// <summary>A longer text loses its middle, as its end may qualify its start.</summary>
    public static string InMiddle(string text, int length)
    {
        if (text.Length <= length)
            return text;
        int tail = length / 3;
        string start = text[..(length - tail - 1)];
        string end = text[^tail..];

        // Half a number would read as another number, so the cuts go to a space if one is near.
        if (start.LastIndexOf(' ') is var last && last >= start.Length / 2)
            start = start[..(last + 1)];
        if (end.IndexOf(' ', StringComparison.Ordinal) is >= 0 and var first && first <= end.Length / 2)
            end = end[first..];
        start = char.IsHighSurrogate(start[^1]) ? start[..^1] : start;
        return start + Mark + (char.IsLowSurrogate(end[0]) ? end[1..] : end);
    }
}
