using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;

namespace ReproduceSNE.Cli.Solving;

/// <summary>What <c>solve</c> and <c>verify</c> ask of a game, with what means, and where the answer goes.</summary>
internal sealed class QuestionArguments
{
    private static readonly string[] Concepts = [.. Equilibria.Concept.KindNames];

    private readonly Option<string> concept = Arguments.Text(
        "--concept",
        string.Join('|', Concepts),
        "The concept (default: strong)"
    );
    private readonly Option<string> maxSize = Arguments.Text(
        "--max-size",
        "K",
        "The most members of a coalition, as in k-strong"
    );
    private readonly Option<string> factor = Arguments.Text(
        "--factor",
        "F",
        "A move counts only if each member's payoff grows, or cost shrinks, by more than this factor"
    );
    private readonly Option<string> prover = Arguments.Text(
        "--prover",
        "auto|none|PROGRAM",
        "The SMT solver (default: z3 or cvc5)"
    );
    private readonly Option<string> seconds = Arguments.Text(
        "--seconds",
        "S",
        "The time for the whole command (default: 30)"
    );
    private readonly Option<string> folder = Arguments.Text("--out", "DIR", "Write a page, and the files of any proof");
    private readonly Option<bool> json = Arguments.Json();
    private readonly Option<bool> textAfterJson = Arguments.TextAfterJson();

    public QuestionArguments(Command command)
    {
        foreach (Option option in (Option[])[concept, maxSize, factor, prover, seconds, folder, json, textAfterJson])
            command.Add(option);
    }

    public SolveSession Begin(ParseResult parsed, Terminal terminal, bool showsAll)
    {
        Parameter allowed = Parameter.Number("seconds", Countdown.DefaultSeconds, "", 0.001, Countdown.MaxSeconds);
        double limit = parsed.Number(seconds, allowed) ?? Countdown.DefaultSeconds;
        string choice = parsed.GetValue(prover) ?? "auto";
        if (choice.Length == 0)
            throw new Location(prover.Name).Error("give auto, none or a program");
        string? output = parsed.GetValue(folder) is { } given ? Arguments.NotEmpty(given) : null;
        if (File.Exists(output))
            throw new Location(folder.Name).Error($"{Spelling.Quote(output)} is a file, not a folder");
        return new SolveSession(terminal, TimeSpan.FromSeconds(limit))
        {
            ProverChoice = choice.Equals("none", StringComparison.OrdinalIgnoreCase) ? null : choice,
            Folder = output,
            ShowsAll = showsAll,
            PrintsJson = parsed.GetValue(json),
            PrintsText = !parsed.GetValue(json) || parsed.GetValue(textAfterJson),
        };
    }

    public Concept Concept(ParseResult parsed, Game game)
    {
        string name = parsed.GetValue(concept) ?? Concepts[0];
        int index = Array.FindIndex(Concepts, known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        Location at = new(concept.Name);
        if (name.EndsWith("-strong", StringComparison.OrdinalIgnoreCase) && index < 0 && name.IndexOf('-') is 1 or 2)
            throw at.Error("for k-strong equilibria, give --max-size K");
        if (index < 0)
            throw at.Error(Spelling.Unknown("concept", name, Concepts));
        ConceptKind kind = (ConceptKind)index;
        Concept asked = new Concept(kind) { ExactFactor = Factor(parsed) }.In(game);
        if (GameSolver.Objection(game, asked) is { } objection)
            throw at.Error(objection);

        long? size = parsed.Whole(maxSize, 1, int.MaxValue);
        if (kind == ConceptKind.Nash && size > 1)
        {
            const string Cause = "in a Nash equilibrium only one player moves; leave out --concept for k-strong ones";
            throw new Location(maxSize.Name).Error(Cause);
        }

        return asked with { MaxSize = size < game.Players ? (int)size : null };
    }

    private Rational Factor(ParseResult parsed)
    {
        if (parsed.GetValue(factor) is not { } text)
            return Rational.One;
        Location at = new(factor.Name);
        Rational number = NumberText.TryParseExact(text) ?? Rational.Meant(NumberText.Parse(text, at));
        return number >= 1 && number.ToDouble() <= Equilibria.Concept.MaxFactor
            ? number
            : throw at.Error("the factor must be from 1 to 1e12; for gains above 25%, give 1.25");
    }
}
