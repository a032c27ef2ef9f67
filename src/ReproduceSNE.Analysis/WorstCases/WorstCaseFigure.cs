using ReproduceSNE.Analysis.Figures;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>For each game and size, its prices of anarchy or, if none is above 1, its share of equilibria.</summary>
internal static class WorstCaseFigure
{
    private const int MaxRows = 16;
    private const int MaxLabel = 26;

    /// <summary>Null if there is no instance.</summary>
    public static Figure? Draw(Survey[] surveys)
    {
        Survey[] sizes = [.. surveys.SelectMany(survey => survey.BySize)];
        if (sizes.Length == 0)
            return null;
        bool hasPrices = sizes.SelectMany(size => size.PricesOfAnarchy).Any(price => price > 1 && IsDrawn(price));
        Survey[] all = hasPrices ? Array.FindAll(sizes, size => size.PricesOfAnarchy.Any(IsDrawn)) : sizes;
        (string Label, Survey Size)[] rows = [.. all.Take(MaxRows).Select(size => (Label(size), size))];
        string rest = all.Length > MaxRows ? $" The first {MaxRows} of {all.Length} groups are drawn." : "";
        return hasPrices ? Prices(rows, rest) : Shares(rows, rest);

        string Label(Survey size)
        {
            return IfVaries(each => each.Game) + IfVaries(each => each.Adjective) + Words.Count(size.Players, "player");

            string IfVaries(Func<Survey, string> text) =>
                Array.Exists(sizes, other => text(other) != text(size)) ? $"{text(size)}\n" : "";
        }
    }

    private static bool IsDrawn(double price) => price < 1e100;

    private static Figure Prices((string Label, Survey Size)[] rows, string rest)
    {
        const string Title = "Prices of anarchy found";
        Plot plot = Style.NewPlot(Title, "Price of anarchy", "");
        var points = rows.SelectMany((row, k) =>
            row.Size.PricesOfAnarchy.Where(IsDrawn).CountBy(price => price).Select(same => (Row: k, Price: same))
        ).ToArray();
        double[] prices = [.. points.Select(point => point.Price.Key)];
        double[] heights = [.. points.Select(point => -(double)point.Row)];
        plot.AddPoints("", prices, heights, Style.Colour(1).WithAlpha(0.6), MarkerShape.FilledCircle, 9);
        double margin = 0.04 * Math.Max(prices.Max() - 1, 1e-3);
        plot.Axes.SetLimitsX(1 - margin, prices.Max() + margin);

        int infinite = rows.Sum(row => row.Size.PricesOfAnarchy.Count(price => !IsDrawn(price)));
        string caption = "Each dot is a price that one or more instances have."
            + (infinite > 0 ? $" Off the scale: {Words.Count(infinite, "instance")}." : "");
        Table data = Table.Data(
            "prices-of-anarchy",
            ["game", "concept", "players", "price_of_anarchy", "instances"],
            points.Select(point => Data(rows[point.Row].Size, point.Price.Key, point.Price.Value))
        );
        return Figure.Render(plot, Title, caption + rest, data, LabelRows(plot, rows));
    }

    private static Figure Shares((string Label, Survey Size)[] rows, string rest)
    {
        const string Title = "Instances with an equilibrium";
        Plot plot = Style.NewPlot(Title, "Share of all instances (%)", "");
        (string Name, Func<Survey, int> Count, Color Colour)[] kinds =
        [
            ("With", size => size.WithEquilibrium, Style.Colour(1)),
            ("Without", size => size.WithNone, Style.Colour(5)),
            ("Undecided", size => size.Undecided, Color.FromHex("#CCCCCC")),
        ];
        double[] filled = new double[rows.Length];
        foreach ((string name, Func<Survey, int> count, Color colour) in kinds)
        {
            int[] present = [.. Enumerable.Range(0, rows.Length).Where(k => count(rows[k].Size) > 0)];
            foreach (int k in present)
            {
                double end = filled[k] + (100.0 * count(rows[k].Size) / rows[k].Size.Count);
                ScottPlot.Plottables.Rectangle bar = plot.Add.Rectangle(filled[k], end, -k - 0.3, -k + 0.3);
                bar.FillColor = colour;
                bar.LineWidth = 0;
                bar.LegendText = k == present[0] ? name : "";
                filled[k] = end;
            }
        }

        plot.Axes.SetLimitsX(0, 100);
        plot.AddLegend();
        Table data = Table.Data(
            "shares",
            ["game", "concept", "players", "with", "without", "undecided"],
            rows.Select(row => Data(row.Size, row.Size.WithEquilibrium, row.Size.WithNone, row.Size.Undecided))
        );
        const string Caption = "Each bar is divided by what is proved of its instances.";
        return Figure.Render(plot, Title, Caption + rest, data, LabelRows(plot, rows));
    }

    private static TableCell[] Data(Survey size, params double[] values) =>
        [size.Game, size.Adjective, $"{size.Players}", .. values.Select(value => TableCell.Exact(value))];

    /// <summary>Gives the height that the figure needs for its labels.</summary>
    private static int LabelRows(Plot plot, (string Label, Survey Size)[] rows)
    {
        string[][] lines = [.. rows.Select(row => row.Label.Split('\n'))];
        string[] labels = [.. lines.Select(label => string.Join('\n', label.Select(Short)))];
        plot.Axes.Left.TickGenerator = new NumericManual([.. rows.Select((_, k) => -(double)k)], labels);
        plot.Axes.Left.TickLabelStyle.FontName = FigureFont.For(string.Concat(labels));
        plot.Axes.SetLimitsY(0.4 - rows.Length, 0.6);
        return 130 + (rows.Length * (16 + (18 * lines.Max(label => label.Length))));

        static string Short(string line) => Ellipsis.InMiddle(line, MaxLabel);
    }
}
