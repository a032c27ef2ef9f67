using System.Runtime.InteropServices;

namespace ReproduceSNE.Platform.Processes;

/// <summary>Finds .NET for the programs that we start, so that they need neither PATH nor DOTNET_ROOT.</summary>
internal static class DotNetHost
{
    private static readonly string Runtime = Path.GetFullPath(RuntimeEnvironment.GetRuntimeDirectory());

    /// <summary>Whether this process brings its own runtime, which has no <c>dotnet</c> and no SDK.</summary>
    private static readonly bool IsSelfContained = Runtime == Path.GetFullPath(AppContext.BaseDirectory);

    /// <summary>The installation that runs this process, or the user's if none does. Null if there is none.</summary>
    public static string? Root { get; } =
        IsSelfContained ? RootOfUser() : Path.GetFullPath(Path.Combine(Runtime, "../../.."));

    /// <summary>The program <c>dotnet</c> of that installation.</summary>
    public static string Program => Programs.Find(Path.Combine(Root ?? "", "dotnet")) ?? "dotnet";

    /// <summary>The words that start another sne of this build.</summary>
    public static string[] SneCommand =>
        IsSelfContained
            ? [Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "sne.exe" : "sne")]
            : [Program, Path.Combine(AppContext.BaseDirectory, "sne.dll")];

    private static string? RootOfUser()
    {
        if (Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } chosen)
            return Path.GetFullPath(chosen);
        return Programs.Find("dotnet") is { } found
            ? Path.GetDirectoryName(File.ResolveLinkTarget(found, returnFinalTarget: true)?.FullName ?? found)
            : null;
    }
}
