using System.Diagnostics;

namespace ReproduceSNE.Platform.Processes;

/// <summary>How to start a program.</summary>
/// <param name="Command">The program, as <see cref="Programs.Find"/> gives it, and its arguments.</param>
/// <param name="Folder">Where it starts; empty for the current folder.</param>
internal sealed record LaunchSpec(IReadOnlyList<string> Command, string Folder = "")
{
    private static readonly Lazy<string?> SetSid = new(() =>
        OperatingSystem.IsWindows() ? null : Programs.Find("setsid")
    );

    /// <summary>Environment variables that it gets unless the user has set them.</summary>
    public IReadOnlyList<(string Name, string Value)> DefaultVariables { get; init; } = [];

    /// <summary>Environment variables that it does not inherit.</summary>
    public IReadOnlyList<string> RemovedVariables { get; init; } = [];

    /// <summary>
    /// Whether it leads a process group, on Windows and where the system has <c>setsid</c>. Ctrl-C and other signals
    /// to our group then miss it, and its descendants can be killed even after it has ended. <c>setsid</c> costs the
    /// start of one more program.
    /// </summary>
    public bool LeadsGroup { get; init; }

    /// <summary>Whether it reads our standard input, and not a pipe from us.</summary>
    public bool InheritsInput { get; init; }

    public ProcessStartInfo StartInfo()
    {
        string[] words = LeadsGroup && SetSid.Value is { } setSid ? [setSid, .. Command] : [.. Command];
        ProcessStartInfo start = new(words[0], words[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = !InheritsInput,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (OperatingSystem.IsWindows())
            start.CreateNewProcessGroup = LeadsGroup;
        foreach ((string name, string value) in DefaultVariables)
            start.Environment.TryAdd(name, value);
        foreach (string name in RemovedVariables)
            start.Environment.Remove(name);
        return start;
    }
}
