using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Profiles for the terminal: one in a sentence, and several in a table.</summary>
/// <param name="game">The game.</param>
/// <param name="brief">Shortens a part of a sentence.</param>
internal sealed class ProfilePassages(Game game, Func<string, string> brief)
{
    private readonly ProfileText words = new(game, brief);

    /// <summary>A table is narrowed as a whole.</summary>
    private readonly ProfileText inFull = new(game);

    /// <param name="heading">The line above.</param>
    /// <param name="noun">What one of the profiles is.</param>
    /// <param name="checks">Either all stand, or all are refuted.</param>
    public Passage Of(string heading, string noun, List<Check> checks) =>
        checks.Count > 1
            ? new Passage(heading, noun) { Checks = checks, Table = AsTable(checks) }
            : new Passage(heading) { Checks = checks, Lines = [.. checks.SelectMany(Describe)] };

    private IEnumerable<string> Describe(Check check)
    {
        yield return $"  {words.WithPayoffs(check)}";
        if (check.Deviation is { } move)
            yield return $"    {words.Move(check.ExactProfile, move)}";
    }

    private Table AsTable(List<Check> checks)
    {
        List<(string Name, Func<Check, string> Cell)> columns =
        [
            ("Profile", check => inFull.Profile(check.ExactProfile, check.Roots)),
            ($"{inFull.Outcome}s", inFull.Payoffs),
        ];
        if (game.Objective is { } objective)
            columns.Add((GameWords.Capitalised(objective.Name), SocialValue));
        if (!checks[0].Stands)
        {
            columns.Add(("Coalition", check => inFull.Members(check.Deviation!.Members)));
            columns.Add(("Moves to", check => inFull.Profile(check.Deviation!.ExactProfile)));
            columns.Add((inFull.AreCosts ? "Savings" : "Gains", check => ProfileText.Gains(check.Deviation!)));
        }

        return Table.Data("", [.. columns.Select(column => column.Name)], checks.Select(Row));

        TableCell[] Row(Check check) => [.. columns.Select(column => column.Cell(check))];

        static string SocialValue(Check check) => check.SocialValue is { } value ? ProfileText.Number(value) : "-";
    }
}
