using ReproduceSNE.Analysis.Comparisons;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>A box plot of the compared metric on one instance.</summary>
internal static class RunsFigure
{
    /// <summary>Values that differ by a larger factor get a logarithmic axis.</summary>
    private const double MaxLinearSpan = 100;

    /// <summary>An axis over larger values overflows.</summary>
    private const double MaxValue = 1e100;

    /// <summary>Null if no run has a value to draw.</summary>
    public static Figure? Draw(string name, IReadOnlyList<Sample> samples, Metric metric)
    {
        BoxRow[] rows = [.. samples.Select(Row)];
        BoxPlot boxes = new(rows);
        double[] values = [.. boxes.Values];
        if (values.Length == 0)
            return null;

        double least = values.Where(value => value > 0).DefaultIfEmpty(1).Min();
        LogScale? log = values.Min() >= 0 && values.Max() > MaxLinearSpan * least ? new(values) : null;
        string caption =
            "A dot is a run that has a value and is not censored; the count beside a name says how many there are. "
            + $"{boxes.Caption} {(metric.HigherIsBetter ? "Higher" : "Lower")} is taken to be better."
            + log?.Note.Replace("Below", "Left of", StringComparison.Ordinal);
        IEnumerable<TableCell[]> data =
            from row in rows
            from value in row.Values
            select new[] { row.Variant, TableCell.Exact(value) };
        string title = $"{metric.Name} of each run{samples[0].Instance.Place}";
        return new Figure(title, caption, Table.Data(name, ["variant", "value"], data), Fill);

        BoxRow Row(Sample sample)
        {
            IEnumerable<double> known = sample.Ranked.Where(run => !run.IsCensored(metric)).Select(run => run.Value);
            return new(sample.Variant, [.. known.Where(value => Math.Abs(value) < MaxValue)], sample.Runs.Count);
        }

        void Fill(Chart chart)
        {
            Plot plot = boxes.AddTo(chart, metric.Name, value => log?.Position(value) ?? value);
            if (log is not null)
            {
                log.Apply(plot, plot.Axes.Bottom);
                return;
            }

            // Ticks need a range that is more than round-off.
            double size = Math.Max(Math.Abs(values.Min()), Math.Abs(values.Max()));
            double margin = Math.Max(0.05 * (values.Max() - values.Min()), size > 1e-100 ? 1e-9 * size : 1);
            (double low, double high) = (values.Min() - margin, values.Max() + margin);
            int digits = 1 + Words.DigitsToTell(low, [low + ((high - low) / 10)]);
            plot.Axes.SetLimitsX(low, high);
            plot.Axes.Bottom.TickGenerator = new NumericAutomatic
            {
                MinimumTickSpacing = 70,
                LabelFormatter = tick => tick.ToString($"G{digits}", CultureInfo.InvariantCulture).ToLowerInvariant(),
            };
        }
    }
}
