using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace ReproduceSNE.Platform.Clocks;

/// <summary>What Windows knows of the calling thread's processor time.</summary>
internal static class WindowsClock
{
    /// <summary>The step in which <see cref="CoarseNanoseconds"/> moves.</summary>
    public const long TickNanoseconds = 15_625_000;

    /// <summary>0x80000007, the CPUID leaf that tells whether the time-stamp counter is invariant.</summary>
    private const int PowerLeaf = int.MinValue + 7;
    private const int InvariantCounterBit = 1 << 8;

    /// <summary>
    /// Whether cycles stand for time, which Windows does not promise. On x86 it counts with the time-stamp counter,
    /// which has one rate if it is invariant. On Arm it counts true cycles, whose rate varies, and Wine counts none.
    /// </summary>
    public static bool HasSteadyCycles =>
        RuntimeInformation.OSArchitecture is Architecture.X64 or Architecture.X86
        && X86Base.IsSupported
        && (uint)X86Base.CpuId(int.MinValue, 0).Eax >= unchecked((uint)PowerLeaf)
        && (X86Base.CpuId(PowerLeaf, 0).Edx & InvariantCounterBit) != 0
        && Cycles() > 0;

    public static long Cycles() => QueryThreadCycleTime(GetCurrentThread(), out long cycles) ? cycles : 0;

    public static long CoarseNanoseconds() =>
        GetThreadTimes(GetCurrentThread(), out _, out _, out long kernel, out long user)
            ? (kernel + user) * TimeSpan.NanosecondsPerTick
            : 0;

    [DllImport("kernel32")]
    private static extern nint GetCurrentThread();

    [DllImport("kernel32")]
    private static extern bool QueryThreadCycleTime(nint thread, out long cycles);

    [DllImport("kernel32")]
    private static extern bool GetThreadTimes(
        nint thread,
        out long created,
        out long exited,
        out long kernel,
        out long user
    );
}
