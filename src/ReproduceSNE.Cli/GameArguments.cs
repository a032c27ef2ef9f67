using ReproduceSNE.Experiments.Components;
using ReproduceSNE.Formats.Yaml;

namespace ReproduceSNE.Cli;

/// <summary>How <c>solve</c> and <c>verify</c> name a game.</summary>
internal sealed class GameArguments
{
    private readonly Argument<string> game = new("GAME") { Description = "A built-in name, a .yaml formula game or a Gambit .nfg file" };
    private readonly Option<string> players = Arguments.Text("--players", "N", "For a game that takes any number");
    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "NAME=VALUE",
        Description = "A parameter of the game or the variant; may be repeated",
    };
    private readonly Option<string> assembly = Arguments.Text("--assembly", "DLL", "A plug-in that holds the game or the variant");
    private readonly Catalogue catalogue = new("");

    public GameArguments(Command command)
    {
        command.Add(game);
        command.Add(players);
        command.Add(set);
        command.Add(assembly);
    }

    /// <summary>The game alone: a file's equilibrium is never passed on. <paramref name="others"/> are the other parameters that --set may name.</summary>
    public Game Game(ParseResult parsed, IReadOnlyList<Parameter> others)
    {
        string name = parsed.GetRequiredValue(game);
        bool builtIn = BuiltIn.Find(BuiltIn.Games, name) is not null;
        string path = builtIn ? name : Arguments.Locate(name, "games/");
        IGameFamily family = catalogue
            .Game(new Scalar(new Location(name), path), builtIn || File.Exists(path) ? null : Plugin(parsed))
            .Component;
        Assignments(parsed).Allow(family.Parameters.Concat(others).Select(parameter => parameter.Name));

        Settings settings = Apply(parsed, new Settings(family.Parameters));
        Parameter? count = family.Parameters.FirstOrDefault(parameter => parameter.Name == GameFamily.PlayersKey);
        double? wanted = parsed.Number(players, count ?? GameFamily.Players(2, min: 1));
        Game made = Catalogue
            .Create(family, wanted is null || count is null ? settings : settings.With(count.Name, wanted.Value), new Location(name))
            .Game;
        return wanted is null || wanted == made.Players
            ? made
            : throw new Location(players.Name).Error($"{family.Name} always has {made.Players} players");
    }

    public IVariant Variant(ParseResult parsed, string name) =>
        catalogue
            .Variant(new Scalar(new Location("--variant"), name), BuiltIn.Find(BuiltIn.Variants, name) is null ? Plugin(parsed) : null)
            .Component;

    public Settings Apply(ParseResult parsed, Settings defaults)
    {
        Mapping given = Assignments(parsed);
        return defaults.Parameters.Aggregate(defaults, (settings, parameter) =>
            given[parameter.Name] is { } value ? settings.With(parameter.Name, NumberText.Parse(parameter, value.Text, value.At)) : settings
        );
    }

    /// <summary>A plug-in's exception is the user's to see, without our stack.</summary>
    public static T Guard<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is not (InputException or UndefinedPayoffException))
        {
            throw new RunFailedException($"{error.GetType().Name}: {error.Message}");
        }
    }

    private Scalar? Plugin(ParseResult parsed) =>
        parsed.GetValue(assembly) is { } path ? new Scalar(new Location(assembly.Name), path) : null;

    private Mapping Assignments(ParseResult parsed)
    {
        Location at = new(set.Name);
        return new(
            at,
            [
                .. (parsed.GetValue(set) ?? [])
                    .Reverse()
                    .Select(text =>
                        text.Split('=', 2) is [var key, var value]
                            ? new Entry(key.Trim(), at, new Scalar(at, value))
                            : throw at.Error($"expected NAME=VALUE, not {Spelling.Quote(text)}")
                    ),
            ]
        );
    }
}

internal sealed class RunFailedException(string message) : Exception(message);
