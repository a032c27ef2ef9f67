using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Experiments.Plans;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// A panel for each variant: the mean and deviation of small experiments drawn from our runs, and the published pair.
/// </summary>
internal static class PublishedFigure
{
    private const int Experiments = 200;
    private const int PanelWidth = 145;

    public static Figure? Draw(string name, IReadOnlyList<CellRuns> cells, ReportSpec report)
    {
        PublishedPair[] pairs =
        [
            .. PublishedPair.Of(cells, report).Where(pair => pair.Distances.Length > pair.PublishedRuns),
        ];
        if (pairs.Length == 0)
            return null;
        Panel[] panels = [.. pairs.Select(Panel.Of)];
        Panel[] shown = [.. panels.Take(PanelGrid.MaxPanels)];
        string title = $"Published results among ours{Instance.Of(cells[0].Cell).Place}";
        string sizes = string.Join(" or ", pairs.Select(pair => pair.PublishedRuns).Distinct());
        string caption =
            $"A diamond is the published mean and standard deviation of {sizes} runs. "
            + "A dot is the mean and standard deviation of as many of our runs, drawn at random. "
            + $"A panel has {Experiments} dots, which may coincide. "
            + "If the diamond lies among them, our runs could have given the published result."
            + (panels.Length > shown.Length ? $" The first {shown.Length} of {panels.Length} variants are drawn." : "");
        Table data = Table.Data(name, ["variant", "source", "mean_distance", "deviation"], panels.SelectMany(Rows));
        return new Figure(title, caption, data, chart => Fill(chart, shown, $"Ours, in samples of {sizes} runs"));
    }

    private static void Fill(Chart chart, Panel[] panels, string ours)
    {
        Moments[] all = [.. panels.SelectMany(panel => panel.Samples.Append(panel.Published))];
        string[] headings = [.. panels.Select(panel => panel.Label)];
        IReadOnlyList<Plot> plots = chart.AddPanels(headings, "Mean distance", "Standard deviation", PanelWidth);
        foreach ((Plot plot, Panel panel) in plots.Zip(panels))
        {
            Add(ours, panel.Samples, Style.Colour(1).WithAlpha(0.45), MarkerShape.FilledCircle, 4.5f);
            Add("", [panel.Published], Colors.White, MarkerShape.FilledDiamond, 17);
            Add("Published", [panel.Published], Style.Colour(2), MarkerShape.FilledDiamond, 13);
            SetAxis(plot.Axes.Bottom, all.Max(moments => moments.Mean));
            SetAxis(plot.Axes.Left, all.Max(moments => moments.Deviation));

            void Add(string label, Moments[] points, Color colour, MarkerShape shape, float size)
            {
                double[] xs = [.. points.Select(point => point.Mean)];
                plot.AddPoints(label, xs, [.. points.Select(point => point.Deviation)], colour, shape, size);
            }
        }
    }

    private static void SetAxis(IAxis axis, double most)
    {
        double end = most > 0 ? most : 1;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(end / 2)));
        double step = unit * (end / 2 / unit) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        };
        IEnumerable<double> ticks = Enumerable.Range(0, 6).Select(k => k * step);
        axis.TickGenerator = new SpacedTicks(ticks.Select(at => Tick.Major(at, Words.Number(at))));
        axis.Range.Set(-0.08 * end, 1.08 * end);
    }

    private static IEnumerable<TableCell[]> Rows(Panel panel)
    {
        return panel.Samples.Select(sample => Row("ours", sample)).Prepend(Row("published", panel.Published));

        TableCell[] Row(string source, Moments moments) =>
            [panel.Label, source, TableCell.Exact(moments.Mean), TableCell.Exact(moments.Deviation)];
    }

    private sealed record Panel(string Label, Moments[] Samples, Moments Published)
    {
        public static Panel Of(PublishedPair pair)
        {
            SeededRandom random = new(0);
            double[] pool = pair.Distances;
            int size = pair.PublishedRuns!.Value;
            Moments[] samples = new Moments[Experiments];
            for (int k = 0; k < Experiments; k++)
                samples[k] = Moments.Of(Subsample.Draw(pool, size, random));
            return new Panel(pair.Cell.Cell.Variant.Label, samples, pair.Published);
        }
    }
}
