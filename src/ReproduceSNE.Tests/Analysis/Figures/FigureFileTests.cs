using System.Text;

namespace ReproduceSNE.Tests.Analysis.Figures;

public class FigureFileTests : Sandbox
{
    [Fact]
    public void AFigureNamedLikeAnothersColumn_KeepsItsFile()
    {
        const string Manifest = """
            games: [{ game: minimum-effort, players: 2 }]
            variants: [a-crde]
            seeds: 1..2
            report: { figures: [{ name: x-column, kind: generations }, { name: x, kind: generations }] }
            """;
        Run(Manifest, "out", "--report").Ok();
        Assert.Contains("/MediaBox [0 0 456 ", Pdf("x-column"), StringComparison.Ordinal);
        Assert.Contains("/MediaBox [0 0 240 ", Pdf("x-column_"), StringComparison.Ordinal);

        string Pdf(string name) => File.ReadAllText(At($"out/figures/{name}.pdf"), Encoding.Latin1);
    }
}
