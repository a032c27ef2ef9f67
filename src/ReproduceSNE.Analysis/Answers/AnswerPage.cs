using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>A page about one game. It opens with the game and the verdict, and ends with what is folded.</summary>
internal sealed class AnswerPage
{
    /// <summary>Of a longer table, so many rows are open.</summary>
    private const int OpenRows = 12;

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

    public void Fold(Table table) => Fold(table.Title, new TableBlock(table));

    /// <summary>Shows the first rows, and folds the others. The table's files have them all.</summary>
    public void OpenWith(Table table)
    {
        int rows = table.Rows.Count();
        if (rows <= OpenRows + 2)
        {
            Add(new TableBlock(table));
            return;
        }

        Output.WriteTable(table);
        string caption = $"{table.Caption} The first {OpenRows} rows are here, and the others below.".Trim();
        Table first = table with { Name = $"{table.Name}-first", Caption = caption, Rows = table.Rows.Take(OpenRows) };
        Add(new TableBlock(first));
        Fold(
            table with
            {
                Name = $"{table.Name}-rest",
                Title = $"The other {rows - OpenRows} rows of the table above",
                Caption = "",
                Rows = table.Rows.Skip(OpenRows),
            }
        );
    }

    /// <summary>Gives the page's path.</summary>
    public string Write()
    {
        Output.WriteReport(new Document(title, [.. open, .. folded]));
        return Path.Combine(folder, "report.html");
    }
}
