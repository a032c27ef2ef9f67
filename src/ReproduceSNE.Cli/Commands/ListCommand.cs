using System.Text.RegularExpressions;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Components;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Platform.Files;
using ReproduceSNE.Search;

namespace ReproduceSNE.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> files = new("FILE")
        {
            Description = "Scripts (.cs, .py), plug-ins (.dll), or manifests that use some, to list as well",
        };
        Option<string[]> assemblies = new("--assembly") { HelpName = "DLL", Description = "A plug-in to list as well" };
        Command command = new("list", "Show the games and variants, with their parameters") { files, assemblies };
        command.SetAction(parsed =>
        {
            string[] paths = [.. parsed.GetValue(files) ?? [], .. parsed.GetValue(assemblies) ?? []];
            IEnumerable<IComponent> builtIn = BuiltIn.Games.Concat<IComponent>(BuiltIn.Variants);
            IComponent[] all = [.. builtIn.Union(paths.SelectMany(path => Load(path, terminal)))];
            Show("Games", all.OfType<IGameFamily>().Select(game => ((IComponent)game, game.Parameters)), terminal);
            ShowGallery(terminal);
            ShowSuite(terminal);
            Show(
                "Variants",
                all.OfType<IVariant>().Select(variant => ((IComponent)variant, SearchRun.Defaults(variant).Parameters)),
                terminal
            );
            terminal.Say($"Manifests that come with sne: {Manifests()}");
            if (paths.Length == 0)
                terminal.Say("For your own games and variants too: sne list FILE, with a .cs, .py, .dll or manifest");
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A game if the file defines payoffs and no search, and otherwise a variant.</summary>
    private static IComponent PythonComponent(string path)
    {
        Catalogue catalogue = new("");
        string text = (File.Exists(path) ? SharedFile.ReadText(path) : null) ?? "";
        return Defines("payoffs") && !Defines("search")
            ? catalogue.Game(new Formats.Yaml.Scalar(new Location(path), path), assembly: null).Component
            : catalogue.PythonVariant(path);

        bool Defines(string name) =>
            Regex.IsMatch(text, $@"^(def +|from .* import .*)?{name}\b", RegexOptions.Multiline);
    }

    private static IEnumerable<IComponent> Load(string path, Terminal terminal)
    {
        if (path.EndsWith(".py", StringComparison.OrdinalIgnoreCase))
            return [PythonComponent(path)];
        if (!path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && !CSharpScript.IsScript(path))
        {
            return Manifest
                .Load(Arguments.Locate(path), Engine.Auto)
                .Setups.SelectMany(setup => new IComponent[] { setup.Family, setup.Variant });
        }

        Plugin plugin = Plugin.Load(path, new Location(path));
        foreach (string problem in plugin.Problems)
            terminal.Tell($"warning: {problem}");
        return plugin.Components;
    }

    private static void Show(
        string heading,
        IEnumerable<(IComponent Component, IReadOnlyList<Parameter> Parameters)> components,
        Terminal terminal
    )
    {
        terminal.Say(heading);
        foreach ((IComponent component, IReadOnlyList<Parameter> parameters) in components)
        {
            terminal.Say($"  {component.Name,-18} {component.Description}");
            foreach (Parameter parameter in parameters)
                terminal.Say($"      {WithDefault(parameter),-24} {parameter.Description}; {parameter.Domain}");
        }

        terminal.Say();
    }

    private static void ShowGallery(Terminal terminal)
    {
        terminal.Say($"Example games that come with sne, as files in {Gallery.Folder}");
        foreach (IGameFamily game in Gallery.Paths.Select(GameFile.Load))
        {
            terminal.Say($"  {game.Name,-18} {game.Description}");
            if (game.Parameters.Count > 0)
                terminal.Say($"      {string.Join(", ", game.Parameters.Select(WithDefault))}");
        }

        terminal.Say();
    }

    private static void ShowSuite(Terminal terminal)
    {
        terminal.Say($"The benchmark suite, version {Suite.Version}, as files in {Suite.Folder}");
        terminal.Say("Each game has the parameters players: 5, draw: 1");
        foreach (IGameFamily game in Suite.Paths.Select(GameFile.Load))
            terminal.Say($"  {game.Name,-18} {Suite.GroupOf(game.Name),-11} {game.Description}");
        terminal.Say();
    }

    private static string WithDefault(Parameter parameter) =>
        $"{parameter.Name}: {parameter.Format(parameter.Default)}";

    private static string Manifests() =>
        string.Join(
            ", ",
            Directory
                .GetFiles(Arguments.Bundled, "*.yaml")
                .Select(Path.GetFileNameWithoutExtension)
                .Order(StringComparer.Ordinal)
        );
}
