using ReproduceSNE.Analysis.Comparisons;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A box plot of the generations that each variant's runs took to reach the target.</summary>
internal static class GenerationsFigure
{
    public static Figure? Draw(string name, IReadOnlyList<CellRuns> chosen)
    {
        CellRuns[] finished = [.. chosen.Where(cell => cell.Finished.Any())];
        BoxPlot boxes = new([.. chosen.Select(Box)]);
        if (!boxes.Values.Any())
            return null;

        string title = $"Generations to the equilibrium{Instance.Of(finished[0].Cell).Place}";
        string caption =
            $"A dot is a run that reached the equilibrium; the count beside a name says how many did. {boxes.Caption}";
        Table data = Table.Data(name, ["variant", "seed", "status", "generations"], finished.SelectMany(Rows));
        return new Figure(title, caption, data, Fill);

        void Fill(Chart chart)
        {
            Plot plot = boxes.AddTo(chart, "Generations", generations => generations);
            double most = Math.Max(1, boxes.Values.Max());
            plot.Axes.SetLimitsX(-0.02 * most, 1.05 * most);
            plot.Axes.Bottom.TickGenerator = new NumericAutomatic { IntegerTicksOnly = true, MinimumTickSpacing = 30 };
        }
    }

    private static BoxRow Box(CellRuns cell) =>
        new(
            cell.Cell.Variant.Label,
            Array.FindAll(cell.CostsToTarget(run => run.Generations), double.IsFinite),
            cell.Runs.Count
        );

    private static IEnumerable<TableCell[]> Rows(CellRuns cell)
    {
        string variant = cell.Cell.Variant.Label;
        foreach (RunRecord run in cell.Runs)
            yield return [variant, TableCell.Exact(run.Seed), Words.Of(run.Status), TableCell.Exact(run.Generations)];
    }
}
