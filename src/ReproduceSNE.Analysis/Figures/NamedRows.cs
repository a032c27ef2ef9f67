using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// Rows with a name at the left, each as high as its name needs. They go down from 0, on an axis whose unit is a pixel.
/// </summary>
internal sealed class NamedRows
{
    /// <summary>The share of a figure's width that the names may take.</summary>
    private const float NameShare = 0.44f;

    private readonly string[] names;

    public NamedRows(IEnumerable<string> labels, FigureSize size, Func<int, float> leastHeight)
    {
        names = AxisNames.Wrap(labels, NameShare * size.Width);
        List<double> middles = [];
        foreach ((int row, string name) in names.Index())
        {
            double height = Math.Max(leastHeight(row), AxisNames.RowHeight([name]));
            middles.Add(-Height - (height / 2));
            Height += height;
        }

        Middles = middles;
    }

    public IReadOnlyList<double> Middles { get; }

    public double Height { get; }

    public Plot AddPlot(Chart chart, string x)
    {
        Plot plot = chart.AddPlot(x, "", Chart.AxisHeight + Height);
        plot.Axes.Left.SetNames(Middles.Where((_, row) => names[row] != ""), [.. names.Where(name => name != "")]);
        plot.Axes.SetLimitsY(-Height, 0);
        return plot;
    }
}
