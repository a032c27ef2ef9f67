using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Verification;
using ScottPlot;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The payoff table of a small two-player game. Player 1 picks the row.</summary>
internal static class MatrixFigure
{
    private const int MaxRows = 16;
    private const int MaxColumns = 12;
    private const int MaxLegibleColumns = 6;

    /// <summary>The pixels beside the cells that the names of the rows do not take.</summary>
    private const int Margins = 60;
    private const int CellPadding = 8;

    /// <summary>A cell is widened up to this for the name of its column.</summary>
    private const int NameWidth = 40;

    public static bool Fits(PayoffGrid grid) =>
        grid.IsComplete && grid.Axes[0].Length <= MaxRows && grid.Axes[1].Length <= MaxColumns;

    /// <summary>Whether the numbers stay large enough in a narrow figure.</summary>
    public static bool IsLegible(PayoffGrid grid) => grid.Axes[1].Length <= MaxLegibleColumns;

    public static Table AsTable(PayoffGrid grid, PageText words) =>
        new(
            "payoffs",
            $"{words.Outcome} table",
            Caption(words),
            [words.Player(0), .. Strategies(grid, words, 1)],
            [.. grid.Axes[0].Select((_, a) => Row(grid, words, a))]
        );

    public static Figure Draw(PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        string caption = Caption(words) + Marks.Omissions(checks);
        string title = $"{words.Outcome} table";
        return new Figure(title, caption, Data(grid, words), chart => Fill(chart, grid, words, checks));
    }

    // If the cells are too narrow, the two payoffs go one above the other, and then the columns go on in further plots.
    private static void Fill(Chart chart, PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        string[] rows = AxisNames.Wrap(Strategies(grid, words, 0), chart.Size.Width / 4f);
        string[] columns = Strategies(grid, words, 1);
        float room = chart.Size.Width - Margins - rows.Max(name => FigureText.Width(name, FigureText.Small));
        string separator = CellWidth(", ") * columns.Length <= room ? ", " : "\n";
        float least = Math.Max(CellWidth(separator), Math.Min(NameWidth, columns.Max(name => FigureText.Width(name))));
        int blocks = (int)Math.Ceiling(columns.Length / Math.Max(1, Math.Floor(room / least)));
        int across = (columns.Length + blocks - 1) / blocks;
        float fontSize = room / across > 1.3 * least ? FigureText.Large : FigureText.Small;
        float rowHeight = Math.Max(AxisNames.RowHeight([.. rows, "\n"]), 0.5f * chart.Size.PlotHeight / rows.Length);
        foreach (int[] block in Enumerable.Range(0, columns.Length).Chunk(across))
        {
            string[] names = AxisNames.Wrap(block.Select(b => columns[b]), (room / across) - 4);
            double height = Chart.AxisHeight + AxisNames.RowHeight(names) + (rows.Length * rowHeight);
            Plot plot = chart.AddPlot(words.Player(1), words.Player(0), height);
            plot.HideGrid();
            (int A, int B)[] places = [.. grid.Places.Where(place => block.Contains(place.B))];
            Shade(plot, grid, places, words, checks);
            foreach ((int a, int b) in places)
                plot.AddText(Cell(grid, words, a, b, separator), b, -a, Alignment.MiddleCenter, fontSize);
            foreach (Check check in Marks.Moves(checks))
                AddMove(plot, Centre(grid, check.ExactProfile), Centre(grid, check.Deviation!.ExactProfile));
            plot.Axes.Bottom.SetNames(block.Select(b => (double)b), names);
            plot.Axes.Left.SetNames(rows.Select((_, a) => (double)-a), rows);
            plot.Axes.Bottom.MajorTickStyle.Length = plot.Axes.Left.MajorTickStyle.Length = 0;
            plot.Axes.SetLimits(block[0] - 0.5, block[^1] + 0.5, 0.5 - rows.Length, 0.5);
        }

        float CellWidth(string between) =>
            grid.Places.Select(place => Cell(grid, words, place.A, place.B, between))
                .Max(cell => CellPadding + FigureText.Width(cell, FigureText.Small));
    }

    private static string[] Strategies(PayoffGrid grid, PageText words, int player) =>
        Array.ConvertAll(grid.Axes[player], strategy => words.Strategy(player, strategy));

    private static string Caption(PageText words) =>
        $"Each cell has the {words.Outcome.ToLowerInvariant()}s of {words.Player(0)}, who picks the row, "
        + $"and of {words.Player(1)}. A star marks a best response.";

    private static TableCell[] Row(PayoffGrid grid, PageText words, int a) =>
        [words.Strategy(0, grid.Axes[0][a]), .. grid.Axes[1].Select((_, b) => Cell(grid, words, a, b))];

    private static string Cell(PayoffGrid grid, PageText words, int a, int b, string separator = ", ")
    {
        return Payoff(0, a, b) + separator + Payoff(1, b, a);

        string Payoff(int player, int own, int other)
        {
            string star = grid.BestResponses(player, other).Contains(own) ? "*" : "";
            return grid.Number(words.Shown(grid[a, b][player])) + star;
        }
    }

    private static Coordinates Centre(PayoffGrid grid, Rational[] profile) =>
        new(Array.IndexOf(grid.Axes[1], profile[1]), -Array.IndexOf(grid.Axes[0], profile[0]));

    private static void Shade(
        Plot plot,
        PayoffGrid grid,
        (int A, int B)[] places,
        PageText words,
        IReadOnlyList<Check> checks
    )
    {
        foreach ((int a, int b) in places)
        {
            Check? check = checks.FirstOrDefault(check => Centre(grid, check.ExactProfile) == new Coordinates(b, -a));
            ScottPlot.Plottables.Rectangle cell = plot.Add.Rectangle(b - 0.5, b + 0.5, -a - 0.5, -a + 0.5);
            cell.LineColor = Color.FromHex("#BBBBBB");
            cell.FillColor = check switch
            {
                null => Colors.White,
                { Stands: true } => Color.FromHex("#8FD6BE"),
                _ => Color.FromHex("#FCE3D0"),
            };
            cell.LegendText = check is null ? "" : words.Verdict(check);
        }
    }

    // The arrow stops short of both centres, where the numbers are.
    private static void AddMove(Plot plot, Coordinates from, Coordinates to)
    {
        double gap = 0.3 / Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y));
        double lift = from.Y == to.Y ? -0.33 : 0;
        plot.AddMove(At(gap), At(1 - gap));

        Coordinates At(double share) => new(double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share) + lift);
    }

    private static Table Data(PayoffGrid grid, PageText words)
    {
        string[] players = [words.Player(0), words.Player(1)];
        string[] columns = [.. players, .. players.Select(player => $"{words.Outcome} of {player}")];
        return Table.Data("payoff-table", columns, grid.Places.Select(place => DataRow(place.A, place.B)));

        TableCell[] DataRow(int a, int b) =>
            [
                words.Strategy(0, grid.Axes[0][a]),
                words.Strategy(1, grid.Axes[1][b]),
                .. grid[a, b].Select(payoff => TableCell.Exact(words.Shown(payoff).ToDouble())),
            ];
    }
}
