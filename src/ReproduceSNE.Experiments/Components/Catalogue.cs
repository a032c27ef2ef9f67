namespace ReproduceSNE.Experiments.Components;

/// <summary>A game family or variant, with a hash of its code or content.</summary>
internal sealed record Found<T>(T Component, string Code)
    where T : IComponent;

/// <summary>Finds games and variants: built in, in a file, or in a plug-in. Paths are relative to one folder.</summary>
internal sealed class Catalogue(string folder)
{
    private readonly Dictionary<string, Plugin> plugins = [];
    private readonly Dictionary<string, Found<IGameFamily>> files = [];

    public Found<IVariant> Variant(Node name, Node? assembly) => Find(BuiltIn.Variants, "variant", name, assembly);

    public Found<IGameFamily> Game(Node name, Node? assembly)
    {
        string path = PathOf(name);
        bool isFile = File.Exists(path) || Path.HasExtension(path) || name.Text.AsSpan().ContainsAny('/', '\\');
        if (assembly is not null || !isFile || BuiltIn.Find(BuiltIn.Games, name.Text) is not null)
            return Find(BuiltIn.Games, "game", name, assembly);
        if (files.TryGetValue(path, out Found<IGameFamily>? known))
            return known;
        if (!File.Exists(path))
            throw name.At.Error($"there is no game file at {path}");
        string text = GameFile.Read(path);
        return files[path] = new(GameFile.Parse(path, text), Fingerprint.Of(text.TrimEnd()));
    }

    /// <summary>Makes a game, and turns whatever its code throws into a located error.</summary>
    public static GameInstance Create(IGameFamily family, Settings settings, Location at)
    {
        try
        {
            return family.Create(settings);
        }
        catch (Exception error) when (error is not InputException)
        {
            throw at.Error($"{family.Name}: {error.Message}");
        }
    }

    private string PathOf(Node node) => Path.Combine(folder, node.Text.Replace('\\', '/'));

    private Found<T> Find<T>(IReadOnlyList<T> builtIn, string what, Node name, Node? assembly)
        where T : class, IComponent
    {
        Plugin? plugin = null;
        if (assembly is not null && !plugins.TryGetValue(PathOf(assembly), out plugin))
            plugins[PathOf(assembly)] = plugin = Plugin.Load(PathOf(assembly), assembly.At);

        T[] offered = [.. plugin?.Components.OfType<T>() ?? builtIn];
        T component = BuiltIn.Find(offered, name.Text)
            ?? throw name.At.Error(
                string.Join("\n  ", [Spelling.Unknown(what, name.Text, offered.Select(known => known.Name)), .. plugin?.Problems ?? []])
            );
        return new Found<T>(component, plugin?.Code ?? "built-in");
    }
}
