using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace ReproduceSNE.Platform.Processes;

/// <summary>
/// A job object, which holds a process and all that it starts. Windows kills them when our handle closes, and it
/// closes that handle however we end.
/// </summary>
internal sealed class WindowsJob : IDisposable
{
    // The values of JOBOBJECTINFOCLASS.
    private const int Accounting = 1;
    private const int ProcessIds = 3;
    private const int ExtendedLimits = 9;

    /// <summary>JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE.</summary>
    private const int KillOnClose = 0x2000;

    /// <summary>Where LimitFlags lies in JOBOBJECT_EXTENDED_LIMIT_INFORMATION.</summary>
    private const int FlagsOffset = 16;

    private const int MaxListed = 256;

    private readonly SafeWaitHandle handle = CreateJobObjectW(0, 0);

    public WindowsJob()
    {
        byte[] limits = new byte[Environment.Is64BitProcess ? 144 : 112];
        BitConverter.TryWriteBytes(limits.AsSpan(FlagsOffset), KillOnClose);
        if (handle.IsInvalid || !SetInformationJobObject(handle, ExtendedLimits, limits, limits.Length))
            throw new Win32Exception();

        // What a process starts before it is added stays outside, so adding must not wait for the compiler.
        AssignProcessToJobObject(handle, 0);
    }

    /// <summary>The processor time of all that have ever been in the job. It moves in ticks of 15.6 ms.</summary>
    public double CpuSeconds
    {
        get
        {
            // JOBOBJECT_BASIC_ACCOUNTING_INFORMATION begins with the user and the kernel time.
            byte[] account = Query(Accounting, size: 48);
            long ticks = BitConverter.ToInt64(account) + BitConverter.ToInt64(account, sizeof(long));

            // Wine keeps no such account, but it does know the times of live threads.
            return ticks > 0 ? TimeSpan.FromTicks(ticks).TotalSeconds : Members().Sum(SecondsOfThreads);
        }
    }

    /// <summary>False if the process has ended, or belongs to a job that forbids it.</summary>
    public bool TryAdd(Process process) => AssignProcessToJobObject(handle, process.Handle);

    public void Kill() => TerminateJobObject(handle, -1);

    public void Dispose() => handle.Dispose();

    private static double SecondsOfThreads(int id)
    {
        try
        {
            using Process process = Process.GetProcessById(id);
            return process.Threads.Cast<ProcessThread>().Sum(thread => thread.TotalProcessorTime.TotalSeconds);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }

    [DllImport("kernel32", SetLastError = true)]
    private static extern SafeWaitHandle CreateJobObjectW(nint security, nint name);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool SetInformationJobObject(SafeWaitHandle job, int kind, byte[] information, int size);

    [DllImport("kernel32")]
    private static extern bool QueryInformationJobObject(
        SafeWaitHandle job,
        int kind,
        [Out] byte[] information,
        int size,
        nint sizeWritten
    );

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeWaitHandle job, nint process);

    [DllImport("kernel32")]
    private static extern bool TerminateJobObject(SafeWaitHandle job, int exitCode);

    // JOBOBJECT_BASIC_PROCESS_ID_LIST has two counts, and then as many ids as the second says.
    private IEnumerable<int> Members()
    {
        const int Counts = 2 * sizeof(int);
        byte[] list = Query(ProcessIds, Counts + (MaxListed * nint.Size));
        int listed = BitConverter.ToInt32(list, sizeof(int));
        return Enumerable.Range(0, listed).Select(index => BitConverter.ToInt32(list, Counts + (index * nint.Size)));
    }

    /// <summary>All zeros if the query fails.</summary>
    private byte[] Query(int kind, int size)
    {
        byte[] information = new byte[size];
        return QueryInformationJobObject(handle, kind, information, size, 0) ? information : new byte[size];
    }
}
