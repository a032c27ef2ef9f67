using ReproduceSNE.Analysis.Comparisons;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

internal static class ConvergenceFigure
{
    private const int PointsPerDecade = 30;

    public static Figure? Draw(string name, IReadOnlyList<CellRuns> cells)
    {
        RunRecord[] all = [.. cells.SelectMany(Traces.Traced)];
        if (all.Length == 0)
            return null;

        double first = Math.Max(1, all.Min(run => run.Trace!.ElementAtOrDefault(2) is > 0 and var spent ? spent : run.Evaluations));
        double[] grid = Traces.Grid(first, 1.5 * all.Max(run => run.Evaluations), PointsPerDecade);
        var curves = cells
            .Index()
            .Where(entry => entry.Item.Traced().Any())
            .Select(entry =>
            {
                double[] mean = Mean([.. entry.Item.Traced()], grid);
                return (Series: entry.Index, entry.Item.Cell.Variant.Label, Mean: mean, Smooth: Summary.Smooth(mean));
            })
            .ToArray();

        string title = $"Convergence{Instance.Of(cells[0].Cell).Place}";
        Plot plot = Style.NewPlot(title, "Evaluations", "Mean distance to the equilibrium");
        LogScale x = new(grid),
            y = new(curves.SelectMany(curve => curve.Smooth));
        foreach (var curve in curves)
            plot.AddSeries(curve.Series, curve.Label, x.Positions(grid), y.Positions(curve.Smooth));
        x.Apply(plot, plot.Axes.Bottom);
        y.Apply(plot, plot.Axes.Left);
        plot.AddLegend();

        return Figure.Render(
            plot,
            title,
            "Mean distance over the runs, smoothed by a moving average of five points. A run that has ended keeps its last distance. Zero is drawn on the floor below the dotted line.",
            Table.Data(
                name,
                ["variant", "evaluations", "mean_distance", "smoothed"],
                curves.SelectMany(curve =>
                    grid.Select(
                        (point, k) =>
                            new[] { curve.Label, TableCell.Exact(point), TableCell.Exact(curve.Mean[k]), TableCell.Exact(curve.Smooth[k]) }
                    )
                )
            )
        );
    }

    private static double[] Mean(RunRecord[] runs, double[] grid)
    {
        double[] sums = new double[grid.Length];
        foreach (RunRecord run in runs)
        {
            foreach ((int point, double distance) in Traces.Sample(run.Trace!, grid, bestSoFar: false).Index())
                sums[point] += distance;
        }

        return Array.ConvertAll(sums, sum => sum / runs.Length);
    }
}
