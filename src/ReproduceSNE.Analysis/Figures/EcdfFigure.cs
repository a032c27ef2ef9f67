using ReproduceSNE.Analysis.Comparisons;
using ScottPlot;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>The share of each variant's runs that reached the target, against the evaluations.</summary>
internal static class EcdfFigure
{
    private const int MaxSteps = 300;

    /// <summary>
    /// Pools the instances that have the most variants in common, so that no variant gains by skipping the hard ones.
    /// A variant's place in <paramref name="order"/> decides its look, which is then the same for every game.
    /// </summary>
    public static Figure? Draw(string name, IEnumerable<Sample> samples, IReadOnlyList<string> order)
    {
        IGrouping<Instance, Sample>[] instances = [.. samples.Where(HasCosts).GroupBy(sample => sample.Instance)];
        string[] variants = [.. instances.MaxBy(instance => instance.Count())?.Select(sample => sample.Variant) ?? []];
        IGrouping<Instance, Sample>[] shared =
        [
            .. instances.Where(instance => instance.Select(sample => sample.Variant).SequenceEqual(variants)),
        ];
        (double Evaluations, double Share)[][] curves = [.. variants.Select(variant => Steps(SamplesOf(variant)))];
        if (curves.All(curve => curve.Length == 0))
            return null;

        string title = shared is [var only]
            ? $"Runs solved{only.Key.Place}"
            : $"Runs solved over {shared.Length} instances{new InstanceColumns(shared.Select(one => one.Key)).Place}";
        double[] spent =
        [
            .. shared
                .SelectMany(instance => instance)
                .SelectMany(sample => sample.Runs)
                .Where(run => run.Status != RunStatus.Failed)
                .Select(run => run.Evaluations)
                .Where(double.IsFinite),
        ];
        LogScale x = new(spent);
        LineChart lines = new("Evaluations", "Runs solved", [.. curves.Select(SeriesOf)], SetAxes);
        string caption =
            "A line is the share of a variant's runs that reached the target within so many evaluations (the ECDF). "
            + "Higher is better."
            + lines.Note
            + (shared.Length > 1 ? " Each instance counts equally." : "")
            + Omissions(instances, shared, variants);
        Table data = Table.Data(name, ["variant", "evaluations", "share"], curves.SelectMany(Rows));
        return new Figure(title, caption, data, lines.Draw);

        void SetAxes(Plot plot)
        {
            x.Apply(plot, plot.Axes.Bottom);
            plot.SetShareAxis();
        }

        LineSeries SeriesOf((double Evaluations, double Share)[] curve, int number)
        {
            double solved = curve.LastOrDefault().Share;
            (double At, double Share)[] steps = [(spent.Min(), 0), .. curve, (spent.Max(), solved)];
            IEnumerable<Coordinates> points = steps.Select(step => new Coordinates(x.Position(step.At), step.Share));
            int look = order.ToList().IndexOf(variants[number]);
            return new LineSeries(look, variants[number], LineChart.Stairs(points));
        }

        Sample[] SamplesOf(string variant) =>
            [.. shared.Select(instance => instance.Single(sample => sample.Variant == variant))];

        IEnumerable<TableCell[]> Rows((double Evaluations, double Share)[] curve, int series) =>
            from step in curve
            select new[] { variants[series], TableCell.Exact(step.Evaluations), TableCell.Exact(step.Share) };
    }

    public static (double Evaluations, double Share)[] Steps(Sample[] samples)
    {
        var successes =
            from sample in samples
            from run in sample.Runs
            where run.Status == RunStatus.Reached
            group 1.0 / sample.Runs.Count / samples.Length by run.Evaluations into weights
            orderby weights.Key
            select weights;
        List<(double, double)> steps = [];
        double share = 0;
        foreach (IGrouping<double, double> weights in successes)
        {
            share += weights.Sum();
            steps.Add((weights.Key, Math.Round(share, 9)));
        }

        return [.. steps.Chunk((steps.Count / MaxSteps) + 1).Select(chunk => chunk[^1])];
    }

    private static string Omissions(
        IGrouping<Instance, Sample>[] instances,
        IGrouping<Instance, Sample>[] shared,
        string[] variants
    )
    {
        if (shared.Length == instances.Length)
            return "";
        IGrouping<Instance, Sample>[] rest = [.. instances.Except(shared)];
        string[] others = [.. rest.SelectMany(samples => samples).Select(sample => sample.Variant).Except(variants)];
        string where =
            rest.Length < shared.Length
                ? $" The runs {Places(rest)} are left out, since not all these variants ran there."
                : $" Only the runs {Places(shared)} count, since all these variants ran there.";
        return where + (others.Length > 0 ? $" That leaves out {Words.List(others, 3)}." : "");

        static string Places(IGrouping<Instance, Sample>[] some) =>
            Words.List(some.Select(instance => instance.Key.Place.Trim()), 3);
    }

    /// <summary>Whether it is known which runs reached the target, and at what cost.</summary>
    private static bool HasCosts(Sample sample) =>
        sample.HasStatus && sample.Runs.All(run => run.Status != RunStatus.Reached || double.IsFinite(run.Evaluations));
}
