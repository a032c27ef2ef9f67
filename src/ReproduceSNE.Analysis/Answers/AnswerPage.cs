using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>A page about one game. It opens with the game and the verdict, and ends with what is folded.</summary>
internal sealed class AnswerPage
{
    /// <summary>Of a longer table, so many rows are open.</summary>
    private const int OpenRows = 12;
    private const int FoldedRows = 1000;

    private readonly string folder;
    private readonly string title;
    private readonly List<Block> open;
    private readonly List<Block> folded = [];

    public AnswerPage(string folder, GameDescription about, GameWords words, AnswerText text)
    {
        this.folder = folder;
        title = about.Title;
        Output = new OutputFolder(folder, ".sne-outputs");
        (open, List<Block> rules) = about.Blocks(words);
        folded.Add(new Details("The game", rules));
        open.Add(new Headline(text.PageHeadline ?? text.Verdict.Heading));
        if (text.Qualifiers.Count > 0)
            open.Add(new Paragraph(string.Join(' ', text.Qualifiers)));
    }

    /// <summary>For files that the page does not show.</summary>
    public OutputFolder Output { get; }

    public void Add(Block block) => open.Add(block);

    public void Fold(string summary, Block block) => folded.Add(new Details(summary, [block]));

    public void Fold(Table table)
    {
        Output.WriteTable(table);
        Fold(table.Title, Folded(table, skipped: 0));
    }

    /// <summary>Shows the first rows, and folds the others.</summary>
    public void OpenWith(Table table)
    {
        int rows = table.Rows.Count();
        if (rows <= OpenRows + 2)
        {
            Add(new TableBlock(table));
            return;
        }

        Output.WriteTable(table);
        string caption = $"The first {OpenRows} rows are here, and the others below. {table.Caption}".Trim();
        Add(new TableBlock(table with { Name = "", Caption = caption, Rows = table.Rows.Take(OpenRows) }));
        Fold($"The other {rows - OpenRows} rows of the table above", Folded(table with { Caption = "" }, OpenRows));
    }

    /// <summary>Gives the page's path.</summary>
    public string Write()
    {
        Output.WriteReport(new Document(title, [.. open, .. folded]));
        return Path.Combine(folder, "report.html");
    }

    // The fold has the title, and the table's files have been written.
    private static TableBlock Folded(Table table, int skipped)
    {
        int more = table.Rows.Count() - skipped - FoldedRows;
        string rest = more > 0 ? $" {more} more rows are in tables/{table.Name}.csv." : "";
        IEnumerable<IReadOnlyList<TableCell>> rows = table.Rows.Skip(skipped).Take(FoldedRows);
        return new TableBlock(new Table("", "", (table.Caption + rest).Trim(), table.Columns, rows, table.Stubs));
    }
}
