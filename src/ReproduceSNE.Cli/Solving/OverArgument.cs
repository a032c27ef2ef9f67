using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Analysis.Regions;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Parametric;

namespace ReproduceSNE.Cli.Solving;

/// <summary>The option --over of <c>solve</c>, and the answer that it asks for.</summary>
internal sealed class OverArgument
{
    private readonly Option<string> over = Arguments.Text(
        "--over",
        "NAME=A..B",
        "Prove for which values of a parameter, from A to B, there is an equilibrium"
    );

    public OverArgument(Command command) => command.Add(over);

    /// <summary>Null if the option is not given.</summary>
    public ParametricGame? Game(ParseResult parsed, GameArguments games)
    {
        if (parsed.GetValue(over) is not { } text)
            return null;
        Location at = new(over.Name);
        if (text.Split('=') is not [var name, var range] || range.Split("..") is not [var first, var last])
            throw at.Error($"expected one parameter and its range, as in alpha=0.5..5, not {Spelling.Quote(text)}");
        if (range.Contains("...", StringComparison.Ordinal))
            throw at.Error("write two dots between the ends, and a 0 before a decimal point, as in 0..0.5");
        Rational from = End(first);
        Rational to = End(last);
        if (from >= to)
            throw at.Error("the first end must be less than the second; for one value, use --set");
        return games.Over(parsed, name.Trim(), at.Guard(() => ParametricGame.Interval(from, to)), at);

        Rational End(string end) =>
            NumberText.TryParseExact(end.Trim())
            ?? throw at.Error($"an end is a decimal or a fraction, as 0.5 or 1/3 is, not {Spelling.Quote(end)}");
    }

    public static Answer Solve(GameDescription about, ParametricGame game, Concept concept, SolveSession session)
    {
        RegionMap map = RegionSolver.Solve(game, concept, session.Prover, session.Time);
        RegionText text = new(game, concept, map);
        return new Answer
        {
            Text = _ => text.Text(),
            Json = () => RegionJson.Of(game, concept, map),
            Page = (folder, _) => RegionPage.Write(folder, about with { Open = game.Name }, text, map),
        };
    }
}
