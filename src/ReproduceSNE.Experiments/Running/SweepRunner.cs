using System.Collections.Concurrent;

namespace ReproduceSNE.Experiments.Running;

/// <summary>Runs jobs on several threads, the long ones first, and stores each as it finishes.</summary>
internal static class SweepRunner
{
    /// <summary>
    /// Cancelling returns at once and abandons the runs under way, since one step of a run can take minutes.
    /// <paramref name="finished"/> is called for one run at a time, and never after this has returned.
    /// </summary>
    public static void Run(
        IReadOnlyList<Job> jobs,
        Engine engine,
        RunStore store,
        int threads,
        Action<Job, RunRecord> finished,
        CancellationToken cancellation
    )
    {
        Origin origin = Origin.Here();
        store.WriteOrigin(origin.Id(), origin);
        using RunLog log = store.NewLog();
        JobRunner runner = new(engine, origin.Id());
        ConcurrentQueue<Job> queue = new(jobs.OrderByDescending(job => job.Setup.ExpectedCost(engine)));
        Lock gate = new();
        bool stopped = false;
        List<Task> workers =
        [
            .. Enumerable
                .Range(0, Math.Min(threads, jobs.Count))
                .Select(_ => Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)),
        ];
        try
        {
            while (workers.Count > 0)
            {
                int first = Task.WaitAny([.. workers], cancellation);
                workers[first].GetAwaiter().GetResult();
                workers.RemoveAt(first);
            }
        }
        finally
        {
            lock (gate)
                stopped = true;
        }

        void Work()
        {
            while (queue.TryDequeue(out Job job))
            {
                RunRecord record = runner.Run(job);
                lock (gate)
                {
                    if (stopped)
                        return;
                    log.Append(record);
                    finished(job, record);
                }
            }
        }
    }
}
