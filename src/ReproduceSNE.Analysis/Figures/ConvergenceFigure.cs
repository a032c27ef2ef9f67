using MathNet.Numerics.Statistics;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Statistics;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>The median distance of each variant's runs against the evaluations, with the quartiles around it.</summary>
internal static class ConvergenceFigure
{
    private const int PointsPerDecade = 30;

    public static Figure? Draw(string name, IReadOnlyList<CellRuns> cells)
    {
        RunRecord[] all = [.. cells.SelectMany(Traces.Traced)];
        if (all.Length == 0)
            return null;
        double first = Math.Max(1, all.Min(CostOfFirstGeneration));
        Curve[] curves =
        [
            .. cells
                .Index()
                .Where(cell => cell.Item.Traced().Any())
                .Select(cell => Curve.Of(cell.Index, cell.Item, first)),
        ];

        string title = $"Convergence{Instance.Of(cells[0].Cell).Place}";
        Point[] points = [.. curves.SelectMany(curve => curve.Points)];
        LogScale x = new(points.Select(point => point.Evaluations));
        LogScale y = new(points.SelectMany(point => new[] { point.Lower, point.Median, point.Upper }));
        LineChart lines = new("Evaluations", "Distance to the equilibrium", [.. curves.Select(SeriesOf)], SetAxes);
        string caption =
            "A line is the median of a variant's runs, and its band holds the middle half of them."
            + lines.Note
            + " A run that has ended counts with its last distance."
            + y.Note;
        string[] columns =
        [
            "variant", "evaluations", "mean_distance", "smoothed", "median", "lower_quartile", "upper_quartile",
        ];
        return new Figure(title, caption, Table.Data(name, columns, curves.SelectMany(Rows)), lines.Draw);

        void SetAxes(Plot plot)
        {
            x.Apply(plot, plot.Axes.Bottom);
            y.Apply(plot, plot.Axes.Left);
        }

        LineSeries SeriesOf(Curve curve)
        {
            Coordinates[] lower = Stairs(curve, point => point.Lower);
            Coordinates[] upper = Stairs(curve, point => point.Upper);
            Coordinates[] band = [.. lower, .. Enumerable.Reverse(upper)];
            return new LineSeries(curve.Series, curve.Label, Stairs(curve, point => point.Median), band);
        }

        // A distance holds until the next point, so no value between two is drawn.
        Coordinates[] Stairs(Curve curve, Func<Point, double> distance) =>
            LineChart.Stairs(
                from point in curve.Points
                select new Coordinates(x.Position(point.Evaluations), y.Position(distance(point)))
            );
    }

    // A trace is pairs of evaluations and distance. The second pair is that of the first generation.
    private static double CostOfFirstGeneration(RunRecord run) =>
        run.Trace is [_, _, > 0 and var spent, ..] ? spent : run.Evaluations;

    // The paper's own figures smooth the mean, so the data has that too.
    private static IEnumerable<TableCell[]> Rows(Curve curve) =>
        curve.Points.Zip(Summary.Smooth([.. curve.Points.Select(point => point.Mean)]), TableCell[] (point, smoothed) =>
            [
                curve.Label,
                TableCell.Exact(point.Evaluations),
                TableCell.Exact(point.Mean),
                TableCell.Exact(smoothed),
                TableCell.Exact(point.Median),
                TableCell.Exact(point.Lower),
                TableCell.Exact(point.Upper),
            ]
        );

    private sealed record Point(double Evaluations, double Mean, double Lower, double Median, double Upper)
    {
        public static Point Of(double evaluations, double[] distances)
        {
            Array.Sort(distances);
            return new Point(evaluations, distances.Average(), Quantile(0.25), Quantile(0.5), Quantile(0.75));

            double Quantile(double share) =>
                SortedArrayStatistics.QuantileCustom(distances, share, QuantileDefinition.Hazen);
        }
    }

    private sealed record Curve(int Series, string Label, Point[] Points)
    {
        public static Curve Of(int series, CellRuns cell, double first)
        {
            double last = Math.Max(1, cell.Traced().Max(run => run.Evaluations));
            double[] grid = Traces.Grid(Math.Min(first, last), last, PointsPerDecade);
            double[][] runs = [.. cell.Traced().Select(run => Traces.Sample(run.Trace!, grid, bestSoFar: false))];
            Point[] points =
            [
                .. grid.Select((evaluations, k) => Point.Of(evaluations, [.. runs.Select(run => run[k])])),
            ];
            return new Curve(series, cell.Cell.Variant.Label, points);
        }
    }
}
