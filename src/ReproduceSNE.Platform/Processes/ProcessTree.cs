using System.ComponentModel;
using System.Diagnostics;
using ReproduceSNE.Platform.Clocks;

namespace ReproduceSNE.Platform.Processes;

/// <summary>
/// A process and, on Linux and Windows, all that it has started, even those whose parent has since ended.
/// </summary>
internal sealed class ProcessTree(Process root, WindowsJob? job)
{
    private const double TicksPerSecond = 100;

    public List<int> Members { get; private set; } = [root.Id];

    /// <summary>The processor time of them all, as of the last <see cref="Refresh"/>.</summary>
    public double CpuSeconds { get; private set; }

    public void Refresh()
    {
        // A process that has ended takes its time with it, unless a member has waited for it.
        CpuSeconds = Math.Max(CpuSeconds, OperatingSystem.IsLinux() ? Walk() : job?.CpuSeconds ?? RootAlone());
    }

    private static string? ReadProc(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static IEnumerable<int> Children(int process)
    {
        string[] threads;
        try
        {
            threads = Directory.GetDirectories($"/proc/{process}/task");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }

        return threads
            .Select(thread => ReadProc($"{thread}/children") ?? "")
            .SelectMany(ids => ids.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(id => int.Parse(id, CultureInfo.InvariantCulture));
    }

    private double Walk()
    {
        List<int> found = [.. Members];
        List<int> alive = [];
        double seconds = 0;
        for (int next = 0; next < found.Count; next++)
        {
            int process = found[next];
            if (ReadProc($"/proc/{process}/stat") is not { Length: > 0 } stat)
                continue;

            // After the name in brackets, the 14th and 15th fields are the times of the children that it has waited
            // for.
            string[] fields = stat[(stat.LastIndexOf(')') + 2)..].Split(' ');
            seconds += fields[13..15].Sum(ticks => double.Parse(ticks, CultureInfo.InvariantCulture)) / TicksPerSecond;
            seconds += PosixClock.OfProcess(process) / 1e9;
            alive.Add(process);
            found.AddRange([.. Children(process).Except(found)]);
        }

        Members = alive;
        return seconds;
    }

    private double RootAlone()
    {
        try
        {
            Members = root.HasExited ? [] : Members;
            return root.TotalProcessorTime.TotalSeconds;
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }
}
