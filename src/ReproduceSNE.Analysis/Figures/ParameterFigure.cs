using System.Text.RegularExpressions;
using ReproduceSNE.Analysis.Statistics;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats.Text;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// A swept parameter's effect: the cost against its values, with a line for each setting of everything else.
/// </summary>
internal static class ParameterFigure
{
    /// <summary>Values that span this factor get a logarithmic axis.</summary>
    private const double LogSpan = 30;

    /// <summary>One figure for each parameter that takes several values while all else stays the same.</summary>
    public static IEnumerable<Figure> DrawAll(Results results)
    {
        CellRuns[] cells = [.. results.Cells.Where(cell => cell.Finished.Any())];
        return results.Plan.Swept.Select(parameter => Draw(parameter, cells)).OfType<Figure>();
    }

    private static Figure? Draw(SweptParameter parameter, CellRuns[] cells)
    {
        ParameterLines lines = new(parameter, cells);
        CellRuns[] drawn = [.. lines.Lines.SelectMany(line => line.Points).SelectMany(point => point)];
        (string quantity, string caption, Func<CellRuns[], double> measure) = ChooseMeasure(drawn);
        Point[][] curves =
        [
            .. lines
                .Lines.Select(line => line.Points.Select(at => new Point(line.Label, at.Key, measure([.. at]))))
                .Select(points => points.Where(point => double.IsFinite(point.Y)).ToArray())
                .Where(points => points.Length > 0),
        ];
        if (curves.Length == 0)
            return null;

        string name = parameter.Owner == ParameterOwner.Stop ? $"stop.{parameter.Name}" : parameter.Name;
        string title = $"Effect of {name}{lines.Place}";
        Dictionary<string, double> x = Positions([.. drawn.Select(cell => cell.Cell.ValueOf(parameter)).Distinct()]);
        Point[] all = [.. curves.SelectMany(curve => curve)];
        LogScale y = new(all.Select(point => point.Y));
        Table data = Table.Data(
            $"effect-{Words.Of(parameter.Owner)}-{Words.FileName(parameter.Name)}",
            ["series", parameter.Name, quantity],
            all.Select(point => new[] { point.Line, point.Value, TableCell.Exact(point.Y) })
        );
        return new Figure(title, caption + lines.Note + y.Note, data, chart =>
            new LineChart(name, quantity, [.. curves.Select(SeriesOf)], plot => SetAxes(plot, chart.Size))
            {
                HasMarkers = true,
            }.Draw(chart)
        );

        LineSeries SeriesOf(Point[] curve, int number)
        {
            IEnumerable<Coordinates> line = curve.Select(point => new Coordinates(x[point.Value], y.Position(point.Y)));
            return new LineSeries(number, curve[0].Line, [.. line.OrderBy(point => point.X)]);
        }

        void SetAxes(Plot plot, FigureSize size)
        {
            LabelValues(plot, size, x, value => AsLabelled(parameter, CellWith(value)));
            y.Apply(plot, plot.Axes.Left);
        }

        Cell CellWith(string value) => drawn.First(cell => cell.Cell.ValueOf(parameter) == value).Cell;
    }

    private static (string Quantity, string Caption, Func<CellRuns[], double> Measure) ChooseMeasure(CellRuns[] drawn)
    {
        if (drawn.Any(cell => cell.Reached > 0))
            return ("Expected evaluations (ERT)", ScalingFigure.ExpectedCostCaption, ExpectedCost);

        return (
            drawn.All(cell => cell.HasTarget) ? "Median distance" : "Median distance or coalition gain",
            "No run reached a target, so a point shows how near the runs ended. Lower is better.",
            cells => Summary.Median(Runs(cells).Select(run => run.Distance ?? run.CoalitionGain).OfType<double>())
        );

        static double ExpectedCost(CellRuns[] cells) =>
            Summary.ExpectedCost(cells.Sum(cell => cell.Runs.Sum(cell.Charge)), cells.Sum(cell => cell.Reached));

        static IEnumerable<RunRecord> Runs(CellRuns[] cells) => cells.SelectMany(cell => cell.Runs);
    }

    /// <summary>Numbers stand on a scale, and choices side by side.</summary>
    private static Dictionary<string, double> Positions(string[] values)
    {
        double[] numbers = [.. values.Select(NumberText.TryParse).OfType<double>()];
        if (numbers.Length < values.Length)
            return values.Index().ToDictionary(value => value.Item, value => (double)value.Index);
        bool logarithmic = numbers.Min() > 0 && numbers.Max() >= LogSpan * numbers.Min();
        return values.Zip(numbers.Select(number => logarithmic ? Math.Log10(number) : number)).ToDictionary();
    }

    private static void LabelValues(
        Plot plot,
        FigureSize size,
        Dictionary<string, double> positions,
        Func<string, string> label
    )
    {
        double first = positions.Values.Min();
        double last = positions.Values.Max();
        double margin = 0.08 * (last - first);
        if (positions.Keys.All(value => NumberText.TryParse(value) is not null))
        {
            var rising = positions.OrderBy(entry => entry.Value);
            plot.Axes.Bottom.TickGenerator = new SpacedTicks(rising.Select(at => Tick.Major(at.Value, label(at.Key))));
        }
        else
        {
            float width = (size.Width - 100f) / positions.Count;
            plot.SetNamesBelow(positions.Values, [.. positions.Keys.Select(label)], width);
            margin = 0.5;
        }

        plot.Axes.SetLimitsX(first - margin, last + margin);
    }

    /// <summary>The value as the cell's label shows it: a label has 10% where the plan has 0.1.</summary>
    private static string AsLabelled(SweptParameter parameter, Cell cell)
    {
        string label = parameter.Owner == ParameterOwner.Game ? cell.Game.Label : cell.Variant.Label;
        Match shown = Regex.Match(label, $@" {Regex.Escape(parameter.Name)}=(\S+%)");
        string value = cell.ValueOf(parameter);
        if (shown.Success)
            return shown.Groups[1].Value;
        return NumberText.TryParse(value) is { } number ? Words.Number(number) : value;
    }

    private sealed record Point(string Line, string Value, double Y);
}
