using ReproduceSNE.Analysis.Figures;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>The files with a row for each run, for users' scripts.</summary>
internal static class RunTables
{
    private const int TracePointsPerDecade = 4;

    private static readonly string[] Leading =
    [
        "game",
        "players",
        "variant",
        "seed",
        "status",
        "distance",
        "answer_distance",
        "generations",
        "evaluations",
        "cpu_seconds",
    ];
    private static readonly string[] Trailing = ["coalition_gain", "instance", "engine", "error"];

    public static Table Runs(Results results)
    {
        IReadOnlyList<SweptParameter> swept = results.Plan.Swept;
        return Table.Data(
            "runs",
            [.. Leading, .. swept.Select(ColumnOf), .. Trailing],
            results.Cells.SelectMany(cell => cell.Runs.Select(run => Row(cell.Cell, run)))
        );

        // A name that another column has too says whose it is: stop_evaluations, game_p.
        string ColumnOf(SweptParameter parameter) =>
            Leading
                .Concat(Trailing)
                .Concat(swept.Where(other => other.Owner > parameter.Owner).Select(other => other.Name))
                .Contains(parameter.Name, StringComparer.OrdinalIgnoreCase)
                ? $"{Words.Of(parameter.Owner)}_{parameter.Name}"
                : parameter.Name;

        TableCell[] Row(Cell cell, RunRecord run) =>
            [
                cell.Game.Name,
                TableCell.Exact(cell.Players),
                cell.Variant.Label,
                $"{run.Seed}",
                Words.Of(run.Status),
                TableCell.Exact(run.Distance),
                TableCell.Exact(run.AnswerDistance),
                $"{run.Generations}",
                $"{run.Evaluations}",
                TableCell.Exact(run.CpuSeconds),
                .. swept.Select(parameter => (TableCell)cell.ValueOf(parameter)),
                TableCell.Exact(run.CoalitionGain),
                cell.Game.Label,
                Words.Of(run.Engine),
                Spelling.Printable(run.Error ?? ""),
            ];
    }

    public static Table Answers(Results results) =>
        Table.Data(
            "answers",
            ["instance", "players", "variant", "seed", "profile", "payoffs"],
            results.Cells.SelectMany(cell =>
                cell.Finished.Select(run =>
                    new TableCell[]
                    {
                        cell.Cell.Game.Label,
                        $"{cell.Cell.Players}",
                        cell.Cell.Variant.Label,
                        $"{run.Seed}",
                        Profiles.Format(run.Answer ?? []),
                        Profiles.Format(run.AnswerPayoffs ?? []),
                    }
                )
            )
        );

    /// <summary>IOHanalyzer's custom CSV: the best distance so far, for all runs on one grid. Runs are numbered from 1 in each cell.</summary>
    public static Table Convergence(Results results)
    {
        double[] grid = Traces.Grid(
            1,
            results.Cells.SelectMany(Traces.Traced).Select(run => run.Evaluations).DefaultIfEmpty(1).Max(),
            TracePointsPerDecade
        );
        TableCell[] points = [.. grid.Select(point => new TableCell($"{point:0}"))];
        return Table.Data(
            "traces",
            ["neval", "fval", "fname", "algname", "dim", "run"],
            results.Cells.SelectMany(cell =>
                cell.Traced()
                    .SelectMany(
                        (run, number) =>
                        {
                            TableCell[] names = [cell.Cell.Game.Label, cell.Cell.Variant.Label, $"{cell.Cell.Players}", $"{number + 1}"];
                            return Traces
                                .Sample(run.Trace!, grid, bestSoFar: true)
                                .Select((distance, point) => (TableCell[])[points[point], TableCell.Exact(distance), .. names]);
                        }
                    )
            )
        );
    }
}
