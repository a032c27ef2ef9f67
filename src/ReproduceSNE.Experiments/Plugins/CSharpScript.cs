using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Platform.Files;
using ReproduceSNE.Platform.Hashing;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Experiments.Plugins;

/// <summary>
/// One C# file, built by the SDK's own compiler, which is too large to ship. What it builds is cached for the user.
/// </summary>
internal sealed partial class CSharpScript(string path)
{
    private const int MaxMegabytes = 16;
    private const int MaxErrorsShown = 10;

    /// <summary>The namespaces that any project imports implicitly, and ours.</summary>
    private static readonly string[] Usings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
        "ReproduceSNE",
        "ReproduceSNE.Games",
        "ReproduceSNE.Relations",
        "ReproduceSNE.Search",
    ];

    private static readonly string[] Libraries = ["ReproduceSNE.Core", "ReproduceSNE.Formats", "MathNet.Numerics"];

    /// <summary>Beside System*.dll. Microsoft.CSharp is what <c>dynamic</c> compiles to.</summary>
    private static readonly string[] OtherRuntimeFiles = ["netstandard.dll", "Microsoft.CSharp.dll"];

    private readonly string text = TextFile.Read(path, MaxMegabytes);

    public string FileName => Path.GetFileName(path);

    public string Code => Fingerprint.Of(text.TrimEnd());

    private static string Cache =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen
            ? Path.Combine(chosen, "sne")
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache", "sne");

    public static bool IsScript(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>The assembly, with its symbols.</summary>
    public byte[] Compile(bool optimize)
    {
        string builtAgainst = $"{typeof(Game).Module.ModuleVersionId} {Environment.Version.Major}";
        string key = Fingerprint.Of(FileName, text, $"{optimize}", builtAgainst);
        string cached = Path.Combine(Cache, key + ".dll");
        byte[]? assembly = null;
        try
        {
            if (File.Exists(cached) && File.ReadAllBytes(cached) is { Length: > 0 } kept)
                return kept;
            assembly = Build(optimize);
            AtomicFile.Write(cached, stream => stream.Write(assembly));
            return assembly;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A cluster's nodes may have no home to write to.
            return assembly ?? Build(optimize);
        }
    }

    private static IEnumerable<string> References() =>
        Directory
            .GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(file => !Path.GetFileName(file).Contains(".Native", StringComparison.Ordinal))
            .Concat(OtherRuntimeFiles.Select(name => Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name)))
            .Concat(Libraries.Select(name => Path.Combine(AppContext.BaseDirectory, name + ".dll")));

    [GeneratedRegex(@"^(.*\((?<line>\d+),(?<column>\d+)\): )?error (?<cause>CS\d+: .*?)\r?$", RegexOptions.Multiline)]
    private static partial Regex ErrorLine();

    private string Compiler()
    {
        int major = Environment.Version.Major;
        string need = $"a C# script needs the .NET {major} SDK";
        string root = DotNetHost.Root ?? throw new Location(path).Error($"{need}, and 'dotnet' is not on the PATH");
        string sdks = Path.Combine(root, "sdk");
        string[] installed = Directory.Exists(sdks) ? Directory.GetDirectories(sdks) : [];
        string? newest = installed
            .Select(sdk => (Path: Path.Combine(sdk, "Roslyn", "bincore", "csc.dll"), Version: VersionOf(sdk)))
            .Where(sdk => sdk.Version?.Major >= major && File.Exists(sdk.Path))
            .OrderBy(sdk => sdk.Version)
            .Select(sdk => sdk.Path)
            .LastOrDefault();
        return newest ?? throw new Location(path).Error($"{need}, and there is none in {sdks}");

        static Version? VersionOf(string sdk) =>
            Version.TryParse(Path.GetFileName(sdk).Split('-')[0], out Version? version) ? version : null;
    }

    private byte[] Build(bool optimize)
    {
        string work = Directory.CreateTempSubdirectory("sne-script-").FullName;
        try
        {
            // The compiler gets the text as we decoded it, under the name that errors are to show.
            File.WriteAllText(Path.Combine(work, "script.cs"), $"#line 1 \"{FileName.Replace('"', '\'')}\"\n{text}");
            File.WriteAllLines(Path.Combine(work, "usings.cs"), Usings.Select(name => $"global using global::{name};"));
            IEnumerable<string> references = References().Select(file => $"-reference:\"{file}\"");
            File.WriteAllLines(Path.Combine(work, "references.rsp"), references);
            string[] command =
            [
                DotNetHost.Program,
                Compiler(),
                .. "-nologo -noconfig -nostdlib -target:library -nullable:enable -unsafe -warn:0".Split(' '),
                "-debug:embedded",
                "-utf8output",
                optimize ? "-optimize+" : "-optimize-",
                "-out:script.dll",
                "@references.rsp",
                "usings.cs",
                "script.cs",
            ];
            (int exitCode, string messages) = GuardedProcess.Run(new(command, work), Console.Error.WriteLine);
            return exitCode == 0 ? File.ReadAllBytes(Path.Combine(work, "script.dll")) : throw CompileError(messages);
        }
        finally
        {
            Array.ForEach(Directory.GetFiles(work), HeldFile.Delete);
            Directory.Delete(work, recursive: true);
        }
    }

    private InputException CompileError(string messages)
    {
        string[] errors = [.. ErrorLine().Matches(messages).Take(MaxErrorsShown).Select(Describe)];
        return errors.Length > 0
            ? new InputException(string.Join('\n', errors))
            : new Location(path).Error($"the compiler failed. {messages}");

        string Describe(Match error)
        {
            Location at = new(path, Number(error.Groups["line"]), Number(error.Groups["column"]));
            return $"{at}: {error.Groups["cause"]}";
        }

        static long Number(Group digits) => digits.Success ? long.Parse(digits.Value, CultureInfo.InvariantCulture) : 0;
    }
}
