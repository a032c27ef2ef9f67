using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Cli.Solving;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Cli.Commands;

internal sealed class VerifyCommand
{
    private readonly Command command = new(
        "verify",
        "Check whether any coalition gains by leaving a profile; exit code 3 if one does"
    );
    private readonly Option<string> profile = new("--profile")
    {
        HelpName = "1/3,-1",
        Description = "One strategy a player, or one for all: numbers, fractions or names",
        Required = true,
    };
    private readonly Option<string> tolerance = Arguments.Text(
        "--tolerance",
        "T",
        "The gain that each member must exceed (default: 0 if finite, else 1e-9 of the payoffs' spread)"
    );
    private readonly Option<bool> all = Arguments.Flag("--all", "Print everything, with each coalition that can move");
    private readonly GameArguments games;
    private readonly QuestionArguments question;

    private VerifyCommand(Terminal terminal)
    {
        command.Add(profile);
        games = new GameArguments(command);
        question = new QuestionArguments(command);
        command.Add(tolerance);
        command.Add(all);
        command.SetAction(parsed =>
        {
            using SolveSession session = question.Begin(parsed, terminal, parsed.GetValue(all));
            return session.Run(games, () => Verify(parsed, session));
        });
    }

    public static Command Create(Terminal terminal) => new VerifyCommand(terminal).command;

    private Answer Verify(ParseResult parsed, SolveSession session)
    {
        Game game = games.Game(parsed, []);
        Concept concept = question.Concept(parsed, game);
        string typed = parsed.GetRequiredValue(profile);
        Rational[] strategies = new ProfileText(game).ParseProfile(typed, new Location(profile.Name));
        double? least = parsed.Number(tolerance, Parameter.Number("tolerance", 0, "", min: 0));
        if (ProfileVerifier.ObjectionToTolerance(concept, least) is { } toTolerance)
            throw new Location(tolerance.Name).Error(toTolerance);

        // Where the coalitions cannot be listed, --all still prints the text in full.
        string? toListing = session.ShowsAll ? ProfileVerifier.ObjectionToListing(game) : null;
        if (toListing is not null && !session.PrintsText)
            throw new Location(all.Name).Error(toListing);

        ProfileVerifier verifier = new(game, concept, least, session.ProverFor(game), session.Time);
        Check check;
        try
        {
            check = verifier.Verify(strategies, listsAll: session.ShowsAll && toListing is null);
        }
        catch (InconsistentPayoffsException noticed)
        {
            return UndecidedAnswer.Of(game, concept, noticed.Message, strategies);
        }

        string[] unlisted = toListing is null ? [] : [$"{GameWords.Capitalised(toListing)}."];
        return new Answer
        {
            Text = brief => CheckText.Text(game, concept, check, brief) with { Findings = unlisted },
            Json = () => new AnswerJson(game, concept).Of(check),
            Page = (folder, text) => new GamePage(games.Description!, concept, [check]).Write(folder, text),
            ExitCode = check.Stands ? ExitCode.Done : ExitCode.Refuted,
        };
    }
}
