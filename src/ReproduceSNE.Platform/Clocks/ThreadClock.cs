using System.Diagnostics;

namespace ReproduceSNE.Platform.Clocks;

/// <summary>Times the calling thread's use of a processor, which other runs and other programs do not add to.</summary>
internal sealed class ThreadClock
{
    /// <summary>The <see cref="Name"/> of the clock that only estimates processor time.</summary>
    public const string CappedElapsedName = "capped-elapsed";

    private const int CalibrationWindows = 20;
    private const long WindowNanoseconds = 1_000_000;

    private readonly Func<Func<long>> start;

    private ThreadClock(string name, Func<Func<long>> start)
    {
        Name = name;
        this.start = start;
    }

    /// <summary>The best clock of this system.</summary>
    public static ThreadClock Here { get; } =
        !OperatingSystem.IsWindows() ? Counting("thread", PosixClock.OfThread, countsPerNanosecond: 1)
        : WindowsClock.HasSteadyCycles ? OfCycles(WindowsClock.Cycles, ElapsedNanoseconds)
        : CappedElapsed(WindowsClock.CoarseNanoseconds, ElapsedNanoseconds);

    /// <summary>What provenance calls it.</summary>
    public string Name { get; }

    /// <summary>
    /// Counts the thread's cycles, at a rate that is measured by spinning. An interruption can only lower the rate of
    /// a window, so the highest is the true one.
    /// </summary>
    public static ThreadClock OfCycles(Func<long> cycles, Func<long> elapsed)
    {
        double rate = 0;
        for (int window = 0; window < CalibrationWindows; window++)
        {
            long begin = elapsed();
            long first = cycles();
            while (elapsed() - begin < WindowNanoseconds) { }
            long counted = cycles() - first;
            rate = Math.Max(rate, (double)counted / (elapsed() - begin));
        }

        return Counting("cycles", cycles, rate);
    }

    /// <summary>
    /// For a system whose thread clock moves in ticks: the elapsed time, but at most one tick more than that clock
    /// shows. This is right for a thread that kept its processor, and too high for one that had to wait.
    /// </summary>
    public static ThreadClock CappedElapsed(Func<long> coarse, Func<long> elapsed) =>
        new(CappedElapsedName, () =>
        {
            long coarseBegin = coarse();
            long begin = elapsed();
            return () => Math.Min(elapsed() - begin, coarse() - coarseBegin + WindowsClock.TickNanoseconds);
        });

    /// <summary>Gives a function that tells, on the same thread, the nanoseconds used since this call.</summary>
    public Func<long> Start() => start();

    private static ThreadClock Counting(string name, Func<long> count, double countsPerNanosecond) =>
        new(name, () =>
        {
            long first = count();
            return () => (long)((count() - first) / countsPerNanosecond);
        });

    private static long ElapsedNanoseconds() => (long)(Stopwatch.GetTimestamp() * (1e9 / Stopwatch.Frequency));
}
