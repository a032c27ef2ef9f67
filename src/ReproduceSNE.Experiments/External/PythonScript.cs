using System.Text.Json;
using System.Text.RegularExpressions;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Formats.Yaml;
using ReproduceSNE.Platform.Hashing;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Experiments.External;

/// <summary>
/// A script that python/host.py runs. Each run is sent the text read here, so no edit reaches a sweep under way.
/// </summary>
internal sealed partial class PythonScript : ExternalProgram
{
    private const int MaxMegabytes = 16;

    private readonly string path;
    private readonly string? interpreter;
    private readonly SortedDictionary<string, string> sources = new(StringComparer.Ordinal);
    private readonly WatchedFiles data;

    /// <summary>Imports the script once, to learn its parameters, its local modules and a game's data files.</summary>
    public PythonScript(string path, Node? python, string folder, Location at, bool isGame = false)
    {
        this.path = Path.GetFullPath(path);
        interpreter = python?.Text;
        sources[this.path] = TextFile.Read(path, MaxMegabytes);
        string name = interpreter ?? Programs.Python;
        string program =
            Programs.Find(name, folder)
            ?? throw (python?.At ?? at).Error(
                $"there is no program {Spelling.Quote(name)}; install Python 3, or name it with 'python:'"
            );
        string host = Path.Combine(AppContext.BaseDirectory, "python", "host.py");
        Launch = isGame
            ? new LaunchSpec([program, host, "--game"], Path.GetDirectoryName(this.path)!)
            : new LaunchSpec([program, host], folder);

        data = new WatchedFiles([]);
        JsonElement reply = Describe(isGame);
        Signature = ProgramSignature.Read(Title, reply);
        string? summary = reply.GetProperty("description").GetString();
        Description = string.IsNullOrEmpty(summary) ? $"The script {Title}." : summary;
        foreach (JsonProperty source in reply.GetProperty("sources").EnumerateObject())
            sources[source.Name] = source.Value.GetString()!;
        if (reply.TryGetProperty("data", out JsonElement files))
            data = new WatchedFiles(files.EnumerateArray().Select(file => file.GetString()!));
    }

    public override LaunchSpec Launch { get; }

    public override string Title => Path.GetFileName(path);

    public override string Description { get; }

    // Without paths, so that the study can be moved.
    public override string Code =>
        Fingerprint.Of(
            [
                interpreter ?? "",
                Title,
                .. sources
                    .Select(source => $"{Path.GetFileName(source.Key)}\n{source.Value.TrimEnd()}")
                    .Order(StringComparer.Ordinal),
                .. data.Paths.Count > 0 ? [data.Content] : Array.Empty<string>(),
            ]
        );

    public override IReadOnlyCollection<string> Files => sources.Keys;

    public override ProgramSignature Signature { get; }

    public static bool IsScript(Node file) =>
        file is Scalar && file.Text.EndsWith(".py", StringComparison.OrdinalIgnoreCase);

    public override void Introduce(Utf8JsonWriter start)
    {
        data.RequireUnchanged();
        start.WriteString("script", path);
        start.WriteStartObject("sources");
        foreach ((string file, string text) in sources)
            start.WriteString(file, text);
        start.WriteEndObject();
    }

    public override string? PlaceIn(string line)
    {
        Match frame = DumpedFrame().Match(line);
        string? file = Files.FirstOrDefault(known => AsDumped(known) == frame.Groups["file"].Value);
        if (file is null)
            return null;
        return $"{Path.GetRelativePath(Path.GetDirectoryName(path)!, file)}:{frame.Groups["line"].Value}";
    }

    /// <summary>Python's faulthandler escapes all but printable ASCII.</summary>
    private static string AsDumped(string file) =>
        string.Concat(
            file.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        >= ' ' and <= '~' => $"{rune}",
                        <= 0xff => $"\\x{rune.Value:x2}",
                        <= 0xffff => $"\\u{rune.Value:x4}",
                        _ => $"\\U{rune.Value:x8}",
                    }
                )
        );

    [GeneratedRegex("""^  File "(?<file>.+)", line (?<line>\d+) in """)]
    private static partial Regex DumpedFrame();

    private JsonElement Describe(bool isGame)
    {
        using ProtocolSession session = new(this, CancellationToken.None);
        session.Watchdog.Allow(
            Watchdog.DefaultIdleSeconds,
            $"importing it took over {Watchdog.DefaultIdleSeconds} s; "
                + $"put its work in {(isGame ? "payoffs" : "search")}, or under if __name__ == '__main__'"
        );
        try
        {
            session.Greet(start => start.WriteString("ask", "describe"));
            return session.Next()?.Json ?? throw session.Ended();
        }
        catch (VariantFailedException failure)
        {
            throw new InputException(failure.Message);
        }
    }
}
