using System.Text.Json.Nodes;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Cli.Commands;

internal static class SolveCommand
{
    private const string DefaultVariant = "settle-refute";
    private const long DefaultEvaluations = 20_000_000;

    public static Command Create(Terminal terminal)
    {
        Option<string> variant = Arguments.Text(
            "--variant",
            "V",
            $"The search, where the game cannot be enumerated (default: {DefaultVariant})"
        );
        Option<string> seed = Arguments.Text("--seed", "S", "The search's seed (default: 1)"),
            evaluations = Arguments.Text("--evaluations", "E", "The search's budget (default: 2e7)");
        Option<bool> json = Arguments.Json();
        Command command = new("solve", "Find strong Nash equilibria: exactly in a finite game, as checked candidates otherwise")
        {
            variant,
            seed,
            evaluations,
            json,
        };
        GameArguments arguments = new(command);
        command.SetAction(parsed =>
        {
            IVariant method = arguments.Variant(parsed, parsed.GetValue(variant) ?? DefaultVariant);
            Settings settings = arguments.Apply(parsed, SearchRun.Defaults(method));
            (long start, long budget) = (
                parsed.Whole(seed, 0, NumberText.MaxWhole) ?? 1,
                parsed.Whole(evaluations, 1, NumberText.MaxWhole) ?? DefaultEvaluations
            );
            Game game = arguments.Game(parsed, settings.Parameters);
            bool exact = FiniteSolver.CanSolve(game);
            if (!exact && (Planner.TooManyPlayers(method, game.Players) ?? method.WhySkipped(game.Players, settings)) is { } refusal)
                throw new Location(variant.Name).Error(refusal);
            if (!exact && game.IsFinite)
            {
                terminal.Tell(
                    $"The game has more than the limit of {PayoffTable.MaxPayoffs} payoffs (profiles times players), so it is searched, not solved exactly."
                );
            }

            FiniteSolver? solver = exact ? GameArguments.Guard(() => new FiniteSolver(game)) : null;
            IReadOnlyList<Check> checks = GameArguments.Guard(() =>
                solver?.NashEquilibria() ?? CandidateSolver.Solve(game, method, settings, start, budget)
            );
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(Json.Text(ToJson(game, checks, exact), indented: false));
            else
                Show(game, checks, solver, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static JsonObject ToJson(Game game, IReadOnlyList<Check> checks, bool exact)
    {
        JsonObject json = new() { ["exact"] = exact };
        if (exact)
            json["nash"] = Json.Array(checks, check => CheckText.Numbers(check.Profile));
        json["strong_nash"] = Json.Array(checks.Where(check => check.Deviation is null), check => CheckText.Numbers(check.Profile));
        json["checks"] = Json.Array(checks, check => CheckText.ToJson(game, check));
        return json;
    }

    private static void Show(Game game, IReadOnlyList<Check> checks, FiniteSolver? solver, Terminal terminal)
    {
        bool exact = solver is not null;
        Check[] standing = [.. checks.Where(check => check.Deviation is null)],
            refuted = [.. checks.Except(standing)];
        string count = standing.Length == 0 ? "none" : $"{standing.Length}";
        terminal.Say(
            exact
                ? $"Strong Nash equilibria: {count}"
                : $"Candidates that the check did not refute: {count}{(standing.Length == 0 ? " found" : "")}"
        );
        foreach (Check check in standing)
            terminal.Say($"  {CheckText.WithPayoffs(game, check.Profile)}");
        if (exact || refuted.Length > 0)
        {
            terminal.Say(
                $"{(exact ? "Nash equilibria that are not strong" : "Refuted candidates")}: {(refuted.Length == 0 ? "none" : refuted.Length)}"
            );
        }

        foreach (Check check in refuted)
        {
            terminal.Say($"  {CheckText.WithPayoffs(game, check.Profile)}");
            terminal.Say($"    {CheckText.Refutation(game, check)}");
        }

        terminal.Say(
            solver is not null
                ? $"These are all the equilibria in pure strategies, exactly{solver.Caveat}. Mixed strategies are not considered."
            : standing.Length == 0 ? "The search found no strong Nash equilibrium. That does not show that there is none."
            : $"Searched {standing[0].Searched}, with a tolerance of {Words.Number(standing[0].Tolerance)}. This is not a proof, and there may be other equilibria."
        );
    }
}
