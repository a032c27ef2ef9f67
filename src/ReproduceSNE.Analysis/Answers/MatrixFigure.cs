using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Verification;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The payoff table of a small two-player game. Player 1 picks the row.</summary>
internal static class MatrixFigure
{
    private const int MaxRows = 16;
    private const int MaxColumns = 12;
    private const int MaxLegibleColumns = 6;

    /// <summary>About how wide the cells are together, in pixels.</summary>
    private const double TableWidth = 500;

    /// <summary>About how wide a character is, in units of the font's size.</summary>
    private const double CharacterWidth = 0.62;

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
        int rows = grid.Axes[0].Length;
        int columns = grid.Axes[1].Length;
        string title = $"{words.Outcome} table";
        Plot plot = Style.NewPlot(title, words.Player(1), words.Player(0));
        plot.HideGrid();
        Shade(plot, grid, words, checks);

        // Where a cell is too narrow for the two payoffs side by side, they go one above the other.
        double room = TableWidth / columns / CharacterWidth;
        int longestCell = grid.Places.Max(place => Cell(grid, words, place.A, place.B).Length);
        bool isStacked = longestCell * (Style.FontSize - 2) > room;
        string[] texts = [.. grid.Places.Select(place => Cell(grid, words, place.A, place.B, isStacked ? "\n" : ", "))];
        int longestLine = texts.SelectMany(text => text.Split('\n')).Max(line => line.Length);
        float size = (float)Math.Min(Style.FontSize + 2, room / longestLine);
        foreach (((int a, int b), string text) in grid.Places.Zip(texts))
        {
            LabelStyle label = plot.Add.Text(text, b, -a).LabelStyle;
            label.Alignment = Alignment.MiddleCenter;
            label.FontSize = size;
            label.ForeColor = Colors.Black;
        }

        foreach (Check check in Marks.Moves(checks))
            AddMove(plot, Centre(grid, check.ExactProfile), Centre(grid, check.Deviation!.ExactProfile));
        Label(plot.Axes.Bottom, Strategies(grid, words, 1), 1, TableWidth / columns);
        Label(plot.Axes.Left, Strategies(grid, words, 0), -1, 130);
        plot.Axes.SetLimits(-0.5, columns - 0.5, 0.5 - rows, 0.5);
        if (checks.Count > 0)
            plot.AddLegend();
        string caption = Caption(words) + Marks.Omissions(checks);
        int height = Math.Max(360, 120 + (rows * (isStacked ? 44 : 36)));
        return Figure.Render(plot, title, caption, Data(grid, words), height);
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

    private static void Shade(Plot plot, PayoffGrid grid, PageText words, IReadOnlyList<Check> checks)
    {
        HashSet<string> shown = [];
        foreach ((int a, int b) in grid.Places)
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
            cell.LegendText = check is not null && shown.Add(words.Verdict(check)) ? words.Verdict(check) : "";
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

    private static void Label(IAxis axis, string[] names, int direction, double pixels)
    {
        int width = Math.Max(3, (int)(pixels / (Style.FontSize - 1) / 0.55));
        string[] labels = Array.ConvertAll(names, InTwoLines);
        axis.TickGenerator = new NumericManual([.. names.Select((_, k) => (double)direction * k)], labels);
        axis.TickLabelStyle.FontName = FigureFont.For(string.Concat(names));
        axis.MajorTickStyle.Length = 0;

        string InTwoLines(string name) => string.Join('\n', Words.Wrap(name, width).Take(2).Select(Cut));

        string Cut(string line) => line.Length > width ? line[..(width - 1)] + "…" : line;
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
