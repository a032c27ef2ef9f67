using System.Text.Json;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Formats.Yaml;
using ReproduceSNE.Platform.Hashing;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Experiments.External;

/// <summary>A manifest's <c>command</c>. Its code is its words, and the content of those that are files.</summary>
internal sealed class CommandProgram : ExternalProgram
{
    private const string ShellCharacters = "'\"|<>;&$";

    private readonly WatchedFiles files;

    public CommandProgram(Node command, string folder)
    {
        string[] words = Words(command);
        string program =
            Programs.Find(words[0], folder)
            ?? throw command.At.Error(
                File.Exists(Path.Combine(folder, words[0]))
                    ? $"{Spelling.Quote(words[0])} cannot be started; name its interpreter first, or {OtherRemedy}"
                    : $"there is no program {Spelling.Quote(words[0])} on the PATH or beside the manifest"
            );
        Launch = new LaunchSpec([program, .. words[1..]], folder);
        Title = Spelling.Quote(string.Join(' ', words));

        // On Windows ./search means ./search.exe.
        string first = Programs.IsBareName(words[0]) ? words[0] : program;
        files = new WatchedFiles(words[1..].Prepend(first).Select(word => Path.Combine(folder, word)));
        Code = Fingerprint.Of([.. words, files.Content]);
    }

    private static string OtherRemedy =>
        OperatingSystem.IsWindows() ? "begin with ./ if it is a program" : "make it executable and begin with ./";

    public override LaunchSpec Launch { get; }

    public override string Title { get; }

    public override string Description => $"The command {Title}.";

    public override string Code { get; }

    public override IReadOnlyCollection<string> Files => files.Paths;

    public override void Introduce(Utf8JsonWriter start) => files.RequireUnchanged();

    public static string[] Words(Node command)
    {
        if (command is Scalar && command.Text.Any(ShellCharacters.Contains))
            throw command.At.Error("no shell reads a command; write it as a list of words, as in [julia, search.jl]");
        string[] words = command is Scalar
            ? command.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            : [.. command.Items.Select(word => word.Text)];
        return words is [{ Length: > 0 }, ..] && !words.Any(word => word.Contains('\0', StringComparison.Ordinal))
            ? words
            : throw command.At.Error("a command needs a program, as in [julia, search.jl]");
    }
}
