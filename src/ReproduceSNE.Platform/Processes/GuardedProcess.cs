using System.ComponentModel;
using System.Diagnostics;

namespace ReproduceSNE.Platform.Processes;

/// <summary>
/// The one way to start a program. It ends with this object, and with our own process however that ends.
/// Not thread-safe.
/// </summary>
internal sealed class GuardedProcess : IDisposable
{
    private readonly bool leadsGroup;
    private ProcessReaper? reaper;
    private bool killed;

    /// <exception cref="Win32Exception">It cannot be started.</exception>
    public GuardedProcess(LaunchSpec launch)
    {
        leadsGroup = launch.LeadsGroup;
        if (OperatingSystem.IsWindows())
        {
            (Process, Job) = StartInJob(launch);
            return;
        }

        Process = Process.Start(launch.StartInfo())!;
        try
        {
            reaper = new ProcessReaper(Process.Id, leadsGroup);
        }
        catch (Win32Exception)
        {
            Dispose();
            throw;
        }
    }

    public Process Process { get; }

    /// <summary>What holds it and its descendants on Windows.</summary>
    public WindowsJob? Job { get; }

    /// <summary>Runs a program to its end. <paramref name="onError"/> gets each line of its standard error.</summary>
    /// <exception cref="Win32Exception">It cannot be started.</exception>
    public static (int ExitCode, string Output) Run(LaunchSpec launch, Action<string> onError)
    {
        using GuardedProcess guarded = new(launch with { InheritsInput = true });
        Process process = guarded.Process;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        while (process.StandardError.ReadLine() is { } line)
            onError(line);
        process.WaitForExit();
        return (process.ExitCode, output.Result);
    }

    /// <summary>Names the live processes of its tree, so that those whose parent has ended are killed too.</summary>
    public void Watch(IEnumerable<int> processes) => reaper?.Watch(processes);

    /// <summary>Kills it and its descendants, without waiting for them to end.</summary>
    public void Kill()
    {
        if (killed)
            return;

        // The runtime's search for descendants is slow. A job holds them all, and on Linux the reaper of a group
        // finds them all.
        if (Job is not null)
            Job.Kill();
        else if (leadsGroup ? !OperatingSystem.IsLinux() : !Process.HasExited)
            Process.Kill(entireProcessTree: true);

        // It is dead now, and the system may give its id to another process.
        if (!leadsGroup)
            Watch([]);
        reaper?.Dispose();
        reaper = null;
        Process.Kill();
        killed = true;
    }

    public void Dispose()
    {
        Kill();
        Process.WaitForExit();
        Process.Dispose();
        Job?.Dispose();
    }

    private static (Process Process, WindowsJob? Job) StartInJob(LaunchSpec launch)
    {
        WindowsJob job = new();
        bool isAdded = false;
        try
        {
            Process process = Process.Start(launch.StartInfo())!;
            isAdded = job.TryAdd(process);
            return (process, isAdded ? job : null);
        }
        finally
        {
            if (!isAdded)
                job.Dispose();
        }
    }
}
