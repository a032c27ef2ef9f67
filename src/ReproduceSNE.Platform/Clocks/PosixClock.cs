using System.Runtime.InteropServices;

namespace ReproduceSNE.Platform.Clocks;

/// <summary>Processor time on Linux and macOS, in nanoseconds.</summary>
internal static class PosixClock
{
    /// <summary>CLOCK_THREAD_CPUTIME_ID.</summary>
    private static readonly int ThreadClockId = OperatingSystem.IsMacOS() ? 16 : 3;

    public static long OfThread() => Read(ThreadClockId);

    /// <summary>The time of all the threads of another process, on Linux; 0 if it has ended.</summary>
    public static long OfProcess(int process) => ClockOfProcess(process, out int clock) == 0 ? Read(clock) : 0;

    private static long Read(int clock) =>
        ClockGetTime(clock, out TimeSpec time) == 0 ? (time.Seconds * 1_000_000_000L) + time.Nanoseconds : 0;

    [DllImport("libc", EntryPoint = "clock_getcpuclockid")]
    private static extern int ClockOfProcess(int process, out int clock);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out TimeSpec time);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
