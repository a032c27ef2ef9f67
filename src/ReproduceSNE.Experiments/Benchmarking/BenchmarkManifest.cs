using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Experiments.Store;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Experiments.Benchmarking;

/// <summary>
/// The ordinary manifest that runs a benchmark. It lies in the result folder, for 'sne run' and 'sne submit'.
/// </summary>
internal sealed partial class BenchmarkManifest
{
    private const string FirstLine = "# Written by 'sne benchmark', which will replace it.";

    private readonly BenchmarkSetting setting;
    private readonly Entrant[] entrants;
    private readonly List<Assignment> assignments = [];

    /// <param name="setting">What to run them on.</param>
    /// <param name="entrants">At least one.</param>
    /// <param name="overrides">KEY=VALUE for all the variants, or NAME.KEY=VALUE for one.</param>
    public BenchmarkManifest(BenchmarkSetting setting, Entrant[] entrants, IEnumerable<string> overrides)
    {
        this.setting = setting;
        this.entrants = entrants;
        if (entrants.CountBy(entrant => entrant.Name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new InputException($"two of the variants are called {Spelling.Quote(repeated)}; rename a file");
        foreach (string text in overrides)
            assignments.AddRange(Read(text));
    }

    public static string PathIn(RunStore store) => Path.Combine(store.Folder, "benchmark.yaml");

    /// <summary>Writes the manifest and loads it. If it is refused, the folder is left as it was.</summary>
    public Experiment WriteTo(RunStore store)
    {
        string path = PathIn(store);
        string? earlier = SharedFile.ReadText(path);
        bool isOwn = earlier?.StartsWith(FirstLine, StringComparison.Ordinal) ?? !store.HasPlan;
        if (!isOwn)
            throw new Location(store.Folder).Error("this folder holds another study; give --out another folder");
        bool isNew = !Directory.Exists(store.Folder);
        AtomicFile.WriteText(path, Write);
        try
        {
            // The overrides repeat what the file says, so that an error points to what the user typed.
            Experiment experiment = Manifest.Load(path, Engine.Auto, assignments.Select(each => each.Override));
            return BenchmarkSetting.Of(experiment.Plan) == setting
                ? experiment
                : throw new Location(store.Folder).Error("a file here has the name of a game of the suite; move it");
        }
        catch (InputException)
        {
            if (earlier is null)
                HeldFile.Delete(path);
            else
                AtomicFile.WriteText(path, writer => writer.Write(earlier));
            if (isNew && !Directory.EnumerateFileSystemEntries(store.Folder).Any())
                Directory.Delete(store.Folder);
            throw;
        }
    }

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string AsYaml(string value) =>
        PlainWord().IsMatch(value) || value[0] is '[' or '{' or '"' or '\'' ? value : Quote(value);

    private IEnumerable<Assignment> Read(string text)
    {
        Location at = new($"--set {Spelling.Printable(text)}");
        if (AssignmentText().Match(text) is not { Success: true, Groups: var parts })
            throw at.Error("expected KEY=VALUE or VARIANT.KEY=VALUE, as in f=0.8 or pa-crde.p=20%");
        (string owner, string key, string value) = (parts["owner"].Value, parts["key"].Value, parts["value"].Value);
        Entrant[] owners = Array.FindAll(
            entrants,
            entrant => owner.Length == 0 || entrant.Name.Equals(owner, StringComparison.OrdinalIgnoreCase)
        );
        if (owners.Length == 0 || key.ToUpperInvariant() is "VARIANT" or "SCRIPT" or "ASSEMBLY" or "COMMAND")
        {
            string names = string.Join(", ", entrants.Select(entrant => entrant.Name));
            throw at.Error($"only a parameter of {names} can be set; the benchmark fixes all else");
        }

        // The manifest's paths start at the result folder, and the user's where the command was typed.
        if (key == "python" && Path.GetFileName(value) != value)
            value = Path.GetFullPath(value);
        return owners.Select(entrant => new Assignment(entrant, key, value));
    }

    private void Write(TextWriter writer)
    {
        writer.WriteLine(FirstLine);
        writer.WriteLine($"name: benchmark-{setting.Name}");
        writer.WriteLine("score: recommendation");
        writer.WriteLine($"seeds: {BenchmarkSetting.Seed}");
        writer.WriteLine("variants:");
        foreach (Entrant entrant in entrants)
            WriteEntry(entrant, writer);
        writer.WriteLine("sweeps:");
        string draws = string.Join(", ", setting.Draws);
        foreach (int players in setting.Sizes)
        {
            writer.WriteLine($"  - stop: {{ evaluations: {setting.Budget * players}, distance: 1e-4 }}");
            writer.WriteLine("    games:");
            foreach (string family in Suite.Families)
                writer.WriteLine($"      - {{ game: {family}, players: {players}, draw: [{draws}] }}");
        }
    }

    private void WriteEntry(Entrant entrant, TextWriter writer)
    {
        writer.WriteLine($"  - variant: {AsYaml(entrant.Name)}");
        if (entrant.File is { } file)
        {
            bool isAssembly = file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
            writer.WriteLine($"    {(isAssembly ? "assembly" : "script")}: {Quote(file)}");
        }

        IEnumerable<Assignment> own = assignments.Where(assignment => assignment.Owner == entrant);
        foreach (IGrouping<string, Assignment> key in own.GroupBy(each => each.Key, StringComparer.OrdinalIgnoreCase))
            writer.WriteLine($"    {key.Key}: {AsYaml(key.Last().Value)}");
    }

    [GeneratedRegex(@"^\s*((?<owner>[^=]+)\.)?(?<key>\w[\w-]*)\s*=\s*(?<value>\S.*?)\s*\z")]
    private static partial Regex AssignmentText();

    [GeneratedRegex(@"^-?[\w.][\w.%+/-]*\z")]
    private static partial Regex PlainWord();

    private sealed record Assignment(Entrant Owner, string Key, string Value)
    {
        public string Override => $"{Owner.Name}.{Key}={Value}";
    }
}
