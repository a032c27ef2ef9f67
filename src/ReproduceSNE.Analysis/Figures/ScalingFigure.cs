using ReproduceSNE.Analysis.Comparisons;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A cost against the number of players, on a log axis, where exponential growth is a straight line.</summary>
internal static class ScalingFigure
{
    public const string ExpectedCostCaption =
        "A point is the evaluations of all runs, divided by the number that reached the target. Lower is better. "
        + "Where no run reached it, there is no point.";

    public static Figure? Draw(string name, IReadOnlyList<CellRuns> cells) =>
        Draw(
            name,
            $"Cost against players ({cells[0].Cell.Game.Label})",
            "Expected evaluations (ERT)",
            ExpectedCostCaption,
            [
                .. cells
                    .GroupBy(cell => cell.Cell.Variant.Label)
                    .SelectMany(variant => variant)
                    .Select(cell => (cell.Cell.Variant.Label, cell.Cell.Players, cell.ExpectedEvaluations())),
            ]
        );

    /// <summary>A cost that is not finite gets no point.</summary>
    public static Figure? Draw(
        string name,
        string title,
        string cost,
        string caption,
        IReadOnlyList<(string Series, int Players, double Cost)> costs
    )
    {
        var points = costs.Where(point => double.IsFinite(point.Cost)).ToList();
        if (points.Count == 0)
            return null;
        LogScale y = new(points.Select(point => point.Cost));

        // A variant without a point keeps its number, so that the others look as in the other figures.
        LineSeries[] all = [.. costs.Select(point => point.Series).Distinct().Select(SeriesOf)];
        LineChart lines = new("Players", cost, [.. all.Where(series => series.Line.Length > 0)], SetAxes)
        {
            HasMarkers = true,
        };
        string[] absent = [.. all.Except(lines.All).Select(series => series.Label)];
        caption += (absent.Length > 0 ? $" There is none for {Words.List(absent, 4)}." : "") + lines.Note;
        IEnumerable<TableCell[]> rows =
            from point in points
            select new[] { point.Series, TableCell.Exact(point.Players), TableCell.Exact(point.Cost) };
        return new Figure(title, caption, Table.Data(name, ["series", "players", cost], rows), lines.Draw);

        LineSeries SeriesOf(string label, int number)
        {
            IEnumerable<Coordinates> line =
                from point in points
                where point.Series == label
                orderby point.Players
                select new Coordinates(point.Players, y.Position(point.Cost));
            return new LineSeries(number, label, [.. line]);
        }

        void SetAxes(Plot plot)
        {
            int[] sizes = [.. costs.Select(point => point.Players).Distinct().Order()];
            double margin = 0.05 * Math.Max(1, sizes[^1] - sizes[0]);
            plot.Axes.Bottom.TickGenerator = new SpacedTicks(sizes.Select(size => Tick.Major(size, $"{size}")));
            plot.Axes.SetLimitsX(sizes[0] - margin, sizes[^1] + margin);
            y.Apply(plot, plot.Axes.Left);
        }
    }
}
