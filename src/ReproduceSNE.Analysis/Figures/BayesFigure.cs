using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Statistics;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// The posterior of the Bayesian signed-rank test, in a triangle for each of a few pairs of variants.
/// </summary>
internal static class BayesFigure
{
    private const int MaxPairs = 6;
    private const int Draws = 4000;

    /// <summary>Draws are counted on a lattice with so many steps a side, which keeps the files small.</summary>
    private const int Steps = 24;

    /// <summary>A triangle with its labels has at least this width, and at most this side, in pixels.</summary>
    private const int LeastWidth = 200;
    private const double MaxSide = 220;

    private static readonly double HeightPerSide = Math.Sqrt(3) / 2;

    private static readonly RopeShares[] Corners = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    public static Figure? Draw(string name, Comparison comparison)
    {
        OverallTest[] tests = [.. comparison.MainOverall(MaxPairs)];
        if (tests.Length == 0)
            return null;
        Posterior[] posteriors =
        [
            .. from test in tests
            let counts = test.Bayes.Posterior(Draws).CountBy(OnLattice).OrderBy(count => count.Value)
            select new Posterior(test, [.. counts]),
        ];

        string title =
            $"Bayesian signed-rank test on {comparison.Options.Metric.Name}, "
            + $"equivalent within {comparison.Options.Rope}";
        string caption =
            "A triangle compares two variants by their medians on the instances. "
            + "The dots are the posterior, and the number at a corner is its share in that third of the triangle. "
            + "That is the probability that the corner's outcome is the likeliest on further instances."
            + (tests.Length < comparison.Overall.Count
                ? $" {tests.Length} of the {comparison.Overall.Count} pairs are drawn."
                : "");
        string[] columns = ["a", "b", "a_better", "equivalent", "b_better", "share"];
        Table data = Table.Data(name, columns, posteriors.SelectMany(Rows));
        return new Figure(title, caption, data, chart => Fill(chart, posteriors));
    }

    private static IEnumerable<TableCell[]> Rows(Posterior posterior)
    {
        foreach ((RopeShares point, int count) in posterior.Counts)
        {
            double[] shares = [point.Below, point.Within, point.Above, (double)count / Draws];
            IEnumerable<TableCell> cells = shares.Select(share => TableCell.Exact(Math.Round(share, 5)));
            yield return [posterior.Test.A, posterior.Test.B, .. cells];
        }
    }

    // Each row of triangles is a plot whose units are pixels, so that the sides are equal and the labels have room.
    private static void Fill(Chart chart, Posterior[] posteriors)
    {
        int most = chart.Size.Width / LeastWidth;
        int rows = (posteriors.Length + most - 1) / most;
        int columns = (posteriors.Length + rows - 1) / rows;
        float width = (float)chart.Size.Width / columns;
        double side = Math.Min(0.62 * width, MaxSide);
        float labelWidth = (float)Math.Min((width / 2) - 10, side - 10);
        foreach (Posterior[] row in posteriors.Chunk(columns))
        {
            string[][] labels = [.. row.Select(posterior => Labels(posterior.Test, labelWidth))];
            double below = labels.Max(AxisNames.RowHeight) + 12;
            double above = (side * HeightPerSide) + 26;
            Plot plot = chart.AddPlot("", "", below + above);
            plot.HideAxesAndGrid();
            plot.Layout.Frameless();
            plot.Axes.SetLimits(0, chart.Size.Width, -below, above);
            foreach ((int column, Posterior posterior) in row.Index())
            {
                double middle = (column + 0.5) * width;
                double offset = Math.Min(width / 4, side / 2);
                DrawTriangle(plot, posterior, middle - (side / 2), side);
                plot.AddText(labels[column][0], middle - offset, -7, Alignment.UpperCenter, FigureText.Small);
                plot.AddText(labels[column][1], middle, above - 20, Alignment.LowerCenter, FigureText.Small);
                plot.AddText(labels[column][2], middle + offset, -7, Alignment.UpperCenter, FigureText.Small);
            }
        }
    }

    private static string[] Labels(OverallTest test, float width)
    {
        string equivalent = $"equivalent: {Words.Probability(test.Probabilities.Within)}";
        return [Better(test.A, test.Probabilities.Below), equivalent, Better(test.B, test.Probabilities.Above)];

        string Better(string variant, double probability) =>
            $"{FigureText.Wrap(variant, width, FigureText.Small)}\nbetter: {Words.Probability(probability)}";
    }

    private static void DrawTriangle(Plot plot, Posterior posterior, double left, double side)
    {
        Coordinates centre = Place(new(1.0 / 3, 1.0 / 3, 1.0 / 3));
        Coordinates[] corners = Array.ConvertAll(Corners, Place);
        foreach ((Coordinates from, Coordinates to) in corners.Zip([.. corners[1..], corners[0]]))
        {
            plot.AddSegment(from.X, from.Y, to.X, to.Y, 1.2f, Colors.Black);
            plot.AddSegment(centre.X, centre.Y, (from.X + to.X) / 2, (from.Y + to.Y) / 2, 1, Colors.Gray);
        }

        foreach ((RopeShares point, int count) in posterior.Counts)
        {
            Coordinates at = Place(point);
            double size = side / Steps * (0.25 + (1.1 * Math.Sqrt((double)count / posterior.Counts[^1].Value)));
            plot.AddPoints("", [at.X], [at.Y], Style.Colour(1), MarkerShape.FilledCircle, (float)size);
        }

        Coordinates Place(RopeShares point) =>
            new(left + (side * (point.Above + (point.Within / 2))), side * HeightPerSide * point.Within);
    }

    private static RopeShares OnLattice(RopeShares draw)
    {
        double below = Math.Round(draw.Below * Steps);
        double above = Math.Min(Steps - below, Math.Round(draw.Above * Steps));
        return new((below + 0.0) / Steps, (Steps - below - above) / Steps, (above + 0.0) / Steps);
    }

    /// <summary>The number of draws at each point of the lattice, from the least to the most.</summary>
    private sealed record Posterior(OverallTest Test, KeyValuePair<RopeShares, int>[] Counts);
}
