using System.Reflection;
using System.Runtime.InteropServices;
using ReproduceSNE.Engines;
using ReproduceSNE.Formats;
using ReproduceSNE.Platform.Clocks;
using ReproduceSNE.Platform.Hashing;
using ReproduceSNE.Platform.Machine;

namespace ReproduceSNE.Experiments.Store;

/// <summary>The build and the kind of machine that ran a run. It names no host and no path.</summary>
internal sealed record Origin(
    string Version,
    string Commit,
    string Source,
    string Runtime,
    string System,
    string Processor,
    int VectorBits
)
{
    /// <summary>A hash of what the system's exp, log, sin, cos and powers give. Release 0.1.0 stored none.</summary>
    public string? Maths { get; init; }

    /// <summary>The name of the clock that timed the runs. Releases before 0.3.0 stored none.</summary>
    public string? Clock { get; init; }

    public static Origin Here()
    {
        string[] build = typeof(Origin)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+');
        return new(
            build[0],
            build.ElementAtOrDefault(1) ?? "unknown",
            Fingerprint.Of(SourceHash(typeof(Game).Assembly), SourceHash(typeof(GameFile).Assembly)),
            RuntimeInformation.FrameworkDescription,
            RuntimeInformation.OSDescription,
            ProcessorInfo.Name(),
            IEngine.WidestVector
        )
        {
            Maths = MathsLibrary.Hash(),
            Clock = ThreadClock.Here.Name,
        };
    }

    public string Id() => Fingerprint.Of(ToString())[..12];

    /// <summary>It tells builds of one commit apart, and is no part of a run's key.</summary>
    private static string SourceHash(Assembly assembly) =>
        assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "SourceHash").Value!;
}
