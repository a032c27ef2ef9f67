using System.Runtime.InteropServices;

namespace ReproduceSNE.Experiments.Running;

/// <summary>The processor time of the calling thread, which other runs and other programs do not add to.</summary>
internal static class ThreadClock
{
    private const int LinuxThreadClock = 3,
        MacThreadClock = 16;

    public static long Nanoseconds
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return GetThreadTimes(GetCurrentThread(), out _, out _, out long kernel, out long user) ? (kernel + user) * 100 : 0;
            return ClockGetTime(OperatingSystem.IsMacOS() ? MacThreadClock : LinuxThreadClock, out TimeSpec time) == 0
                ? (time.Seconds * 1_000_000_000L) + time.Nanoseconds
                : 0;
        }
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out TimeSpec time);

    [DllImport("kernel32")]
    private static extern nint GetCurrentThread();

    [DllImport("kernel32")]
    private static extern bool GetThreadTimes(nint thread, out long created, out long exited, out long kernel, out long user);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
