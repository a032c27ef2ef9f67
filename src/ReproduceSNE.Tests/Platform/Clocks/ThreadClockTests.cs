using ReproduceSNE.Platform.Clocks;

namespace ReproduceSNE.Tests.Platform.Clocks;

public sealed class ThreadClockTests
{
    private const long Millisecond = 1_000_000;

    [Fact]
    public void Cycles_GiveTheTimeOnTheProcessor_ThoughCalibrationWasInterrupted()
    {
        SimulatedThread thread = new() { LosesProcessorEvery = 3 * Millisecond };
        Func<long> used = ThreadClock.OfCycles(thread.Cycles, thread.Elapsed).Start();
        thread.LosesProcessorEvery = null;
        thread.Work(2 * Millisecond);
        thread.Wait(50 * Millisecond);
        Assert.InRange(used(), 2 * Millisecond, 2.01 * Millisecond);
    }

    [Theory]
    [InlineData(0.1, 0, 0.1)]
    [InlineData(40, 0, 40)]
    [InlineData(0.1, 5, 5.1)]
    [InlineData(0.1, 500, 15.625)]
    [InlineData(40, 500, 46.875)]
    public void CappedElapsed_IsExactWithoutWaits_AndAtMostATickAboveTheCoarseClock(
        double work,
        double wait,
        double expected
    )
    {
        SimulatedThread thread = new();
        Func<long> used = ThreadClock.CappedElapsed(thread.Coarse, thread.Elapsed).Start();
        thread.Work((long)(work * Millisecond));
        thread.Wait((long)(wait * Millisecond));
        Assert.Equal(expected, (double)used() / Millisecond, tolerance: 0.001);
    }

    /// <summary>A thread on a processor of 3 GHz. Reading the elapsed time takes it 100 ns.</summary>
    private sealed class SimulatedThread
    {
        private long elapsed;
        private long worked;

        public long? LosesProcessorEvery { get; set; }

        public long Cycles() => 3 * worked;

        public long Coarse() => worked - (worked % WindowsClock.TickNanoseconds);

        public long Elapsed()
        {
            Work(100);
            if (worked % LosesProcessorEvery == 0)
                Wait(10 * Millisecond);
            return elapsed;
        }

        public void Work(long nanoseconds)
        {
            worked += nanoseconds;
            elapsed += nanoseconds;
        }

        public void Wait(long nanoseconds) => elapsed += nanoseconds;
    }
}
