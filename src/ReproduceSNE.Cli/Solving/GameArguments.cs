using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Experiments.Components;
using ReproduceSNE.Experiments.External;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Experiments.ServedGames;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Formats.Yaml;
using ReproduceSNE.Parametric;
using ReproduceSNE.Search;

namespace ReproduceSNE.Cli.Solving;

/// <summary>How <c>solve</c> and <c>verify</c> name a game.</summary>
internal sealed class GameArguments
{
    /// <summary>The name of a game that the program which started sne serves.</summary>
    private const string FromParent = "-";

    private readonly Argument<string> game = new("GAME")
    {
        Description = "A name from 'sne list', a .yaml or .py game, a .csv payoff table or a Gambit .nfg file",
    };
    private readonly Option<string> players = Arguments.Text("--players", "N", "For a game that takes any number");
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "A parameter of the game or the variant; may be repeated",
    };
    private readonly Option<string> assembly = Arguments.Text(
        "--assembly",
        "DLL|CS",
        "A plug-in or C# script with the game or variant"
    );
    private readonly Option<string> python = Arguments.Text(
        "--python",
        "PROGRAM",
        "The interpreter of a .py game or variant (default: python3)"
    );
    private readonly Option<string> server = Arguments.Text(
        "--command",
        "WORDS",
        "A program that serves the game, as in 'julia game.jl'; GAME is then any name"
    );
    private readonly Catalogue catalogue = new("");

    /// <summary>The parameters of the game and the variant together.</summary>
    private readonly List<string> declared = [];

    /// <summary>Each ends a program that was started, and gives what it printed.</summary>
    private readonly List<Func<string>> programs = [];

    public GameArguments(Command command)
    {
        command.Add(game);
        command.Add(players);
        command.Add(set);
        command.Add(assembly);
        command.Add(python);
        command.Add(server);
    }

    /// <summary>The seconds that the program of a game or variant may take for its next step.</summary>
    public Func<double> Patience { get; set; } = () => Watchdog.DefaultIdleSeconds;

    /// <summary>Of the game that was made last.</summary>
    public GameDescription? Description { get; private set; }

    /// <summary>Ends the programs of the game and the variant, and gives what they printed.</summary>
    public string Finish() => string.Concat(programs.ToArray().Select(finish => finish()));

    /// <summary>
    /// The game alone: a file's equilibrium is never passed on. --set may name the <paramref name="others"/> too.
    /// </summary>
    public Game Game(ParseResult parsed, IReadOnlyList<Parameter> others) => Create(parsed, others).Game;

    /// <summary>The game with one parameter left open.</summary>
    public ParametricGame Over(ParseResult parsed, string parameter, StrategySet values, Location at)
    {
        (Game made, IGameFamily family, Settings settings) = Create(parsed, []);
        string name =
            declared.Find(known => known == parameter)
            ?? declared.Find(known => known.Equals(parameter, StringComparison.OrdinalIgnoreCase))
            ?? throw at.Error(Spelling.Unknown("parameter", parameter, declared));
        if (name is GameFamily.PlayersKey or DefinitionSection.DrawKey)
            throw at.Error($"'{name}' takes only whole numbers; a manifest can sweep those");
        if (ValueOf(parsed, name) is not null)
            throw at.Error($"--set gives {Spelling.Quote(name)} one value; leave out one of the two");
        if (family is FormulaFamily formulas)
            return new ParametricGame(made, formulas.ParametricTape(made, settings, name, values), name, values);
        return made is IParametricPayoffs builtIn
            ? new ParametricGame(made, builtIn.ParametricTape(), name, values)
            : throw at.Error($"{family.Name} is code, and this needs formulas; write it as a .yaml game");
    }

    public IVariant Variant(ParseResult parsed, string name)
    {
        Scalar given = new(new Location("--variant"), name);
        if (PythonScript.IsScript(given))
            return Script(parsed, given);
        if (CSharpScript.IsScript(name))
            return catalogue.OnlyVariant(given).Component;
        Scalar? plugin = BuiltIn.Find(BuiltIn.Variants, name) is null ? Given(parsed, assembly) : null;
        return catalogue.Variant(given, plugin).Component;
    }

    /// <summary>The last value of a name wins. Case is ignored, unless that would mix up two parameters.</summary>
    public Settings Apply(ParseResult parsed, Settings settings)
    {
        foreach (Entry entry in Assignments(parsed).Entries)
        {
            if (settings.Find(entry.Key) is not { } parameter)
                continue;
            if (parameter.Name == entry.Key || !declared.Contains(entry.Key))
                settings = settings.With(parameter.Name, NumberText.Parse(parameter, entry.Value.Text, entry.At));
        }

        return settings;
    }

    private static Scalar? Given(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? new Scalar(new Location(option.Name), text) : null;

    /// <summary>What a manifest's entry would say: the keys that have a value, and the last of each --set.</summary>
    private static Mapping EntryOf(Location at, Mapping parameters, params (string Key, Node? Value)[] keys)
    {
        var given = from key in keys where key.Value is not null select new Entry(key.Key, at, key.Value);
        string[] reserved = [.. ServedFamily.Keys, .. Catalogue.VariantKeys];
        return new Mapping(at, [.. given, .. parameters.Without(reserved).Entries.Reverse()]);
    }

    private (Game Game, IGameFamily Family, Settings Settings) Create(
        ParseResult parsed,
        IReadOnlyList<Parameter> others
    )
    {
        string name = parsed.GetRequiredValue(game);
        IGameFamily family = Served(parsed) ?? Family(parsed);
        declared.AddRange(family.Parameters.Concat(others).Select(parameter => parameter.Name));
        declared.AddRange((family as FormulaFamily)?.ParameterNames.Except(declared).ToArray() ?? []);
        Assignments(parsed).Allow(declared);

        // A file's parameter takes the text itself, which keeps every digit. A number must still get a number.
        Apply(parsed, new Settings(family.Parameters));
        if (family is FormulaFamily formulas)
            family = formulas.With(parameter => ValueOf(parsed, parameter));

        Settings settings = Apply(parsed, new Settings(family.Parameters));
        Parameter? count = family.Parameters.FirstOrDefault(parameter => parameter.Name == GameFamily.PlayersKey);
        double? wanted = parsed.Number(players, count ?? GameFamily.Players(2, min: 1));
        if (wanted is not null && count is not null)
            settings = settings.With(count.Name, wanted.Value);
        Game made = Catalogue.Create(family, settings, new Location(name)).Game;
        Description = new GameDescription(Name(parsed), family, settings, made)
        {
            IsChanged = wanted is not null || parsed.GetValue(set) is [_, ..],
        };
        return wanted is null || wanted == made.Players
            ? (made, family, settings)
            : throw new Location(players.Name).Error($"{family.Name} always has {made.Players} players");
    }

    private string Name(ParseResult parsed) =>
        parsed.GetRequiredValue(game) is not FromParent and var name ? Path.GetFileNameWithoutExtension(name) : "game";

    private IGameFamily Family(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(game);
        bool builtIn = BuiltIn.Find(BuiltIn.Games, name) is not null;
        string path = builtIn ? name : Arguments.Locate(name, "games/");
        if (!builtIn && File.Exists(path))
            return GameFile.Load(path);
        return catalogue.Game(new Scalar(new Location(name), path), builtIn ? null : Given(parsed, assembly)).Component;
    }

    /// <summary>Null unless a program serves the game.</summary>
    private ServedFamily? Served(ParseResult parsed)
    {
        string name = parsed.GetRequiredValue(game);
        Location at = new(name);
        Scalar file = new(at, name);
        Mapping entry = EntryOf(
            at,
            Assignments(parsed),
            ("game", file),
            ("python", PythonScript.IsScript(file) ? Given(parsed, python) : null),
            ("command", Given(parsed, server)),
            (GameFamily.PlayersKey, Given(parsed, players))
        );
        ServedFamily family;
        if (name == FromParent)
            family = new(Name(parsed), Parent(), entry);
        else if (ServedGameFinder.IsServed(entry))
            family = (ServedFamily)catalogue.Game(entry).Component;
        else
            return null;
        family.WantsEquilibria = false;
        family.Server.Patience = Patience;
        programs.Add(family.Server.Finish);
        return family;

        static GameProgram Parent() => GameProgram.OfParent(Console.OpenStandardInput(), Console.OpenStandardOutput());
    }

    private ScriptedSearch Script(ParseResult parsed, Scalar script)
    {
        Mapping entry = EntryOf(
            script.At,
            Assignments(parsed),
            ("variant", script with { Value = Path.GetFileNameWithoutExtension(script.Text) }),
            ("script", script),
            ("python", Given(parsed, python))
        );
        IVariant variant = catalogue.Variant(entry, new Mapping(script.At, [])).Component;
        ScriptedSearch search = new((ExternalVariant)variant, Patience);
        programs.Add(search.Finish);
        return search;
    }

    private Node? ValueOf(ParseResult parsed, string parameter)
    {
        Node? value = Assignments(parsed).Entries.LastOrDefault(Sets)?.Value;
        bool isList = value?.Text.TrimStart() is ['[' or '{', ..];
        return isList ? YamlFile.Parse(set.Name, $"value: {value!.Text}").Require("value") : value;

        bool Sets(Entry entry) =>
            entry.Key == parameter
            || (entry.Key.Equals(parameter, StringComparison.OrdinalIgnoreCase) && !declared.Contains(entry.Key));
    }

    private Mapping Assignments(ParseResult parsed)
    {
        Location at = new(set.Name);
        return new Mapping(at, Array.ConvertAll(parsed.GetValue(set) ?? [], Assignment));

        Entry Assignment(string text) =>
            text.Split('=', 2) is [var key, var value]
                ? new Entry(key.Trim(), at, new Scalar(at, value))
                : throw at.Error($"expected NAME=VALUE, not {Spelling.Quote(text)}");
    }
}
