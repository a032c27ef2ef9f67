using System.Text.RegularExpressions;

namespace ReproduceSNE.Tests.Analysis.Reports;

/// <summary>What a reader sees of a report before opening any fold.</summary>
public class OpeningTests : Sandbox
{
    private const string Games = "games: [nessah-tian-1, { game: minimum-effort, players: [3, 4] }]\nseeds: 1..6\n";

    [Theory]
    [InlineData("variants: [a-crde, npa-crde, { variant: pa-crde, p: 50% }]", "Against ")]
    [InlineData("variants: [npa-crde]", "**npa-crde reached the target in 18 of 18 runs.**")]
    public void Sweep_OpensWithSubjectVerdictTableAndFigure_AndSaysNothingTwice(string variants, string verdict)
    {
        Run(Games + variants + "\nreport: { title: My title }", "out", "--report").Ok();
        string report = Read("out/report.md");
        Assert.StartsWith("# My title\n\nVariants: ", report, StringComparison.Ordinal);
        Assert.Contains(verdict, AssertOpening(report), StringComparison.Ordinal);
        Assert.All(["success", "evaluations"], name => Assert.True(File.Exists(At($"out/tables/{name}.csv"))));
    }

    [Theory]
    [InlineData("wide.csv")]
    [InlineData("wide-accuracy.csv")]
    [InlineData("indicators.csv")]
    public void Comparison_OpensInTheSameWay(string file)
    {
        Sne("compare", Fixture($"other-tools/{file}"), "--out", At("out")).Ok();
        AssertOpening(Read("out/report.md"));
    }

    [Theory]
    [InlineData("0.{0}", "1.{0}")]
    [InlineData("1e-{0}", "0")]
    [InlineData("-{0}e99", "1e300")]
    [InlineData("5", "5")]
    [InlineData("1000000.000000{0}", "1000000")]
    public void ComparisonOnOneInstance_HasAFigureOfItsMetric(string a, string b)
    {
        string pattern = $"a,{{0}},{a}\nb,{{0}},{b}\n";
        IEnumerable<string> rows = Enumerable.Range(1, 8).Select(seed => pattern.Replace("{0}", $"{seed}"));
        Sne("compare", Write("r.csv", "variant,seed,error\n" + string.Concat(rows)), "--out", At("out")).Ok();
        Assert.Contains("(figures/compare-runs.png)", AssertOpening(Read("out/report.md")), StringComparison.Ordinal);
    }

    [Fact]
    public void Benchmark_OpensInTheSameWay()
    {
        Sne("benchmark", "--quick", "--out", At("out")).Ok();
        AssertOpening(Read("out/report.md"));
    }

    /// <summary>Gives the opening.</summary>
    private static string AssertOpening(string report)
    {
        string opening = report.Split("<details>")[0];
        IEnumerable<string> kinds = Regex.Matches(opening, @"(?m)^(\*\*|\| --- |!\[)").Select(match => match.Value);
        Assert.Equal(["**", "| --- ", "!["], kinds);
        IEnumerable<string> paragraphs = report
            .Split("\n\n")
            .Where(paragraph => paragraph.Length > 40 && !paragraph.StartsWith("As for '", StringComparison.Ordinal));
        Assert.DoesNotContain(paragraphs.CountBy(paragraph => paragraph), entry => entry.Value > 1);
        return opening;
    }
}
