using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>The figures that a manifest asks for or, if it names none, those that suit the sweep.</summary>
internal sealed class SweepFigures(Results results)
{
    /// <summary>If the manifest names no figures, this many instances, spread over the sweep, get their own.</summary>
    private const int MaxFiguredInstances = 6;

    private readonly ReportSpec spec = results.Plan.Report;

    /// <summary>The figures that set our runs against published results.</summary>
    public IEnumerable<Block> Published() =>
        spec.Figures.Where(figure => figure.Kind == FigureKind.Published).Select(DrawOrExplain);

    public IEnumerable<Block> Others() =>
        [.. OfCells(), .. ParameterFigure.DrawAll(results).Select(figure => new FigureBlock(figure))];

    private IEnumerable<Block> OfCells()
    {
        if (spec.Figures.Count > 0)
            return spec.Figures.Where(figure => figure.Kind != FigureKind.Published).Select(DrawOrExplain);
        List<Block> notes = [];
        List<FigureSpec> defaults = DefaultFigures(notes);
        IEnumerable<Figure> figures = defaults.Select(figure => Draw(figure, defaults)).OfType<Figure>();
        return [.. notes, .. figures.Select(figure => new FigureBlock(figure))];
    }

    private Block DrawOrExplain(FigureSpec wanted)
    {
        if (Draw(wanted, spec.Figures) is { } figure)
            return new FigureBlock(figure);
        string need = wanted.Kind switch
        {
            FigureKind.Published =>
                "a published distance, deviation and number of runs, and more runs of ours than that",
            FigureKind.Convergence => "runs with a known equilibrium",
            _ => "runs that reached a known equilibrium",
        };
        return new Warning($"The figure {wanted.Name} is not drawn: it needs {need}.");
    }

    // With figures named x and x-column, the narrow PDF of the first must not replace the PDF of the second.
    private Figure? Draw(FigureSpec wanted, IEnumerable<FigureSpec> all)
    {
        if (Draw(wanted) is not { } figure)
            return null;
        HashSet<string> names = new(all.Select(other => other.Name), StringComparer.OrdinalIgnoreCase);
        while (names.Contains(figure.Name + figure.ColumnSuffix))
            figure = figure with { ColumnSuffix = figure.ColumnSuffix + "_" };
        return figure;
    }

    private Figure? Draw(FigureSpec figure)
    {
        IReadOnlyList<CellRuns> cells = results.Select(figure.Cells);
        return figure.Kind switch
        {
            FigureKind.Payoffs => PayoffFigure.Draw(figure.Name, figure.Cloud!, cells),
            FigureKind.Convergence => ConvergenceFigure.Draw(figure.Name, cells),
            FigureKind.Generations => GenerationsFigure.Draw(figure.Name, cells),
            FigureKind.Published => PublishedFigure.Draw(figure.Name, cells, spec),
            _ => ScalingFigure.Draw(figure.Name, cells),
        };
    }

    private List<FigureSpec> DefaultFigures(List<Block> notes)
    {
        IEnumerable<CellRuns> traced = results.Cells.Where(cell => cell.Traced().Any());
        Instance[] all = [.. traced.Select(cell => Instance.Of(cell.Cell)).Distinct()];
        Instance[] chosen = Style.EvenlySpread(all, MaxFiguredInstances);
        if (chosen.Length < all.Length)
        {
            notes.Add(
                new Paragraph(
                    $"{chosen.Length} of the {all.Length} instances have figures of their own. "
                        + "List others under 'report: figures' in the manifest."
                )
            );
        }

        IEnumerable<FigureSpec> scaling = all.GroupBy(instance => instance.Game!)
            .Where(game => game.Count() > 2)
            .Take(MaxFiguredInstances)
            .Select(game => game.Key)
            .Select(game => new FigureSpec($"scaling-{Words.FileName(game)}", FigureKind.Scaling, new([game], [], [])));
        IEnumerable<FigureSpec> own =
            from instance in chosen
            from kind in new[] { FigureKind.Convergence, FigureKind.Generations }
            where kind != FigureKind.Generations || !results.Plan.ScoresRecommendations()
            select new FigureSpec(
                $"{Words.Of(kind)}-{Words.FileName(instance.Game!)}-{instance.Players}",
                kind,
                new([instance.Game!], [instance.Players!.Value], [])
            );

        // Different labels can make the same file name.
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        return [.. scaling.Concat(own).Select(WithUniqueName)];

        FigureSpec WithUniqueName(FigureSpec figure, int number) =>
            names.Add(figure.Name) ? figure : figure with { Name = $"{figure.Name}_{number}" };
    }
}
