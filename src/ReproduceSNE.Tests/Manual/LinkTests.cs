using System.Text.RegularExpressions;

namespace ReproduceSNE.Tests.Manual;

public sealed partial class LinkTests : Sandbox
{
    // Spelt apart from the pages' names, or the check would take this file's examples for real paths.
    private const string Docs = "docs";

    [Fact]
    public void Links_AllLeadSomewhere()
    {
        string[] broken = [.. BrokenLinks(Repository)];
        Assert.True(broken.Length == 0, string.Join('\n', broken));
    }

    [Fact]
    public void BrokenLinks_AreAllFound()
    {
        Write("README.md", $"[a]({Docs}/a.md#in-c) [b]({Docs}/a.md#gone)\n\n[c](https://example.org) `[d](code)`");
        Write($"{Docs}/a.md", "# In C#\n\n| A |\n|---|\n| [up](../README.md) [b](b.md) |\n\n[c](#in-c) [d](#c)");
        Write("results/paper/report.md", "![a](a.png)\n\n<img src=\"b.png\">\n\n[c](/README.md) [d](../../..)");
        Write("src/Code.cs", $"// See {Docs}/a.md.\n// And {Docs}/old.md.");
        Assert.Equal(
            [
                $"README.md:1: {Docs}/a.md#gone",
                $"{Docs}/a.md:5: b.md",
                $"{Docs}/a.md:7: #c",
                "results/paper/report.md:1: a.png",
                "results/paper/report.md:3: b.png",
                "results/paper/report.md:5: ../../..",
                "results/paper/report.md:5: /README.md",
                $"src/Code.cs:2: {Docs}/old.md",
            ],
            BrokenLinks(Root).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Index_LinksEveryPage()
    {
        string folder = Path.Combine(Repository, Docs);
        ManualPage index = new(Path.Combine(folder, "README.md"));
        IEnumerable<string> linked = index.Links.Select(link => Path.GetFullPath(link.Target, folder));
        Assert.Equal([index.FilePath], Files(folder, "*.md").Except(linked));
    }

    [Fact]
    public void Reference_MentionsEveryFlag()
    {
        string reference = string.Concat(Files(Path.Combine(Repository, Docs, "reference")).Select(File.ReadAllText));
        string[] commands = [.. ListedCommand().Matches(Sne("--help").Ok().Out).Select(match => match.Groups[1].Value)];
        Assert.Contains("solve", commands);
        Assert.Empty(commands.SelectMany(command => Flags(Sne(command, "--help").Ok().Out)).Except(Flags(reference)));

        static IEnumerable<string> Flags(string text) => Flag().Matches(text).Select(match => match.Value);
    }

    private static IEnumerable<string> BrokenLinks(string root)
    {
        string[] paths =
        [
            Path.Combine(root, "README.md"),
            .. Files(Path.Combine(root, Docs), "*.md"),
            .. Files(Path.Combine(root, "results"), "report.md"),
        ];
        var inPages =
            from path in paths
            from link in new ManualPage(path).Links
            where !WebAddress().IsMatch(link.Target)
            where !Exists(link.Target.StartsWith('#') ? Path.GetFileName(path) + link.Target : link.Target, path, root)
            select (Path: path, link.Line, link.Target);
        var inSource =
            from path in SourceFiles(root)
            from line in File.ReadLines(path).Index()
            from match in PagePath().Matches(line.Item)
            where !Exists(match.Value, paths[0], root)
            select (Path: path, Line: line.Index + 1, Target: match.Value);
        return from link in inPages.Concat(inSource)
               select $"{Path.GetRelativePath(root, link.Path).Replace('\\', '/')}:{link.Line}: {link.Target}";
    }

    private static bool Exists(string target, string linkingFile, string root)
    {
        string[] parts = Uri.UnescapeDataString(target).Split('#', 2);
        string path = Path.GetFullPath(parts[0], Path.GetDirectoryName(linkingFile)!);
        if (target.Length == 0 || !path.StartsWith(root, StringComparison.Ordinal) || !Path.Exists(path))
            return false;
        return parts is not [_, var anchor] || (File.Exists(path) && new ManualPage(path).Anchors.Contains(anchor));
    }

    private static IEnumerable<string> SourceFiles(string root) =>
        from folder in (string[])["src", "experiments", "scripts", ".ci"]
        from path in Files(Path.Combine(root, folder))
        where !NotSource().IsMatch(Path.GetRelativePath(root, path).Replace('\\', '/'))
        select path;

    private static string[] Files(string folder, string pattern = "*") =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, pattern, SearchOption.AllDirectories) : [];

    [GeneratedRegex("^https?://")]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"(?<![\w/])docs/[\w/-]+\.md(#[\w-]+)?")]
    private static partial Regex PagePath();

    // Fixtures are the files of earlier releases, which never change.
    [GeneratedRegex(@"/(bin|obj|build|Fixtures|__pycache__|\.mypy_cache)/")]
    private static partial Regex NotSource();

    [GeneratedRegex("^  ([a-z]+) ", RegexOptions.Multiline)]
    private static partial Regex ListedCommand();

    [GeneratedRegex("--[a-z][a-z-]*")]
    private static partial Regex Flag();
}
