using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Parametric;
using ScottPlot;

namespace ReproduceSNE.Analysis.Regions;

/// <summary>The page of <c>solve --over</c>: the game, the answer, and the regions as a table and a picture.</summary>
internal static class RegionPage
{
    private static readonly (bool? Exists, string Label, Color Colour)[] Kinds =
    [
        (true, "Equilibria exist", Style.Colour(1)),
        (false, "None", Style.Colour(2)),
        (null, "Undecided", Style.Colour(10)),
    ];

    /// <summary>Writes the page with its table and figure, and gives its path.</summary>
    public static string Write(string folder, GameDescription about, RegionText text, RegionMap map)
    {
        AnswerPage page = new(folder, about, new ProfileText(about.Game), text.Text());
        page.OpenWith(text.Table);
        page.Add(new FigureBlock(Draw(text, map)));
        return page.Write();
    }

    private static Figure Draw(RegionText text, RegionMap map)
    {
        string caption =
            $"A line is a region of values of {text.Name} that have the same answer. "
            + "A filled end belongs to its region, and a hollow one does not.";
        return new Figure($"{text.Equilibria} by {text.Name}", caption, Data(map), chart => Fill(chart, text, map));
    }

    private static void Fill(Chart chart, RegionText text, RegionMap map)
    {
        Plot plot = map.IsEnumerated ? chart.AddPlot(text.Name, "Number") : chart.AddPlot(text.Name, "", 200);
        int most = map.Regions.Max(region => region.Existence.Count) ?? 1;
        double unit = Math.Max(most, 1);
        foreach ((bool? exists, string label, Color colour) in Kinds)
        {
            var regions = map.Regions.Where(region => region.Existence.Exists == exists).ToList();
            if (regions.Count > 0)
                plot.Legend.ManualItems.Add(new LegendItem { LabelText = label, LineColor = colour, LineWidth = 4 });
            foreach ((Stretch stretch, Existence known) in regions)
                plot.AddSegment(Value(stretch.From), Height(known), Value(stretch.To), Height(known), 4, colour);
        }

        // Closed ends are drawn last, so that an open one at nearly the same place does not hide them.
        var ends = map.Regions.SelectMany(region => new[]
        {
            (Cut: region.Stretch.From, IsOpen: region.Stretch.IsFromOpen, region.Existence),
            (Cut: region.Stretch.To, IsOpen: region.Stretch.IsToOpen, region.Existence),
        });
        foreach ((Cut cut, bool isOpen, Existence known) in ends.OrderBy(end => !end.IsOpen))
        {
            Color colour = Array.Find(Kinds, kind => kind.Exists == known.Exists).Colour;
            plot.AddPoints("", [Value(cut)], [Height(known)], colour, MarkerShape.FilledCircle, 11);
            if (isOpen)
                plot.AddPoints("", [Value(cut)], [Height(known)], Colors.White, MarkerShape.FilledCircle, 7);
        }

        plot.Axes.Bottom.TickGenerator = EndTicks([.. ends.Select(end => end.Cut)]);
        plot.Axes.Left.TickGenerator = HeightTicks();
        plot.Axes.Margins(0.04, 0.1);
        double lowest = map.Regions.Min(region => Math.Min(Height(region.Existence), 0));
        plot.Axes.SetLimitsY(lowest - (0.1 * unit), 1.1 * unit);

        // What has no count lies on a line of its own, below the counts.
        double Height(Existence known) =>
            (known.Exists, known.Count) switch
            {
                (_, { } count) => count,
                (null, _) => map.IsEnumerated ? -0.2 * unit : 0.5,
                (true, _) => map.IsEnumerated ? -0.1 * unit : 1,
                _ => 0,
            };

        SpacedTicks HeightTicks() =>
            new(
                from known in map.Regions.Select(region => region.Existence).OrderBy(Height)
                select Tick.Major(Height(known), RegionText.Verdict(known))
            );
    }

    // The two ends of the range come first, so that they keep their labels.
    private static SpacedTicks EndTicks(Cut[] ends) =>
        new(
            from end in ends.Prepend(ends[^1]).Prepend(ends[0])
            select Tick.Major(Value(end), RegionText.Number(end.Number, digits: 3, maxLength: 6))
        );

    private static double Value(Cut cut) => cut.Number.ToDouble();

    private static Table Data(RegionMap map) =>
        Table.Data(
            "regions",
            ["from", "to", "from_open", "to_open", "exists", "count"],
            map.Regions.Select(region => new TableCell[]
            {
                TableCell.Exact(Value(region.Stretch.From)),
                TableCell.Exact(Value(region.Stretch.To)),
                Flag(region.Stretch.IsFromOpen),
                Flag(region.Stretch.IsToOpen),
                Flag(region.Existence.Exists),
                TableCell.Exact(region.Existence.Count),
            })
        );

    private static string Flag(bool? value) => value is { } known ? (known ? "true" : "false") : "";
}
