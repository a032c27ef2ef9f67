using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Games;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>The payoffs of a game of two players: random profiles, the Pareto front, and what the runs found.</summary>
internal static class PayoffFigure
{
    public static Figure Draw(string name, PayoffCloud cloud, IReadOnlyList<CellRuns> cells)
    {
        // The answers drawn are those of the first variant that has any.
        CellRuns? source = cells.FirstOrDefault(cell => cell.Finished.Any());
        string foundBy = $"Found by {source?.Cell.Variant.Label}";
        List<double[]> found = Profiles.Distinct(
            source?.Finished.Select(run => run.AnswerPayoffs!).Where(payoffs => payoffs.All(double.IsFinite)) ?? []
        );
        (string Label, IReadOnlyList<double[]> Points, Color Colour, MarkerShape Shape, float Size)[] layers =
        [
            ("Random profiles", cloud.Points, Color.FromHex("#9A9A9A"), MarkerShape.FilledCircle, 3),
            ("Pareto front", cloud.Front, Style.Colour(1), MarkerShape.FilledSquare, cloud.Front.Count > 20 ? 4 : 7),
            (foundBy, found, Style.Colour(2), MarkerShape.OpenCircle, 15),
        ];

        string title = $"Payoffs of {cells[0].Cell.Game.Label}";
        string caption =
            "On the Pareto front, neither player can do better unless the other does worse; it is taken from up to 201 "
            + "strategies a player. A ring is the best profile that a run found.";
        IEnumerable<TableCell[]> rows =
            from layer in layers
            from point in layer.Points
            select new[] { layer.Label, TableCell.Exact(point[0]), TableCell.Exact(point[1]) };
        return new Figure(title, caption, Table.Data(name, ["series", "payoff_1", "payoff_2"], rows), Fill);

        void Fill(Chart chart)
        {
            Plot plot = chart.AddPlot("Payoff of player 1", "Payoff of player 2");
            foreach (var layer in layers.Where(layer => layer.Points.Count > 0))
            {
                double[] xs = [.. layer.Points.Select(point => point[0])];
                double[] ys = [.. layer.Points.Select(point => point[1])];
                plot.AddPoints(layer.Label, xs, ys, layer.Colour, layer.Shape, layer.Size).MarkerLineWidth = 2.5f;
            }

            plot.Axes.Margins(0.06, 0.08);
        }
    }
}
