using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Experiments.ServedGames;
using ReproduceSNE.Experiments.Store;
using ReproduceSNE.Platform.Clocks;
using ReproduceSNE.Search;
using ReproduceSNE.Search.Evaluation;

namespace ReproduceSNE.Experiments.Running;

/// <summary>Turns one job into one record. Whatever a variant or game throws fails that run alone.</summary>
/// <param name="engine">How comparisons are computed.</param>
/// <param name="origin">The id of this build and machine.</param>
/// <param name="overdue">
/// Called from another thread when a variant in this process does not return at its time limit.
/// </param>
internal sealed class JobRunner(Engine engine, string origin, Action? overdue = null)
{
    /// <summary>Ranking the answer has the same time limit as the search, but never less than this.</summary>
    private const double LeastRankingSeconds = 1;

    private readonly EngineWarmUp warmUp = new(engine, overdue);
    private readonly AnswerScorer scorer = new();

    public RunRecord Failed(Cell cell, long seed, string error) =>
        new(cell.Key, seed, engine, origin, RunStatus.Failed, 0, 0, 0) { Error = error };

    public void WarmUp(Job job) => warmUp.WarmUp(job);

    /// <param name="job">What to run.</param>
    /// <param name="external">The variant's process, if it is a script or command.</param>
    /// <param name="printedByGame">Is given what the game's program printed, if it has one.</param>
    /// <param name="cancellation">Ends that program.</param>
    public RunRecord Run(
        Job job,
        ExternalRun? external = null,
        Action<string>? printedByGame = null,
        CancellationToken cancellation = default
    )
    {
        using ServedRun? served = job.Setup.Game is ServedGame game ? new(game, job, cancellation) : null;
        RunRecord record = Run(job, external, served);
        if (served is not null)
            printedByGame?.Invoke(served.Finish());
        return record;
    }

    private RunRecord Run(Job job, ExternalRun? external, ServedRun? served)
    {
        Setup setup = job.Setup;
        Action? atLimit = external is null ? null : external.StartGrace;
        atLimit += served is null ? null : served.Interrupt;
        SearchRun? run = null;
        Func<long>? nanosecondsUsed = null;
        try
        {
            GameInstance instance = served?.Begin() ?? setup.Instance.Value;
            WarmUp(job);
            external?.Begin();

            nanosecondsUsed = ThreadClock.Here.Start();
            Evaluator evaluator = SearchRun.EvaluatorFor(instance.Game, engine, setup.Cell.Stop);
            PaidProfiles? paid = MayShowUnpaid(setup.Cell) ? new(instance, evaluator, setup.Cell.Stop.Distance) : null;
            TimeLimit searching = new(setup.Cell.Seconds, evaluator, atLimit, overdue);
            using (searching)
            {
                IVariant variant = external ?? setup.Variant;
                run = new SearchRun(instance, variant, setup.Settings, setup.Cell.Stop, job.Seed, evaluator);
                while (run.Step())
                {
                    if (searching.Expired)
                        run.End();
                }
            }

            RunRecord record = Record(RunStatus.Budget) with
            {
                Unpaid = run.Distance is { } shown && paid?.Cover(shown) == false ? true : null,
            };
            served?.EndSearch();
            IReadOnlyList<double[]> answers;
            double? rankingSeconds = setup.Cell.Seconds is { } limit ? Math.Max(limit, LeastRankingSeconds) : null;
            TimeLimit ranking = new(rankingSeconds, evaluator, atLimit, overdue);
            using (ranking)
                answers = run.Finish();
            RunRecord Score(bool seeksGain) => scorer.Score(record, answers, instance, seeksGain);
            record = served is null ? Score(seeksGain: true) : served.Score(Score);
            return record with
            {
                Status = run.Reached ? RunStatus.Reached : RunStatus.Budget,
                Evaluations = run.EvaluationsToReach ?? run.Evaluations,
                Distance = run.Distance,
                ScoredOnFirstMember = run.ScoresFirstMember ? true : null,
                Trace = [.. run.Trace.SelectMany(point => new[] { point.Evaluations, point.Distance })],
                TimedOut = searching.Expired || ranking.Expired ? true : record.TimedOut,
            };
        }
        catch (Exception error) when (overdue is null || !Failure.IsAbort(error))
        {
            return Record(RunStatus.Failed) with { Error = Failure.Describe(error, setup.Plugin?.FileName) };
        }

        RunRecord Record(RunStatus status)
        {
            long ownNanoseconds = nanosecondsUsed?.Invoke() ?? 0;
            double externalNanoseconds = Math.Round(1e9 * ((external?.CpuSeconds ?? 0) + (served?.CpuSeconds ?? 0)));
            double seconds = (ownNanoseconds + externalNanoseconds) / 1e9;
            long generations = run?.Generations ?? 0;
            long evaluations = run?.Evaluations ?? 0;
            return new(setup.Cell.Key, job.Seed, engine, origin, status, generations, evaluations, seconds)
            {
                Spent = setup.Cell.Stop.Scoring == Scoring.Recommendation ? evaluations : null,
                Logged = run is null ? null : Flatten(run.Log),
            };
        }
    }

    // Built-in variants evaluate what they hold, so their runs are spared the time that watching takes.
    private static bool MayShowUnpaid(Cell cell) =>
        cell.Stop.Scoring == Scoring.Closest && cell.Variant.Code != CellComponent.BuiltInCode;

    private static Dictionary<string, double[]>? Flatten(ValueLog log)
    {
        Dictionary<string, double[]> logged = [];
        foreach ((string name, IReadOnlyList<LoggedValue> values) in log.Values)
            logged[name] = [.. values.SelectMany(point => new[] { point.Generation, point.Evaluations, point.Value })];
        return logged.Count > 0 ? logged : null;
    }
}
