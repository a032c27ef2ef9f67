using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ReproduceSNE.Tests.Manual;

/// <summary>A block of a page: a file to save, or else commands and the output that is shown for them.</summary>
internal sealed record PageStep(FencedCodeBlock Block, string? SaveAs, FencedCodeBlock? Shown);

/// <summary>A Markdown file, read as GitHub reads it.</summary>
internal sealed partial class ManualPage
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .UsePreciseSourceLocation()
        .Build();

    private readonly string text;
    private readonly MarkdownDocument document;

    public ManualPage(string path)
    {
        FilePath = path;
        text = File.ReadAllText(path).ReplaceLineEndings("\n");
        document = Markdown.Parse(text, Pipeline);
    }

    public string FilePath { get; }

    /// <summary>The targets of links and images, with their lines.</summary>
    public IEnumerable<(string Target, int Line)> Links =>
        document
            .Descendants<LinkInline>()
            .Select(link => (link.Url ?? "", link.Line + 1))
            .Concat(HtmlAttributes("href", "src", "srcset"));

    public IEnumerable<string> Anchors =>
        document
            .Descendants<HeadingBlock>()
            .Select(heading => heading.GetAttributes().Id ?? "")
            .Concat(HtmlAttributes("id", "name").Select(attribute => attribute.Value));

    public IEnumerable<PageStep> Steps =>
        from block in document.Descendants<FencedCodeBlock>()
        let saveAs = Neighbour(block, -1) is ParagraphBlock before ? SavedName(before) : null
        where saveAs is not null || block.Info == "sh"
        let shown = Neighbour(block, 1) is FencedCodeBlock { Info: "text" } after ? after : null
        select new PageStep(block, saveAs, shown);

    public IEnumerable<string> Blocks(string language) =>
        from block in document.Descendants<FencedCodeBlock>()
        where block.Info == language
        select block.Lines.ToString();

    /// <summary>Rewrites the file with new contents in some of its blocks.</summary>
    public void Replace(IEnumerable<(FencedCodeBlock Block, string Content)> changes)
    {
        List<string> lines = [.. text.Split('\n')];
        foreach ((FencedCodeBlock block, string content) in changes.OrderByDescending(change => change.Block.Line))
        {
            lines.RemoveRange(block.Line + 1, block.Lines.Count);
            lines.Insert(block.Line + 1, content);
        }

        File.WriteAllText(FilePath, string.Join('\n', lines));
    }

    private static Block? Neighbour(Block block, int offset) =>
        block.Parent!.ElementAtOrDefault<Block>(block.Parent!.IndexOf(block) + offset);

    [GeneratedRegex(@"Save\s+this\s+as\s+`([^`]+)`:$")]
    private static partial Regex SaveInstruction();

    [GeneratedRegex("""\s(\w+)="([^"]*)["]""")]
    private static partial Regex HtmlAttribute();

    private string? SavedName(ParagraphBlock paragraph) =>
        SaveInstruction().Match(Source(paragraph)) is { Success: true } match ? match.Groups[1].Value : null;

    private string Source(MarkdownObject part) => text.Substring(part.Span.Start, part.Span.Length);

    private IEnumerable<(string Value, int Line)> HtmlAttributes(params string[] names) =>
        from html in document.Descendants()
        where html is HtmlBlock or HtmlInline
        from match in HtmlAttribute().Matches(Source(html))
        where names.Contains(match.Groups[1].Value)
        select (match.Groups[2].Value, html.Line + 1);
}
