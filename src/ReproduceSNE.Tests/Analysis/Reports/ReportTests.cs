using System.Text.Json.Nodes;
using System.Xml.Linq;
using ReproduceSNE.Analysis.Figures;
using ReproduceSNE.Analysis.Tables;

namespace ReproduceSNE.Tests.Analysis.Reports;

public class ReportTests : Sandbox
{
    internal static readonly string[] Labels =
    [
        "de_a",
        "10%",
        "a&b",
        "<b>",
        "a|b",
        "=1+1",
        "$(x)",
        "../x",
        "[red]*",
        "\\input{x}#^~",
        "Gaskó α 汉",
    ];

    internal static string AwkwardSweep =>
        "name: <i>../x\ngames: [{ game: minimum-effort, players: [3, 4], label: ../$(g)_ }]\nseeds: 1..6\nvariants:\n"
        + string.Concat(
            Labels.Select((label, k) => $"  - {{ variant: npa-crde, label: '{label}', population: {10 + (8 * k)} }}\n")
        );

    [Fact]
    public void Labels_StayText_InEveryOutput()
    {
        Run(AwkwardSweep, "out", "--report").Ok();
        Assert.Equal(Labels, Runs().Select(run => run["variant"]).Distinct());
        Assert.Contains(",'=1+1,", Read("out/runs.csv"), StringComparison.Ordinal);
        Assert.Contains(
            @"| de\_a | 10% | a&amp;b | &lt;b> | a\|b | =1+1 | \$(x) | ../x | \[red\]\* |",
            Read("out/tables/success.md"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            @"de\_a & 10\% & a\&b & $<$b$>$ & a$|$b & =1+1 & {\char36}(x)",
            Read("out/tables/success.tex"),
            StringComparison.Ordinal
        );
        Assert.DoesNotMatch("<[bi]>", Read("out/report.html"));
        string compared = Sne("compare", At("out")).Ok().Out;
        Assert.All(Labels, label => Assert.Contains(label, compared, StringComparison.Ordinal));
        Assert.Equal([At("m.yaml"), At("out")], Directory.GetFileSystemEntries(Root).Order());
        string[] figures = Directory.GetFiles(At("out/figures"));
        Assert.All(figures, path => Assert.Matches(@"^[\w-]+\.(png|svg|pdf|csv)$", Path.GetFileName(path)));
        XDocument svg = XDocument.Load(At("out/figures/convergence-g-3.svg"));
        Assert.Contains("<b>", svg.Descendants().Select(element => element.Value.Trim()));
    }

    [Theory]
    [InlineData("[2, 8]", "1..10", "reproduced")]
    [InlineData("[2]", "1..10", "undecided")]
    [InlineData("[8]", "1..2", "undecided")]
    public void Cheapest_IsAboutTheVariantNamedFirst_AndNeedsSeeds(string players, string seeds, string verdict)
    {
        string manifest =
            $"games: [{{ game: minimum-effort, players: {players} }}]\nseeds: {seeds}\nvariants: [a-crde, pa-crde]\n"
            + "report: { claims: [{ claim: c, rule: cheapest, variants: [pa-crde, a-crde] }] }";
        Assert.StartsWith(verdict, Run(manifest, "out", "--report").Ok().Out, StringComparison.Ordinal);
    }

    [Fact]
    public void ResultFolder_HasEveryPart()
    {
        Run(ReproduceSNE.Tests.Experiments.Running.RunTests.Sweep, "out", "--report").Ok();
        Assert.All(Directory.GetFiles(At("out/tables")).GroupBy(Path.GetFileNameWithoutExtension), table =>
            Assert.Equal([".csv", ".md", ".tex"], table.Select(Path.GetExtension).Order())
        );
        Assert.All(Directory.GetFiles(At("out/figures"), "*.csv"), data =>
            Assert.All([".pdf", "-column.pdf", ".png", ".svg"], ending => Assert.True(File.Exists(data[..^4] + ending)))
        );
        JsonNode provenance = JsonNode.Parse(Read("out/provenance.json"))!;
        string[] keys = ["version", "commit", "runtime", "processor", "engine"];
        Assert.All(keys, key => Assert.NotEmpty((string)provenance[key]!));
        Assert.Equal(50, (int)provenance["manifest"]!["cells"]![0]!["variant"]!["settings"]!["population"]!);

        string[][] traces = [.. Read("out/traces.csv").Trim().Split('\n').Select(line => line.Split(','))];
        Assert.Equal(["neval", "fval", "fname", "algname", "dim", "run"], traces[0]);
        IGrouping<string, string[]>[] runs = [.. traces.Skip(1).GroupBy(row => string.Join(',', row[2..]))];
        Assert.Equal(76, runs.Length);
        Assert.All(runs.Zip(Runs()).Where(pair => pair.Second["distance"] == "0"), pair =>
            Assert.Equal("0", pair.First.Last()[1])
        );
    }

    [Fact]
    public void ReportOfClaims_OpensWithVerdicts_ThenTheTableAndFigureBesideThePaper()
    {
        const string Header = "game,players,variant,runs,distance,deviation,cpu_seconds\n";
        Write("paper.csv", Header + "minimum-effort,5,a-crde,10,0,0,4\n");
        string manifest = """
            games: [{ game: minimum-effort, players: [3, 5] }]
            variants: [a-crde]
            seeds: 1..20
            report:
              published: paper.csv
              claims: [{ claim: fits, rule: published-sample }, { claim: grows, rule: exponential-cost }]
              tables: [{ name: success, measure: success }, { name: distance, measure: distance }]
              figures: [{ name: spread, kind: published, players: 5 }]
            """;
        Run(manifest, "out", "--report").Ok();
        string[] parts =
        [
            "Variants: a-crde.",
            "2 claims: 1 reproduced, 1 reproduced by construction.",
            "**reproduced**: fits",
            "(paper: 0 ± 0)",
            "spread.png",
            "<details>",
            "### Success",
        ];
        int[] places = [.. parts.Select(part => Read("out/report.md").IndexOf(part, StringComparison.Ordinal))];
        Assert.InRange(places[0], 0, 20);
        Assert.Equal(places.Order(), places);
    }

    [Fact]
    public void Convergence_EndsWithEachVariantsRuns_AtTheirTrueDistances()
    {
        const string Manifest = """
            games: [{ game: interior-effort, players: 6 }]
            variants: [a-crde]
            seeds: 1..5
            stop: { evaluations: [2e4, 1e5] }
            """;
        Run(Manifest, "out", "--report").Ok();
        string[] lines = Read("out/figures/convergence-interior-effort-6.csv").Trim().Split('\n');
        string[][] rows = [.. lines.Select(line => line.Split(','))];
        foreach (IGrouping<string, Dictionary<string, string>> cell in Runs().GroupBy(run => run["variant"]))
        {
            Dictionary<string, string> last = rows[0].Zip(rows.Last(row => row[0] == cell.Key)).ToDictionary();
            Assert.Equal(cell.First()["evaluations"], last["evaluations"]);
            Assert.Equal(cell.Select(run => run["distance"]).OrderBy(double.Parse).ElementAt(2), last["median"]);
        }
    }

    [Fact]
    public void ZeroOnALogAxis_IsDrawnOnALabelledFloor()
    {
        LogScale scale = new([0, 0.5, 20]);
        using ScottPlot.Plot plot = new();
        scale.Apply(plot, plot.Axes.Left);
        plot.RenderInMemory(400, 300);
        Assert.InRange(scale.Position(0), plot.Axes.Left.Min, scale.Position(0.1) - 0.1);
        Assert.Equal("0", plot.Axes.Left.TickGenerator.Ticks.Single(tick => tick.Position == scale.Position(0)).Label);
    }

    [Fact]
    public void FigureFont_DoesNotComeFromTheSystem()
    {
        Assert.Equal("Inter", FigureFont.For("Evaluations ± α"));
        Assert.Equal("Inter", ScottPlot.Fonts.GetTypeface(ScottPlot.Fonts.Default, false, false).FamilyName);
    }

    [Fact]
    public void Table_InEachFormat()
    {
        Table table = new(
            "t",
            "T",
            "Cost in %.",
            ["n", "x_1"],
            [
                [
                    "5",
                    new("1.5", 1.4999)
                    {
                        IsBest = true,
                        IsSignificant = true,
                        Published = "2 ± 1",
                    },
                ],
            ]
        );
        Assert.Equal("n,x_1,x_1 (paper)\n5,1.4999,2 ± 1\n", Text(CsvTable.Write));
        Assert.Equal(
            "### T\n\nCost in %.\n\n| n | x\\_1 |\n| --- | ---: |\n| 5 | **1.5** † (paper: 2 ± 1) |\n",
            Text(MarkdownTable.Write)
        );
        Assert.Contains(
            @"\textbf{1.5}$^\dagger$\\\textit{(2 $\pm$ 1)}",
            Text(LatexTable.Write),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "<strong>1.5</strong><sup>†</sup><small>paper: 2 &#177; 1</small>",
            Text(HtmlTable.Write),
            StringComparison.Ordinal
        );

        string Text(Action<Table, TextWriter> write)
        {
            using StringWriter writer = new() { NewLine = "\n" };
            write(table, writer);
            return writer.ToString();
        }
    }
}
