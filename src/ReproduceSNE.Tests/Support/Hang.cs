using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Diagnostics.Runtime;

namespace ReproduceSNE.Tests.Support;

/// <summary>Says where a process and its children are, before they are killed for hanging. Linux only.</summary>
internal static class Hang
{
    public static string Of(int process)
    {
        using StringWriter report = new(CultureInfo.InvariantCulture);

        // On a thread that ends at once, a fault in the clean-up of the debugger's library shows here, and not later.
        Thread describing = new(() => Describe(process, report));
        describing.Start();
        describing.Join();
        return report.ToString();
    }

    private static void Describe(int process, TextWriter report)
    {
        List<int> children = [];
        try
        {
            report.WriteLine($"Process {process}: {File.ReadAllText($"/proc/{process}/cmdline").Replace('\0', ' ')}");
            foreach (string thread in Directory.GetDirectories($"/proc/{process}/task"))
            {
                // The status starts with the thread's id, name and state.
                string status = File.ReadAllText($"{thread}/stat");
                string wait = File.ReadAllText($"{thread}/wchan");
                report.WriteLine($"  Thread {status[..(status.LastIndexOf(')') + 3)]} {wait}");
                string[] ids = File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries);
                children.AddRange(ids.Select(int.Parse));
            }

            if (File.ReadAllText($"/proc/{process}/maps").Contains("libcoreclr", StringComparison.Ordinal))
                WriteManagedStacks(process, report);
        }
        catch (Exception error)
        {
            // Nothing that goes wrong here may hide the hang.
            report.WriteLine($"  No more is known: {error.Message}");
        }

        children.ForEach(child => Describe(child, report));
    }

    // The stacks come from a dump. If this process attached itself, its wait for its children would block for good.
    private static void WriteManagedStacks(int process, TextWriter report)
    {
        string dump = Path.GetTempFileName();
        try
        {
            string createDump = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "createdump");
            ProcessStartInfo start = new(createDump, ["--withheap", "--name", dump, $"{process}"])
            {
                RedirectStandardOutput = true,
            };
            using Process dumping = Process.Start(start)!;
            if (!dumping.WaitForExit(TimeSpan.FromMinutes(2)))
                dumping.Kill();

            // A thread that has used this library calls it again as it ends, so it must never be unloaded.
            NativeLibrary.Load(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "libmscordaccore.so"));
            using DataTarget target = DataTarget.LoadDump(dump);
            using ClrRuntime runtime = target.ClrVersions[0].CreateRuntime();
            foreach (ClrThread thread in runtime.Threads.Where(thread => thread.IsAlive))
            {
                report.WriteLine($"  Stack of thread {thread.OSThreadId}");
                foreach (ClrStackFrame frame in thread.EnumerateStackTrace().Where(frame => frame.Method is not null))
                    report.WriteLine($"    at {frame.Method!.Signature}");
            }
        }
        finally
        {
            File.Delete(dump);
        }
    }
}
