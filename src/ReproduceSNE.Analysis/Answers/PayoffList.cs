using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The payoffs of a game that has no formulas, with a row for each profile.</summary>
internal static class PayoffList
{
    private const int MaxRows = 1000;

    /// <summary>Null unless the game is a table, or a program whose payoffs have all been asked for.</summary>
    public static Table? Of(Game game, PageText words)
    {
        PayoffTable? table = game switch
        {
            TableGame given => given.Table,
            BlackBoxGame { IsTabulated: true } program => program.Tabulate(),
            _ => null,
        };
        if (table is null)
            return null;
        Rational[][] profiles = [.. Enumerable.Range(0, Math.Min(table.Profiles, MaxRows)).Select(table.Strategies)];
        ExactValue[][] payoffs = [.. profiles.Select(At)];
        Func<ExactValue, string> number = PageText.Format(payoffs.SelectMany(row => row));
        IEnumerable<string> players = Enumerable.Range(0, game.Players).Select(words.Player);
        return new Table(
            "payoff-list",
            $"{words.Outcome} table",
            table.Profiles > MaxRows ? $"The first {MaxRows} of {table.Profiles} profiles." : "",
            ["Profile", .. players.Select(GameWords.Capitalised)],
            [.. words.Profiles(profiles).Zip(payoffs, Row)]
        );

        ExactValue[] At(Rational[] profile) => [.. DeviationChecker.Payoffs(game, profile).Select(words.Shown)];

        TableCell[] Row(string profile, ExactValue[] row) => [profile, .. row.Select(number)];
    }
}
