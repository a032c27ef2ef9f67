using ReproduceSNE.Engines;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Candidates;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Experiments.ServedGames;
using ReproduceSNE.Experiments.Store;
using ReproduceSNE.Platform.Clocks;
using ReproduceSNE.Search;

namespace ReproduceSNE.Experiments.Running;

/// <summary>Solves one instance as 'sne solve' does, and turns the solution into a record.</summary>
/// <param name="origin">The id of this build and machine.</param>
/// <param name="newProver">Each instance has a prover of its own, as one serves only one call at a time.</param>
internal sealed class SolveRunner(string origin, Func<Prover?> newProver)
{
    /// <summary>How long after the time limit a game's program may still answer.</summary>
    private const double GraceSeconds = 2.5;

    /// <param name="job">What to solve.</param>
    /// <param name="printedByGame">Is given what the game's program printed, if it has one.</param>
    /// <param name="cancellation">Ends the work, the prover and that program.</param>
    public RunRecord Run(Job job, Action<string> printedByGame, CancellationToken cancellation)
    {
        Cell cell = job.Setup.Cell;
        RunRecord record = new(cell.Key, job.Seed, Engine.Auto, origin, RunStatus.Failed, 0, 0, 0);
        using Countdown time = new(TimeSpan.FromSeconds(cell.Seconds ?? Countdown.DefaultSeconds));
        using CancellationTokenRegistration atEnd = cancellation.Register(time.End);
        ServedGame? served = job.Setup.Game as ServedGame;
        using GameServer? server = served?.Server.ForRun(job.Seed, cancellation);
        server?.Patience = () => Math.Max((time.Limit - time.Elapsed).TotalSeconds, 0) + GraceSeconds;
        try
        {
            Game game = served?.On(server!) ?? job.Setup.Game;
            return GameSolver.Enumerates(game)
                ? Solve(game, prover: null)
                : LargeStack.Run(() => Solve(game, newProver()));
        }
        catch (InconsistentPayoffsException noticed)
        {
            return record with { Error = $"the game is not deterministic: {noticed.Message}" };
        }
        catch (Exception error)
        {
            return record with { Error = Failure.Describe(error) };
        }
        finally
        {
            if (server is not null)
                printedByGame(server.Finish());
        }

        RunRecord Solve(Game game, Prover? prover)
        {
            Func<long> nanosecondsUsed = ThreadClock.Here.Start();
            Concept concept = SolveQuestion.ConceptOf(cell.Variant, game.Players).In(game);
            GameSolver solver = new(game, SearchFor(game), prover, time);
            Solution solution = solver.Solve(concept);
            if (prover?.WrongAnswer is var (_, reason))
                return record with { Error = reason };

            // With a factor, the checks are those of the approximate Nash equilibria.
            Solution nash = concept.IsApproximate && solution.IsEnumerated ? solver.Solve(Concept.Nash) : solution;
            SolutionRecord summary = Summarise(game, solution, nash) with { Profiles = job.Setup.Profiles };
            return record with
            {
                Status = summary.Exists is null ? RunStatus.Budget : RunStatus.Reached,
                CpuSeconds = nanosecondsUsed() / 1e9,
                Solution = summary,
            };
        }
    }

    private static VariantSearch SearchFor(Game game)
    {
        IVariant variant = BuiltIn.Variant(VariantSearch.DefaultVariant);
        long budget = game is BlackBoxGame ? VariantSearch.BlackBoxEvaluations : VariantSearch.DefaultEvaluations;
        return new VariantSearch(variant, SearchRun.Defaults(variant), VariantSearch.DefaultSeed, budget);
    }

    private static SolutionRecord Summarise(Game game, Solution solution, Solution nash)
    {
        string?[] notes = [solution.WasCutShort ? "The time ran out." : null, .. solution.Notes, solution.Rounding];
        SolutionRecord summary = new(IsComplete(game, solution) && !nash.WasCutShort)
        {
            IsRestricted = solution.Concept.Coalitions is null ? null : true,
            Note = notes.Any(note => note is not null) ? string.Join(' ', notes.OfType<string>()) : null,
        };
        if (AssumesTies(solution))
            return summary with { Candidates = solution.Standing.Count() };
        return summary with
        {
            Exists = solution.Exists,
            Equilibria = CountAll(solution),
            Nash = solution.IsEnumerated && nash.IsEnumerated && !AssumesTies(nash) ? nash.Checks.Count : null,
            RefutedByCoalitions = solution.IsEnumerated ? solution.Checks.Count(check => !check.Stands) : null,
            Candidates = solution.Candidates.Count(),
            LargestK = solution.LargestSize is { IsProved: true } largest ? largest.Size : null,
            PriceOfAnarchy = Price(solution.Efficiency?.PriceOfAnarchy),
            PriceOfStability = Price(solution.Efficiency?.PriceOfStability),
        };
    }

    private static bool AssumesTies(Solution solution) => solution.RoundingNote?.Effect == RoundingEffect.AssumedTies;

    private static bool IsComplete(Game game, Solution solution)
    {
        if (solution.WasCutShort || solution.Exists is null)
            return false;
        if (solution.Exists is true)
            return solution.More is not null;
        return solution.Concept.LargestCoalition(game.Players) == 1 || solution.LargestSize is { IsProved: true };
    }

    private static double? CountAll(Solution solution) =>
        solution switch
        {
            { IsContinuum: true } => double.PositiveInfinity,
            { Exists: false } or { More: false } => solution.Equilibria.Count(),
            _ => null,
        };

    private static StoredPrice? Price(ExactValue? price) =>
        price is { IsUndefined: false, AssumesTie: false } known ? new(known.ToDouble(), known.ToString()) : null;
}
