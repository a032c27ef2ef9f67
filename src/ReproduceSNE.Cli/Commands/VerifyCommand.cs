using ReproduceSNE.Verification;

namespace ReproduceSNE.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<string> profile = new("--profile")
        {
            HelpName = "1,-1",
            Description = "One strategy a player, or one for all",
            Required = true,
        };
        Option<string> tolerance = Arguments.Text(
            "--tolerance",
            "T",
            "The gain that each member must exceed (default: 0 if finite, else 1e-9 of the payoffs' spread)"
        );
        Option<bool> json = Arguments.Json();
        Command command = new("verify", "Check whether any coalition gains by leaving a profile; exit code 3 if one does")
        {
            profile,
            tolerance,
            json,
        };
        GameArguments arguments = new(command);
        command.SetAction(parsed =>
        {
            Game game = arguments.Game(parsed, []);
            Location at = new(profile.Name);
            double[] given =
            [
                .. parsed.GetRequiredValue(profile).Trim().Trim('(', ')', '[', ']').Split(',').Select(text => NumberText.Parse(text, at)),
            ];
            double[] strategies = at.Guard(() =>
                Verifier.Admit(game, given is [var all] ? [.. Enumerable.Repeat(all, game.Players)] : given)
            );
            double? least = parsed.Number(tolerance, Parameter.Number("tolerance", 0, "", min: 0));
            Check check = GameArguments.Guard(() => Verifier.Verify(game, strategies, least));
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(Json.Text(CheckText.ToJson(game, check), indented: false));
            else
                Show(game, check, terminal);
            return check.Verdict == Verdict.Refuted ? ExitCode.Refuted : ExitCode.Done;
        });
        return command;
    }

    private static void Show(Game game, Check check, Terminal terminal)
    {
        terminal.Say($"{Words.Of(check.Verdict)}: {CheckText.WithPayoffs(game, check.Profile)}");
        terminal.Say(
            check.Verdict switch
            {
                Verdict.Refuted => $"It is not a strong Nash equilibrium: {CheckText.Refutation(game, check)}.",
                Verdict.StrongNash => $"No coalition gains: tried {check.Searched}. Mixed strategies are not considered.",
                _ =>
                    $"Searched {check.Searched}. None gave each member more than the tolerance of {Words.Number(check.Tolerance)}. This is not a proof.",
            }
        );
    }
}
