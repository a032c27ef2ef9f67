using System.Text;
using System.Xml.Linq;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Analysis.Tables;
using ScottPlot;

namespace ReproduceSNE.Tests.Analysis.Figures;

public class LayoutTests
{
    private const string LongName = "NelderMead_adaptive_restart_simplex_with_a_name_that_goes_on_and_on";

    [Theory]
    [InlineData(2, 1, 2)]
    [InlineData(7, 8, 1)]
    [InlineData(20, 20, 1)]
    public void EveryVariant_HasItsBand_AndAtMostTwoShareAPlot(int variants, int plots, int mostBands)
    {
        using Chart chart = new(FigureSize.Column, "");
        List<Plot> drawn = [];
        (Lines(variants) with { SetAxes = drawn.Add }).Draw(chart);
        int[] bands = [.. drawn.Select(plot => plot.GetPlottables<ScottPlot.Plottables.Polygon>().Count())];
        Assert.Equal((plots, variants, mostBands), (bands.Length, bands.Sum(), bands.Max()));
    }

    [Fact]
    public void Caption_SaysHowManyVariantsHaveAPanel() =>
        Assert.Contains("24 of the 30 variants", Lines(30).Note, StringComparison.Ordinal);

    [Theory]
    [InlineData(2, 1)]
    [InlineData(7, 2)]
    [InlineData(20, 1)]
    public void InAColumn_TextHasSevenPoints_StaysInside_AndTellsLongNamesApart(int variants, int timesNamed)
    {
        using Chart chart = new(FigureSize.Column, $"A title that is too long for a line, about {LongName}");
        Lines(variants).Draw(chart);
        XElement[] texts =
        [
            .. XDocument.Parse(ChartFormats.Svg(chart)).Descendants().Where(node => node.Name.LocalName == "text"),
        ];
        Assert.All(texts, text => Assert.True((float)text.Attribute("font-size")! * FigureSize.PointsPerPixel >= 7));
        foreach (string end in Enumerable.Range(0, variants).Select(variant => $"#{variant:00}"))
            Assert.Equal(timesNamed, texts.Count(text => text.Value.Contains(end, StringComparison.Ordinal)));

        // Turned text has a matrix.
        foreach (XElement text in texts.Where(text => !Transform(text).Contains("matrix", StringComparison.Ordinal)))
        {
            float left = Numbers(Transform(text))[0] + Numbers((string)text.Attribute("x")!)[0];
            float width = FigureText.Width(text.Value.Trim(), (float)text.Attribute("font-size")!);
            Assert.InRange(left, 0, FigureSize.Column.Width - width);
        }

        static string Transform(XElement text) => (string?)text.Attribute("transform") ?? "translate(0 0)";

        static float[] Numbers(string list) =>
            [
                .. list.Split(["translate(", ")", ",", " "], StringSplitOptions.RemoveEmptyEntries)
                    .Select(number => float.Parse(number, CultureInfo.InvariantCulture)),
            ];
    }

    [Fact]
    public void Figure_HasAPdfForAPage_AndOneForAColumn()
    {
        Figure figure = new("Title", "", Table.Data("name", ["x"], []), Lines(2).Draw);
        Assert.Contains("/MediaBox [0 0 456 ", Content("figures/name.pdf"), StringComparison.Ordinal);
        Assert.Contains("/MediaBox [0 0 240 ", Content("figures/name-column.pdf"), StringComparison.Ordinal);

        string Content(string path)
        {
            using MemoryStream bytes = new();
            figure.Files.Single(file => file.Path == path).Write(bytes);
            return Encoding.Latin1.GetString(bytes.ToArray());
        }
    }

    [Theory]
    [InlineData("short", 100, "short")]
    [InlineData("two words", 50, "two\nwords")]
    [InlineData("snake_case", 50, "snake_\ncase")]
    [InlineData("a b c d e f g h last", 34, "a b c\nd e f\ng h\nlast")]
    [InlineData("first again again again last", 38, "first\nagain\nagain\n… last")]
    [InlineData("e\u0301e\u0301", 1, "e\u0301\ne\u0301")]
    public void Text_BreaksWhereAReaderWould_AndKeepsItsEnd(string text, float width, string wrapped) =>
        Assert.Equal(wrapped, FigureText.Wrap(text, width));

    [Fact]
    public void LogAxis_SkipsTheEmptyDecades_AboveRoundOff()
    {
        LogScale scale = new([3e-16, 0.5, 8]);
        Assert.InRange(scale.Position(3e-16), -2, -1.1);
        Assert.Contains("< 1e-11", scale.Note, StringComparison.Ordinal);
    }

    private static LineChart Lines(int variants)
    {
        LogScale scale = new([0, 1, 1e9]);
        IEnumerable<LineSeries> all =
            from k in Enumerable.Range(0, variants)
            let line = new Coordinates[] { new(0, 9), new(9, k / 4.0) }
            select new LineSeries(k, $"{LongName} #{k:00}", line, [.. line, new(9, 9)]);
        return new LineChart("Evaluations", "Distance", [.. all], plot =>
        {
            scale.Apply(plot, plot.Axes.Bottom);
            scale.Apply(plot, plot.Axes.Left);
        });
    }
}
