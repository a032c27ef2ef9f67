namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>The table with a row for each game, concept and number of players.</summary>
internal static class SizeTable
{
    private const string Caption =
        "The instances that are proved to have an equilibrium, and to have none. The share leaves out undecided ones.";

    /// <summary>A column that would say next to nothing is left out.</summary>
    public static Table Of(Survey[] surveys)
    {
        Survey[] sizes = [.. surveys.SelectMany(survey => survey.BySize)];
        List<(string Name, Func<Survey, TableCell> Cell)> columns = [];
        if (Varies(size => size.Game))
            columns.Add(("Game", size => size.Game));
        if (Varies(size => size.Adjective))
            columns.Add(("Concept", size => size.Adjective));
        columns.Add(("Players", size => $"{size.Players}"));
        int stubs = columns.Count;
        columns.Add(("Instances", size => $"{size.Count}"));
        columns.Add(("With equilibrium", size => $"{size.WithEquilibrium}"));
        columns.Add(("Without", size => $"{size.WithNone}"));
        if (Array.Exists(sizes, size => size.Undecided > 0))
            columns.Add(("Undecided", size => $"{size.Undecided}"));
        if (MostHave(size => size.Percentage is not null))
            columns.Add(("Share", size => size.Percentage is { } share ? $"{share:0.0}%" : TableCell.None));
        if (MostHave(size => size.WorstAnarchy is not null))
            columns.Add(("Worst price of anarchy", size => Price(size.WorstAnarchy?.Solution.PriceOfAnarchy)));
        if (MostHave(size => size.WorstStability is not null))
            columns.Add(("Worst price of stability", size => Price(size.WorstStability?.Solution.PriceOfStability)));

        TableCell[][] rows = [.. sizes.Select(size => columns.Select(column => column.Cell(size)).ToArray())];
        string[] names = [.. columns.Select(column => column.Name)];
        return new Table("sizes", "Equilibria by the number of players", Caption, names, rows, stubs);

        bool Varies(Func<Survey, string> text) => sizes.Select(text).Distinct().Count() > 1;

        bool MostHave(Func<Survey, bool> has) => 2 * sizes.Count(has) >= sizes.Length;
    }

    // The extreme instances give the prices exactly.
    private static TableCell Price(StoredPrice? price) =>
        price?.Value switch
        {
            null => TableCell.None,
            < 1e5 => new TableCell(price.Value.ToString("0.000", CultureInfo.InvariantCulture), price.Value),
            _ => TableCell.Of(price.Value),
        };
}
