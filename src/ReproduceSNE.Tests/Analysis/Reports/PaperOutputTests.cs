using System.Text;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Formats.Text;
using ScottPlot;

namespace ReproduceSNE.Tests.Analysis.Reports;

/// <summary>What goes from a result folder into a paper or another tool.</summary>
public class PaperOutputTests : Sandbox
{
    [Fact]
    public void Sweep_GivesIohAnalyzerOurErt_AndAFigureForEachParameter()
    {
        const string Manifest = """
            seeds: 1..12
            sweeps:
              - games: [{ game: minimum-effort, players: 4, alpha: [0.3, 0.5] }]
                variants: [{ variant: pa-crde, p: [20%, 60%] }]
                stop: { evaluations: 2e4 }
              - games: [{ game: minimum-effort, players: 9 }]
                variants: [a-crde]
                stop: { evaluations: 5e7 }
            report: { figures: [{ name: one, kind: generations, players: 9 }] }
            """;
        Run(Manifest, "out", "--report").Ok();
        CsvRow[] rows = [.. CsvFile.Read(At("out/traces.csv"), "neval").Rows];
        ILookup<string, Dictionary<string, string>> runs = Runs()
            .ToLookup(run => $"{run["instance"]},{run["variant"]},{run["players"]}");
        Assert.Contains(runs, cell => cell.DistinctBy(run => run["status"]).Count() == 2);
        Assert.All(rows.GroupBy(row => string.Join(',', row.Cells[2..5])), cell =>
        {
            // As read_pure_csv and get_ERT do: a run that never hits the target is charged the cell's largest count.
            IGrouping<string, CsvRow>[] traces = [.. cell.GroupBy(row => row[5])];
            Assert.Single(traces.Select(trace => string.Join(' ', trace.Select(row => row[0]))).Distinct());
            CsvRow?[] hits = [.. traces.Select(trace => trace.FirstOrDefault(row => Number(row[1]) <= 1e-6))];
            double charged = hits.Sum(hit => hit is null ? cell.Max(row => Number(row[0])) : Number(hit[0]));
            Assert.Equal(runs[cell.Key].Count(run => run["status"] == "reached"), hits.Count(hit => hit is not null));
            Assert.InRange(charged / runs[cell.Key].Sum(run => Number(run["evaluations"])), 1, 1.02);
        });

        Dictionary<string, string>[] first = [.. runs.First()];
        double ert = first.Sum(run => Number(run["evaluations"])) / first.Count(run => run["status"] == "reached");
        Assert.Contains($"alpha=0.3,0.2,{ert}", Read("out/figures/effect-variant-p.csv"), StringComparison.Ordinal);
        Assert.Contains($"p=20%,0.3,{ert}", Read("out/figures/effect-game-alpha.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void Pdf_IsSmall_AndTheSameEachTime()
    {
        byte[][] files = Array.ConvertAll(["one", "two"], folder =>
        {
            Sne("compare", Fixture("other-tools/wide.csv"), "--out", At(folder)).Ok();
            return File.ReadAllBytes(At($"{folder}/figures/compare-bayes.pdf"));
        });
        Assert.Equal(files[0], files[1]);
        Assert.InRange(files[0].Length, 5_000, 40_000);
        Assert.DoesNotContain("Date", Encoding.Latin1.GetString(files[0]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TwelveSeries_DifferInColour_AndInGrey(bool markers)
    {
        using Plot plot = Style.NewPlot();
        foreach (int series in Enumerable.Range(0, 12))
            plot.AddSeries(series, $"v{series}", [1, 2, 3], [series, series + 1, series], markers);
        LegendItem[] items = plot.Legend.GetItems();
        Assert.Equal(12, items.DistinctBy(item => item.LineColor.ARGB).Count());
        IEnumerable<(string, MarkerShape)> looksInGrey = items.Select(item =>
            (item.LinePattern.Name, item.MarkerSize > 0 ? item.MarkerShape : MarkerShape.None)
        );
        Assert.Equal(12, looksInGrey.Distinct().Count());
    }

    [Theory]
    [InlineData("evaluations")]
    [InlineData("distance")]
    public void CellWithoutASuccess_IsNeverBold(string metric)
    {
        string rows = string.Concat(Enumerable.Range(1, 6).Select(k => $"near,budget,9,{k}\nfar,budget,9,{k + 10}\n"));
        string file = Write("r.csv", "variant,status,evaluations,distance\n" + rows);
        Sne("compare", file, "--metric", metric, "--out", At("out")).Ok();
        Assert.Contains("†", Read("out/tables/compare-medians.md").Split('\n')[^2], StringComparison.Ordinal);
        Assert.All(Directory.GetFiles(At("out/tables"), "*.tex"), path =>
            Assert.DoesNotContain(@"\textbf", File.ReadAllText(path), StringComparison.Ordinal)
        );
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
