using ReproduceSNE.Analysis.Answers;

namespace ReproduceSNE.Cli.Solving;

/// <summary>The answer of <c>solve</c> or <c>verify</c> on the terminal.</summary>
internal static class AnswerScreen
{
    private const string Indent = "  ";

    /// <summary>Only <c>--over</c> can have more, with a note for each cause of an undecided region.</summary>
    private const int MaxQualifiers = 8;

    /// <summary>The lists that follow the verdict's get what it leaves of so many rows, within these bounds.</summary>
    private const int Rows = 18;
    private const int LeastOtherRows = 2;
    private const int MostOtherRows = 8;

    public static void Add(Screen screen, AnswerText text)
    {
        screen.Add(text.Verdict.Heading);
        screen.Add(text.Verdict.Lines, text.Verdict.Noun);
        foreach (string qualifier in text.Qualifiers.Take(MaxQualifiers))
            screen.Add(qualifier);
        screen.Add(text.Qualifiers.Skip(MaxQualifiers), "note");
        if (text.Verdict.Table is { } table)
        {
            screen.Add();
            screen.AddTable(table, text.Verdict.Noun, indent: Indent);
        }

        if (text.Findings.Count > 0)
            screen.Add();
        foreach (string finding in text.Findings)
            screen.Add(finding);
        int most = Math.Clamp(Rows - text.Verdict.Checks.Count, LeastOtherRows, MostOtherRows);
        foreach (Passage other in text.Others)
        {
            screen.Add();
            screen.Add(other.Heading);
            screen.Add(other.Lines, other.Noun, most);
            if (other.Table is { } rows)
                screen.AddTable(rows, other.Noun, most, indent: Indent);
        }
    }
}
