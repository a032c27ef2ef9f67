using System.Text.RegularExpressions;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>
/// Writes a report's files and keeps a list of them. By that list, a later report removes the files that it outdates,
/// and none of the user's.
/// </summary>
internal sealed partial class OutputFolder(string folder, string listName)
{
    private readonly List<string> written = [];

    /// <summary>Set while a whole report is written, since waiting for the disk after each file is slow.</summary>
    private FileBatch? batch;

    public void WriteText(string name, Action<TextWriter> write) => Write(name, AtomicFile.AsText(write));

    public void WriteData(Table table) => WriteText($"{table.Name}.csv", writer => CsvTable.Write(table, writer));

    public void WriteTable(Table table)
    {
        WriteText($"tables/{table.Name}.csv", writer => CsvTable.Write(table, writer));
        WriteText($"tables/{table.Name}.md", writer => MarkdownTable.Write(table, writer));
        WriteText($"tables/{table.Name}.tex", writer => LatexTable.Write(table, writer));
    }

    public void WriteFigure(Figure figure)
    {
        foreach (FigureFile file in figure.Files)
            Write(file.Path, file.Write);
    }

    public void WriteReport(Document document)
    {
        batch = new FileBatch();
        foreach (TableBlock block in document.AllBlocks.OfType<TableBlock>())
            WriteTable(block.Table);
        foreach (FigureBlock block in document.AllBlocks.OfType<FigureBlock>())
            WriteFigure(block.Figure);
        WriteText("report.md", writer => MarkdownReport.Write(document, writer));
        WriteText("report.html", writer => HtmlReport.Write(document, writer));
        batch.Wait();
        batch = null;
        RemoveOutdated();
    }

    /// <summary>Deletes what was listed before and has not been written now.</summary>
    public void RemoveOutdated()
    {
        string list = Path.Combine(folder, listName);
        foreach (string name in SharedFile.ReadLines(list).Except(written, StringComparer.OrdinalIgnoreCase))
        {
            if (OwnName().IsMatch(name) && File.Exists(Path.Combine(folder, name)))
                HeldFile.Delete(Path.Combine(folder, name));
        }

        AtomicFile.WriteText(list, writer => written.ForEach(writer.WriteLine));
    }

    private void Write(string name, Action<Stream> write)
    {
        if (batch is null)
            AtomicFile.Write(Path.Combine(folder, name), write);
        else
            batch.Write(Path.Combine(folder, name), write);
        written.Add(name);
    }

    // The list may come with a folder from elsewhere, so a name in it must not lead out of the folder.
    [GeneratedRegex(@"^((tables|figures|extremes)/)?[\w-]+\.[a-z]+$")]
    private static partial Regex OwnName();
}
