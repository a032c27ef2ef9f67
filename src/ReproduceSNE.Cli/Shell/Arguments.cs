using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Platform.Files;
using ReproduceSNE.Proofs;

namespace ReproduceSNE.Cli.Shell;

/// <summary>
/// Arguments that several commands share. Values are taken as text, so that they are read as in a manifest.
/// </summary>
internal static class Arguments
{
    public static Option<string> Text(string name, string help, string description) =>
        new(name) { HelpName = help, Description = description };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<bool> Json() => Flag("--json", "Print JSON");

    /// <summary>For the Python package, which shows the text of an answer and gives its JSON.</summary>
    public static Option<bool> TextAfterJson() => new("--text-after-json") { Hidden = true };

    public static Option<string> Engine() =>
        Text(
            "--engine",
            "auto|vector|reference",
            "How comparisons are computed; only the time differs (default: auto)"
        );

    public static Option<string[]> Set() =>
        new("--set")
        {
            HelpName = "KEY=VALUE",
            Description =
                "Override the manifest, as in seeds=1..30, stop.evaluations=1e6 or pa-crde.p=20%; may be repeated",
        };

    public static Argument<string> Folder() => new("DIR") { Description = "A result folder" };

    public static Argument<string> Manifest() =>
        new("MANIFEST") { Description = "A YAML manifest, or the name of one that comes with sne, such as paper" };

    public static double? Number(this ParseResult parsed, Option<string> option, Parameter parameter) =>
        parsed.GetValue(option) is { } text ? NumberText.Parse(parameter, text, new Location(option.Name)) : null;

    public static long? Whole(this ParseResult parsed, Option<string> option, long min, long max) =>
        (long?)parsed.Number(option, Parameter.Count(option.Name[2..], min, "", min, max));

    public static TEnum Choice<TEnum>(this ParseResult parsed, Option<string> option)
        where TEnum : struct, Enum
    {
        Parameter choice = Parameter.Choice(option.Name[2..], default(TEnum), "");
        int index = (int)(parsed.Number(option, choice) ?? 0);
        return Enum.GetValues<TEnum>()[index];
    }

    /// <summary>A path that is given must not be empty, as it is when a shell variable was not set.</summary>
    public static string NotEmpty(string path) => path.Length > 0 ? path : throw new InputException("a path is empty");

    /// <summary>The user's file if it exists; otherwise the one of that name that comes with the tool.</summary>
    public static string Locate(string path, string bundledFolder = "")
    {
        string name = path.Replace('\\', '/').Replace($"experiments/{bundledFolder}", "", StringComparison.Ordinal);
        string bundled = Path.Combine(Bundled, bundledFolder, Path.HasExtension(name) ? name : name + ".yaml");
        bool isBareName = !name.Contains('/', StringComparison.Ordinal);
        return !File.Exists(NotEmpty(path)) && isBareName && File.Exists(bundled) ? bundled : path;
    }

    public static string Bundled => Path.Combine(AppContext.BaseDirectory, "experiments");

    public static (Experiment Experiment, RunStore Store) Open(
        string manifest,
        string? folder,
        Engine engine,
        string[]? overrides = null
    )
    {
        Experiment experiment = Experiments.Manifests.Manifest.Load(manifest, engine, overrides);
        experiment = experiment with { NewProver = () => new SmtProver() };
        return (experiment, new RunStore(NotEmpty(folder ?? DefaultFolder(experiment.Plan.Name))));
    }

    private static string DefaultFolder(string name)
    {
        if (FileNames.IsForbidden(name))
            return Path.Combine("results", $"{Words.FileName(name)}-study");
        bool hasPlainCharacters = name.All(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_' or '.');
        bool isFolderName = name.Length <= 100 && name[0] != '.' && hasPlainCharacters;
        return Path.Combine("results", isFolderName ? name : Words.FileName(name));
    }
}
