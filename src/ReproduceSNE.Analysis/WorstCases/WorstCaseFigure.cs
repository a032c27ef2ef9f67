using ReproduceSNE.Analysis.Figures;
using ScottPlot;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>For each game and size, its prices of anarchy or, if none is above 1, its share of equilibria.</summary>
internal static class WorstCaseFigure
{
    private const int MaxRows = 16;
    private const int RowHeight = 34;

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
                Array.Exists(sizes, other => text(other) != text(size)) ? $"{text(size)}, " : "";
        }
    }

    private static bool IsDrawn(double price) => price < 1e100;

    private static Figure Prices((string Label, Survey Size)[] rows, string rest)
    {
        var points = rows.SelectMany((row, k) =>
            row.Size.PricesOfAnarchy.Where(IsDrawn).CountBy(price => price).Select(same => (Row: k, Price: same))
        ).ToArray();
        int infinite = rows.Sum(row => row.Size.PricesOfAnarchy.Count(price => !IsDrawn(price)));
        string caption = "Each dot is a price that one or more instances have."
            + (infinite > 0 ? $" Off the scale: {Words.Count(infinite, "instance")}." : "");
        Table data = Table.Data(
            "prices-of-anarchy",
            ["game", "concept", "players", "price_of_anarchy", "instances"],
            points.Select(point => Data(rows[point.Row].Size, point.Price.Key, point.Price.Value))
        );
        return new Figure("Prices of anarchy found", caption + rest, data, Fill);

        void Fill(Chart chart)
        {
            NamedRows named = new(rows.Select(row => row.Label), chart.Size, _ => RowHeight);
            Plot plot = named.AddPlot(chart, "Price of anarchy");
            double[] prices = [.. points.Select(point => point.Price.Key)];
            double[] heights = [.. points.Select(point => named.Middles[point.Row])];
            plot.AddPoints("", prices, heights, Style.Colour(1).WithAlpha(0.6), MarkerShape.FilledCircle, 9);
            double margin = 0.04 * Math.Max(prices.Max() - 1, 1e-3);
            plot.Axes.SetLimitsX(1 - margin, prices.Max() + margin);
        }
    }

    private static Figure Shares((string Label, Survey Size)[] rows, string rest)
    {
        Table data = Table.Data(
            "shares",
            ["game", "concept", "players", "with", "without", "undecided"],
            rows.Select(row => Data(row.Size, row.Size.WithEquilibrium, row.Size.WithNone, row.Size.Undecided))
        );
        const string Caption = "Each bar is divided by what is proved of its instances.";
        return new Figure("Instances with an equilibrium", Caption + rest, data, chart => FillShares(chart, rows));
    }

    private static void FillShares(Chart chart, (string Label, Survey Size)[] rows)
    {
        NamedRows named = new(rows.Select(row => row.Label), chart.Size, _ => RowHeight);
        Plot plot = named.AddPlot(chart, "Share of all instances (%)");
        (string Name, Func<Survey, int> Count, Color Colour)[] kinds =
        [
            ("With", size => size.WithEquilibrium, Style.Colour(1)),
            ("Without", size => size.WithNone, Style.Colour(5)),
            ("Undecided", size => size.Undecided, Color.FromHex("#CCCCCC")),
        ];
        double[] filled = new double[rows.Length];
        foreach ((string name, Func<Survey, int> count, Color colour) in kinds)
        {
            foreach (int k in Enumerable.Range(0, rows.Length).Where(k => count(rows[k].Size) > 0))
            {
                double end = filled[k] + (100.0 * count(rows[k].Size) / rows[k].Size.Count);
                double low = named.Middles[k] - (0.3 * RowHeight);
                ScottPlot.Plottables.Rectangle bar = plot.Add.Rectangle(filled[k], end, low, low + (0.6 * RowHeight));
                bar.FillColor = colour;
                bar.LineWidth = 0;
                bar.LegendText = name;
                filled[k] = end;
            }
        }

        plot.Axes.SetLimitsX(0, 100);
    }

    private static TableCell[] Data(Survey size, params double[] values) =>
        [size.Game, size.Adjective, $"{size.Players}", .. values.Select(value => TableCell.Exact(value))];
}
