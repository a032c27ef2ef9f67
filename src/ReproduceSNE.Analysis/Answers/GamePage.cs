using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>
/// The page of <c>solve</c> and <c>verify</c>: the game, the verdict, one table and one figure. The rest is folded.
/// </summary>
/// <param name="about">The game.</param>
/// <param name="concept">What the profiles were checked for.</param>
/// <param name="checks">The profiles, with their refutations.</param>
internal sealed class GamePage(GameDescription about, Concept concept, IReadOnlyList<Check> checks)
{
    private const int MaxBullets = 3000;

    /// <summary>A longer list is folded.</summary>
    private const int MaxOpenLength = 200;

    private readonly PageText words = new(about.Game, concept);

    /// <summary>Writes the page with its tables and figures, and gives its path.</summary>
    public string Write(string folder, AnswerText text)
    {
        AnswerPage page = new(folder, about, words, text);
        Passage? refuted = text.Others.FirstOrDefault(other => other.Checks is [{ Stands: false }, ..]);
        Table[] tables = [.. ProfileTables.Of(words, checks, refuted?.Heading ?? "Refuted profile")];
        if (tables is [var first, ..])
            page.OpenWith(first);
        AddPictures(page);
        Passage[] lists = [.. text.Others.Where(other => other.Checks.Count == 0)];
        string[] findings = [.. text.Findings, .. lists.Where(IsShort).Select(InOneLine)];
        if (findings.Length > 0)
            page.Add(new Bullets(findings));
        foreach (Passage list in lists.Where(list => !IsShort(list)))
            page.Fold(list.Heading.TrimEnd(':'), AsBullets(list.Lines));
        if (tables is [_, var second])
            page.Fold(second);
        return page.Write();

        static bool IsShort(Passage list) => list.Lines.Sum(line => line.Length) <= MaxOpenLength;

        static string InOneLine(Passage list) =>
            string.Join("; ", list.Lines.Select(line => line.Trim())) is [_, ..] items
                ? $"{list.Heading.TrimEnd(':')}: {items}"
                : list.Heading;
    }

    private static Bullets AsBullets(IReadOnlyList<string> lines)
    {
        string[] rest = lines.Count > MaxBullets ? [$"and {lines.Count - MaxBullets} more"] : [];
        return new Bullets([.. lines.Take(MaxBullets).Select(line => line.Trim()), .. rest]);
    }

    private void AddPictures(AnswerPage page)
    {
        PayoffGrid? grid = about.Game.Players == 2 ? new PayoffGrid(about.Game, checks) : null;
        if (grid is null)
        {
            if (PlayerFigure.Draw(about.Game, words, checks) is { } byPlayer)
                page.Add(new FigureBlock(byPlayer));
        }
        else if (MatrixFigure.Fits(grid))
        {
            AddMatrix(page, grid);
        }
        else
        {
            page.Add(new FigureBlock(BestResponseFigure.Draw(grid, words, checks)));
        }

        if ((grid is null || !MatrixFigure.Fits(grid)) && PayoffList.Of(about.Game, words) is { } payoffs)
            page.Fold(payoffs);
        if (grid is not null && PayoffSetFigure.Draw(grid, words, checks) is { } pairs)
            page.Fold(pairs.Title, new FigureBlock(pairs));
    }

    // The payoffs get files as a figure and as a table. The page shows the one that is easier to read.
    private void AddMatrix(AnswerPage page, PayoffGrid grid)
    {
        Figure figure = MatrixFigure.Draw(grid, words, checks);
        Table table = MatrixFigure.AsTable(grid, words);
        if (MatrixFigure.IsLegible(grid))
        {
            page.Add(new FigureBlock(figure));
            page.Output.WriteTable(table);
        }
        else
        {
            page.Add(new FigureBlock(BestResponseFigure.Draw(grid, words, checks)));
            page.Output.WriteFigure(figure);
            page.Fold(table);
        }
    }
}
