using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The page's tables: of the profiles that stand, and of those that are refuted.</summary>
internal static class ProfileTables
{
    /// <summary>Bounds a page's time and size, where nearly every profile is a Nash equilibrium.</summary>
    private const int MaxRows = 10_000;

    public static IEnumerable<Table> Of(PageText words, IReadOnlyList<Check> checks, string refutedTitle)
    {
        Check[] standing = [.. checks.Where(check => check.Stands)];
        Check[] refuted = [.. checks.Where(check => !check.Stands)];
        if (standing.Length > 0)
        {
            bool areProved = standing.All(check => check.IsExact && !check.AssumesTie);
            string title = areProved ? "Equilibria" : "Profiles that were not refuted";
            Check[] shown = [.. standing.Take(MaxRows)];
            ProfileColumn verdicts = new("Verdict", Array.ConvertAll(shown, words.Verdict));
            yield return Build("standing", title, standing, [Profiles(shown), verdicts, Payoffs(shown)]);
        }

        if (refuted.Length > 0)
        {
            Check[] shown = [.. refuted.Take(MaxRows)];
            Deviation[] moves = Array.ConvertAll(shown, check => check.Deviation!);
            ProfileColumn[] columns =
            [
                Profiles(shown),
                Payoffs(shown),
                new("Coalition", Array.ConvertAll(moves, move => words.Players(move.Members))),
                new("Moves to", words.Profiles(moves.Select(move => move.ExactProfile))),
                Numbers("Gains", Array.ConvertAll(moves, move => move.ExactGains)),
            ];
            yield return Build("refuted", refutedTitle, refuted, columns);
        }

        ProfileColumn Profiles(Check[] shown) =>
            new("Profile", words.Profiles(shown.Select(check => check.ExactProfile), row => shown[row].Roots));

        ProfileColumn Payoffs(Check[] shown) =>
            Numbers($"{words.Outcome}s", Array.ConvertAll(shown, check => words.Outcomes(check).ToArray()));

        Table Build(string name, string title, Check[] all, ProfileColumn[] columns)
        {
            string count = all.Length > MaxRows ? $"The first {MaxRows} of {all.Length}; --json lists them all." : "";
            IEnumerable<int> rows = Enumerable.Range(0, columns[0].Cells.Length);
            return new Table(
                name,
                title,
                count,
                [.. columns.Select(column => column.Name)],
                [.. rows.Select(row => Array.ConvertAll(columns, column => new TableCell(column.Cells[row])))],
                Stubs: columns.Length
            );
        }
    }

    private static ProfileColumn Numbers(string name, ExactValue[][] rows)
    {
        Func<ExactValue, string> number = PageText.Format(rows.SelectMany(row => row));
        return new ProfileColumn(name, Array.ConvertAll(rows, row => GameWords.Tuple(row.Select(number))));
    }

    private sealed record ProfileColumn(string Name, string[] Cells);
}
