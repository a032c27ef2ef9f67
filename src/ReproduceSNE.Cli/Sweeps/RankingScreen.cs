using ReproduceSNE.Analysis.Benchmarking;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>A benchmark's ranking, for the terminal.</summary>
internal static class RankingScreen
{
    private const int MaxRows = 12;
    private const int MaxCaveats = 4;

    public static void Add(Screen screen, BenchmarkRanking ranking, string folder)
    {
        RankingTables tables = new(ranking);
        int omitted = screen.ShowsAll ? 0 : Math.Max(0, ranking.Standings.Count - MaxRows);
        screen.Add(BenchmarkReport.Summary(ranking));
        screen.Add();
        screen.AddTable(TableLayout.Formatted(tables.Ranking(ranking.Standings.Count - omitted)), "variant");
        if (omitted > 0)
            screen.Omit(Words.Count(omitted, "variant"));
        screen.Add();
        screen.Add(ranking.Caveats(), "caveat", MaxCaveats);
        screen.Add($"Won, lost and p are over the families. Report: {Path.Combine(folder, "report.html")}");
        screen.AddDetail("the scores by group, size and family", () => tables.ByParts().SelectMany(Terminal.Titled));
    }
}
