using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Formats.Nfg;

namespace ReproduceSNE.Formats;

/// <summary>Reads a game from a formula file (YAML), a table of payoffs (CSV) or a Gambit .nfg file.</summary>
public static class GameFile
{
    /// <summary>
    /// The file's game, with its parameters. Its <see cref="IGameFamily.Create"/> may raise the same exception.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or is not a game.</exception>
    public static IGameFamily Load(string path) => Parse(path, Read(path));

    /// <summary>The game, and the text that decides it: the file's own, and that of each file it reads.</summary>
    internal static (IGameFamily Family, string Content) Open(string path)
    {
        string text = Read(path);
        IGameFamily family = Parse(path, text);
        IEnumerable<string> texts = [text, .. (family as FormulaFamily)?.FileTexts ?? []];
        return (family, string.Join('\0', texts.Select(part => part.TrimEnd())));
    }

    internal static string Read(string path)
    {
        if (IsTable(path))
            return TextFile.Read(path, CsvGame.MaxMegabytes);
        return TextFile.Read(path, IsGambit(path) ? NfgReader.MaxMegabytes : Yaml.YamlFile.MaxMegabytes);
    }

    /// <summary>The game that a file would hold if it had this text.</summary>
    /// <param name="path">It gives the format and the name, and need not exist.</param>
    /// <param name="text">The file's content.</param>
    /// <exception cref="InputException">The text is not a game.</exception>
    public static IGameFamily Parse(string path, string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        if (IsGambit(path) || start.StartsWith("NFG ") || start.StartsWith("EFG "))
        {
            NfgGame game = NfgReader.Parse(path, text);
            return Fixed(path, game.Title, game);
        }

        if (IsTable(path))
            return Fixed(path, "", CsvGame.Parse(path, text));
        return new FormulaFamily(Yaml.YamlFile.Parse(path, text)) { Comment = OpeningComment(text) };
    }

    private static string OpeningComment(string text)
    {
        IEnumerable<string> lines = text.Split('\n')
            .SkipWhile(line => line.Trim() is "" or "---")
            .TakeWhile(line => line.StartsWith('#'));
        return string.Join(' ', lines.Select(line => line.TrimStart('#').Trim())).Trim();
    }

    private static GameFamily Fixed(string path, string description, Game game) =>
        new(Path.GetFileNameWithoutExtension(path), description, [], _ => new GameInstance(game));

    private static bool IsGambit(string path) => Path.GetExtension(path).ToUpperInvariant() is ".NFG" or ".EFG";

    private static bool IsTable(string path) => Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV";
}
