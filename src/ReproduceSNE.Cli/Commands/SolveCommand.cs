using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Cli.Solving;
using ReproduceSNE.Engines;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Candidates;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Search;

namespace ReproduceSNE.Cli.Commands;

internal sealed class SolveCommand
{
    private readonly Command command = new(
        "solve",
        "Find a game's equilibria: all in a finite game, proved or as candidates in others"
    );
    private readonly Option<string> variant = Arguments.Text(
        "--variant",
        "NAME|SCRIPT",
        $"The search, where the game cannot be enumerated (default: {VariantSearch.DefaultVariant})"
    );
    private readonly Option<string> seed = Arguments.Text("--seed", "S", "The search's seed (default: 1)");
    private readonly Option<string> evaluations = Arguments.Text(
        "--evaluations",
        "E",
        "The search's budget (default: 2e7, or 1e5 for a game in Python)"
    );
    private readonly Option<bool> all = Screen.AllOption();
    private readonly GameArguments games;
    private readonly QuestionArguments question;
    private readonly OverArgument over;

    private SolveCommand(Terminal terminal)
    {
        games = new GameArguments(command);
        question = new QuestionArguments(command);
        over = new OverArgument(command);
        command.Add(variant);
        command.Add(seed);
        command.Add(evaluations);
        command.Add(all);
        command.SetAction(parsed =>
        {
            using SolveSession session = question.Begin(parsed, terminal, parsed.GetValue(all));
            return session.Run(games, () => Solve(parsed, session));
        });
    }

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).command;

    private Answer Solve(ParseResult parsed, SolveSession session)
    {
        if (over.Game(parsed, games) is { } family)
        {
            if (Array.Find([variant, seed, evaluations], option => parsed.GetValue(option) is not null) is { } unused)
                throw new Location(unused.Name).Error("--over only proves, and so runs no search");
            Concept asked = question.Concept(parsed, family.Sample);
            return OverArgument.Solve(games.Description!, family, asked, session);
        }

        IVariant method = games.Variant(parsed, parsed.GetValue(variant) ?? VariantSearch.DefaultVariant);
        Settings defaults = SearchRun.Defaults(method);
        Game game = games.Game(parsed, defaults.Parameters);
        Concept concept = question.Concept(parsed, game);
        long budget = game is BlackBoxGame ? VariantSearch.BlackBoxEvaluations : VariantSearch.DefaultEvaluations;
        VariantSearch search = new(
            method,
            games.Apply(parsed, defaults),
            parsed.Whole(seed, 0, NumberText.MaxWhole) ?? VariantSearch.DefaultSeed,
            parsed.Whole(evaluations, 1, NumberText.MaxWhole) ?? budget
        );
        if (!GameSolver.Enumerates(game))
            Admit(search, game);

        GameSolver solver = new(game, search, session.ProverFor(game), session.Time);
        try
        {
            return Ask(solver, game, concept, session.PrintsJson);
        }
        catch (InconsistentPayoffsException noticed)
        {
            return UndecidedAnswer.Of(game, concept, noticed.Message);
        }
    }

    private Answer Ask(GameSolver solver, Game game, Concept concept, bool needsJson)
    {
        Solution solution = solver.Solve(concept);

        // The JSON lists the plain strong equilibria too, whatever the concept.
        bool needsStrong = needsJson && concept != Concept.Strong;
        Solution strong = needsStrong ? solver.Solve(Concept.PlainStrong, findsLargestSize: false) : solution;
        return new Answer
        {
            Text = brief => new SolutionText(game, solution, brief).Text(),
            Json = () => new AnswerJson(game, concept).Of(solution, strong),
            Page = (folder, text) => new GamePage(games.Description!, concept, solution.Checks).Write(folder, text),
        };
    }

    private void Admit(VariantSearch search, Game game)
    {
        string? refusal =
            PlayerLimit.Objection(search.Variant, search.Settings, game, Engine.Auto)
            ?? search.Variant.WhySkipped(game.Players, search.Settings);
        if (refusal is not null)
            throw new Location(variant.Name).Error(refusal);
    }
}
