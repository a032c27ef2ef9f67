using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>An answer about a game in words, for the terminal and the page to lay out.</summary>
/// <param name="Verdict">Its heading is the headline.</param>
/// <param name="Qualifiers">What the verdict rests on, and what limits it.</param>
internal sealed record AnswerText(Passage Verdict, IReadOnlyList<string> Qualifiers)
{
    /// <summary>Null if the page has the terminal's headline.</summary>
    public string? PageHeadline { get; init; }

    /// <summary>What else was found, such as the prices.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    public IReadOnlyList<Passage> Others { get; init; } = [];
}

/// <summary>A line, and under it either more lines or a table.</summary>
/// <param name="Heading">It makes sense even if nothing follows.</param>
/// <param name="Noun">What one line or row is.</param>
internal sealed record Passage(string Heading, string Noun = "line")
{
    public IReadOnlyList<string> Lines { get; init; } = [];

    public Table? Table { get; init; }

    /// <summary>The profiles that it lists, if any. A page has tables of its own for them.</summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];
}
