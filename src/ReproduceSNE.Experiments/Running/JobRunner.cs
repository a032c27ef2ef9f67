using System.Collections.Concurrent;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Experiments.Running;

/// <summary>Turns one job into one record. Whatever a variant or game throws fails that run alone.</summary>
internal sealed class JobRunner(Engine engine, string origin)
{
    /// <summary>Of an answer with many profiles, so many are checked for coalition gains.</summary>
    private const int MaxCheckedAnswers = 5;

    private readonly ConcurrentDictionary<(Type Variant, object Game), Lazy<bool>> warm = [];
    private readonly ConcurrentDictionary<Game, FiniteSolver> solvers = [];

    public RunRecord Run(Job job)
    {
        Setup setup = job.Setup;
        SearchRun? run = null;
        long? start = null;
        try
        {
            GameInstance instance = setup.Instance.Value;
            _ = warm.GetOrAdd((setup.Variant.GetType(), setup.Game is VectorGame ? setup.Game.GetType() : setup.Game), _ => new Lazy<bool>(
                () =>
                    WarmUp(job)
            )).Value;
            start = ThreadClock.Nanoseconds;
            run = new SearchRun(instance, setup.Variant, setup.Settings, setup.Cell.Stop, job.Seed, engine);
            while (run.Step())
                continue;
            return WithAnswer(Record(run.Reached ? RunStatus.Reached : RunStatus.Budget), run, instance);
        }
        catch (Exception error)
        {
            return Record(RunStatus.Failed) with
            {
                Error = error is UndefinedPayoffException ? error.Message : $"{error.GetType().Name}: {error.Message}",
            };
        }

        RunRecord Record(RunStatus status) =>
            new(
                setup.Cell.Key,
                job.Seed,
                engine,
                origin,
                status,
                run?.Generations ?? 0,
                run?.Evaluations ?? 0,
                (ThreadClock.Nanoseconds - start ?? 0) / 1e9
            );
    }

    // A few comparisons outside the clock, so that no run pays for compiling the code. A formula game is compiled anew for each instance.
    private bool WarmUp(Job job)
    {
        Setup setup = job.Setup;
        StopRule brief = new()
        {
            Evaluations = (long)Math.Min(setup.Cell.Stop.Evaluations, Math.Max(setup.ComparisonCost, 20_000)),
            Generations = 2,
        };
        try
        {
            SearchRun run = new(setup.Instance.Value, setup.Variant, setup.Settings, brief, job.Seed, engine);
            return run.Step() && run.Step();
        }
        catch (Exception)
        {
            return false;
        }
    }

    private RunRecord WithAnswer(RunRecord record, SearchRun run, GameInstance instance)
    {
        IReadOnlyList<double[]> answers = run.Finish();
        bool known = instance.KnownEquilibria.Count > 0;
        (double[] answer, double score) = (known ? answers : answers.Take(MaxCheckedAnswers))
            .Select(profile => (Profile: profile, Score: instance.Distance(profile) ?? LargestGain(instance.Game, profile)))
            .MinBy(scored => scored.Score);
        double[] payoffs = new double[answer.Length];
        instance.Game.Payoffs(answer, payoffs);
        return record with
        {
            Distance = run.Distance,
            AnswerDistance = known ? score : null,
            CoalitionGain = known ? null : score,
            Answer = answer,
            AnswerPayoffs = payoffs,
            Trace = [.. run.Trace.Points.SelectMany(point => new[] { point.Evaluations, point.Distance })],
        };
    }

    private double LargestGain(Game game, double[] profile) =>
        FiniteSolver.CanSolve(game)
            ? solvers.GetOrAdd(game, _ => new FiniteSolver(game)).LargestGain(profile)
            : Verifier.Search(game, profile, null, SearchEffort.Quick).Deviation?.SmallestGain ?? 0;
}
