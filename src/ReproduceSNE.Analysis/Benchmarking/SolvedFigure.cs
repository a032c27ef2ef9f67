using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Experiments.Benchmarking;
using ScottPlot;

namespace ReproduceSNE.Analysis.Benchmarking;

/// <summary>The share of pairs that each variant solves, against the budget.</summary>
internal static class SolvedFigure
{
    private const int Steps = 60;

    public static Figure Draw(BenchmarkRanking ranking, SuitePart part)
    {
        double[] budgets = Budgets(ranking.Setting);
        string title = $"Solved against the budget: {part.Name}";
        LogScale x = new(budgets);
        List<LineSeries> all = [];
        List<TableCell[]> rows = [];
        foreach ((int number, BenchmarkStanding standing) in ranking.Standings.Index())
        {
            double[] shares = Array.ConvertAll(budgets, budget => standing.SolvedWithin(budget, part));
            Coordinates[] line = [.. budgets.Zip(shares, (at, share) => new Coordinates(x.Position(at), share))];
            all.Add(new LineSeries(number, standing.Name, line));
            foreach ((double budget, double share) in budgets.Zip(shares))
                rows.Add([standing.Name, TableCell.Exact(budget), TableCell.Exact(share)]);
        }

        LineChart lines = new("Evaluations per player", "Targets reached", all, SetAxes);
        string instances = Words.Count(ranking.Setting.Instances.Count(part.Holds), "instance");
        string caption =
            $"A line is the share of the targets that a variant reached within a budget, on {instances} with "
            + $"{BenchmarkSetting.Targets.Count} targets each. Its mean height is the variant's score.{lines.Note}";
        Table data = Table.Data($"solved-{Words.FileName(part.Name)}", ["variant", "budget", "solved"], rows);
        return new Figure(title, caption, data, lines.Draw);

        void SetAxes(Plot plot)
        {
            x.Apply(plot, plot.Axes.Bottom);
            plot.SetShareAxis();
        }
    }

    private static double[] Budgets(BenchmarkSetting setting)
    {
        double ratio = (double)setting.Budget / BenchmarkSetting.LeastBudget;
        return
        [
            .. from step in Enumerable.Range(0, Steps + 1)
            select Math.Round(BenchmarkSetting.LeastBudget * Math.Pow(ratio, (double)step / Steps)),
        ];
    }
}
