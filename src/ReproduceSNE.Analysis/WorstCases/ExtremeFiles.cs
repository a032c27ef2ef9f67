using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>Writes extremes/, with a game file for each instance that stands out.</summary>
internal sealed class ExtremeFiles(Plan plan, OutputFolder output)
{
    private const string Caption =
        "'sne solve' gives each file the answer that its instance had. A game that is built in, is a program or is "
        + "too large has no file.";

    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns the list of the files.</summary>
    public Table Write(IEnumerable<Survey> surveys)
    {
        TableCell[][] rows =
        [
            .. from survey in surveys
            from extreme in survey.Extremes()
            select new TableCell[] { extreme.Finding, $"{extreme.Instance}", Write(survey, extreme) ?? "no file" },
        ];
        string[] columns = names.Count > 0 ? ["Example", "Instance", "To solve"] : ["Example", "Instance"];
        TableCell[][] shown = Array.ConvertAll(rows, row => row[..columns.Length]);
        return new Table("extremes", "Extreme instances", Caption, columns, shown, columns.Length);
    }

    /// <summary>The arguments for 'sne solve'; null if there is no file.</summary>
    private string? Write(Survey survey, Extreme extreme)
    {
        Cell cell = extreme.Instance.Cell;
        if (plan.GameFiles?.GetValueOrDefault(cell.Game.Code) is not { } game)
            return null;
        string text;
        try
        {
            text = game.TextOf(cell.Game);
        }
        catch (InputException)
        {
            return null;
        }

        string question = extreme.Instance.Question is { } label ? $"-{Words.FileName(label)}" : "";
        string stem = NewName($"{Words.FileName(survey.Game)}{question}-{extreme.Name}");
        string file = $"{stem}.{Words.Of(game.Format)}";
        string options = string.Concat(SolveQuestion.Options(cell.Variant).Select(option => " " + option));
        string[] comments = game.Format == GameFormat.Yaml
            ? [$"{extreme.Finding}: {extreme.Instance}.", $"sne solve {file}{options}"]
            : [];
        string header = string.Concat(comments.Select(line => $"# {Spelling.Printable(line)}\n"));
        output.WriteText($"extremes/{file}", writer => writer.Write(header + text));
        return $"extremes/{file}{options}";
    }

    // Two labels may differ only in what a file's name leaves out.
    private string NewName(string wanted)
    {
        string name = wanted;
        for (int number = 2; !names.Add(name); number++)
            name = $"{wanted}-{number}";
        return name;
    }
}
