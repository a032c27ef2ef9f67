using ReproduceSNE.Formats.Formulas;
using ReproduceSNE.Formats.Nfg;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Formats;

/// <summary>Reads a game from a formula file (YAML) or a Gambit .nfg file.</summary>
public static class GameFile
{
    /// <summary>The file's game, with its parameters. <see cref="IGameFamily.Create"/> may raise <see cref="InputException"/> too.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not a game.</exception>
    public static IGameFamily Load(string path) => Parse(path, Read(path));

    internal static string Read(string path) => TextFile.Read(path, IsGambit(path) ? NfgReader.MaxMegabytes : Yaml.YamlFile.MaxMegabytes);

    internal static IGameFamily Parse(string path, string text)
    {
        if (!IsGambit(path) && !text.AsSpan().TrimStart().StartsWith("NFG ") && !text.AsSpan().TrimStart().StartsWith("EFG "))
            return new FormulaFamily(Yaml.YamlFile.Parse(path, text));
        NfgGame game = NfgReader.Parse(path, text);
        return new GameFamily(Path.GetFileNameWithoutExtension(path), game.Title, [], _ => new GameInstance(game));
    }

    private static bool IsGambit(string path) => Path.GetExtension(path).ToUpperInvariant() is ".NFG" or ".EFG";
}
