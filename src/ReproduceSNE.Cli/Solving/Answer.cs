using System.Text.Json.Nodes;
using ReproduceSNE.Analysis.Answers;

namespace ReproduceSNE.Cli.Solving;

/// <summary>What a command has found, in each form that it may be asked for.</summary>
internal sealed record Answer
{
    /// <summary>It is given a function that shortens a part of a sentence.</summary>
    public required Func<Func<string, string>, AnswerText> Text { get; init; }

    public required Func<JsonObject> Json { get; init; }

    /// <summary>Writes a page with the text into a folder, and gives its path; null if there is no page.</summary>
    public Func<string, AnswerText, string>? Page { get; init; }

    public int ExitCode { get; init; }
}
