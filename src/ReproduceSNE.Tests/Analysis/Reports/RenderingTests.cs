using PuppeteerSharp;

namespace ReproduceSNE.Tests.Analysis.Reports;

/// <summary>
/// The outputs in the programs that will read them. These tests need pdflatex, pdftotext and Chromium on the PATH.
/// </summary>
[Trait("Needs", "Tools")]
public class RenderingTests : Sandbox
{
    [Fact]
    public void LatexTables_Compile_AloneAndInAPaper()
    {
        Run(ReportTests.AwkwardSweep, "out", "--report").Ok();
        string[] paths = Directory.GetFiles(At("out/tables"), "*.tex");
        string[] tables = [.. paths.Select(path => "out/tables/" + Path.GetFileName(path))];
        Write(
            "paper.tex",
            @"\documentclass{article}\usepackage{booktabs}\begin{document}"
                + string.Concat(tables.Select(table => $@"\input{{{table}}}\clearpage "))
                + @"THE END\end{document}"
        );
        foreach (string file in tables.Append("paper.tex"))
            Execute("pdflatex", "-interaction=nonstopmode", "-halt-on-error", file).Ok();
        string text = Execute("pdftotext", "paper.pdf", "-").Ok().Out;
        Assert.All(["10%", "a&b", "<b>", "a|b", "=1+1", "$(x)", "../x", "[red]*", "THE END"], label =>
            Assert.Contains(label, text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Report_Of50InstancesAnd10Variants_WorksOffline_AndFitsThePage()
    {
        const string Manifest = """
            games: [{ game: minimum-effort, players: 3..7, alpha: 0.05..0.5 step 0.05 }]
            variants: [{ variant: npa-crde, label: <b>npa, population: 10..100 step 10 }]
            stop: { generations: 60 }
            """;
        Run(Manifest, "out", "--report").Ok();
        File.Move(At("out/report.html"), At("alone.html"));
        string chromium = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .First(File.Exists);
        await using IBrowser browser = await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = chromium,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            }
        );
        IPage page = await browser.NewPageAsync();
        List<string> requests = [];
        page.Request += (_, sent) => requests.Add(sent.Request.Url);
        await page.SetViewportAsync(new ViewPortOptions { Width = 1100, Height = 900 });
        await page.GoToAsync(new Uri(At("alone.html")).AbsoluteUri);

        Assert.Single(requests, url => !url.StartsWith("data:", StringComparison.Ordinal));
        Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollHeight"), 900, 1800);
        await page.EvaluateExpressionAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
        Assert.True(
            await page.EvaluateExpressionAsync<bool>(
                "document.images.length > 5 && [...document.images].every(image => image.naturalWidth > 0)"
            )
        );
        Assert.True(await page.EvaluateExpressionAsync<bool>("!document.querySelector('b')"));
        const string Rows = "[...document.querySelectorAll('tbody')].map(body => body.rows.length)";
        Assert.Contains(50, await page.EvaluateExpressionAsync<int[]>(Rows));
        foreach (int width in new[] { 1100, 360 })
        {
            await page.SetViewportAsync(new ViewPortOptions { Width = width, Height = 900 });
            Assert.True(await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        }
    }
}
