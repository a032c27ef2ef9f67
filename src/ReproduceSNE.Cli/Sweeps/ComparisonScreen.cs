using ReproduceSNE.Analysis.Comparisons;

namespace ReproduceSNE.Cli.Sweeps;

/// <summary>A comparison for the terminal: the verdict, the ranking, and what qualifies them.</summary>
internal static class ComparisonScreen
{
    private const int MaxRows = 12;
    private const int MaxFindings = 5;
    private const int MaxWarnings = 5;

    /// <summary>More metrics than this get a line each, and no table.</summary>
    private const int MaxTables = 3;

    public static void Add(Screen screen, Study study)
    {
        IReadOnlyList<Comparison> all = study.Comparisons;
        if (all.Count > MaxTables && !screen.ShowsAll)
        {
            screen.Add(all.Select(Line), "metric");
            screen.Add(all.SelectMany(AssumptionText.Advice).Distinct(), "assumption", MaxWarnings);
            screen.Add(study.AllWarnings.Select(Warning), "warning", MaxWarnings);
        }
        else
        {
            foreach (Comparison comparison in all)
            {
                if (all.Count > 1)
                    screen.Add($"By {comparison.Options.Metric.Name}:");
                ComparisonSummary summary = Add(screen, comparison, MaxRows / all.Count);
                screen.Add(summary.Warnings.Select(Warning), "warning", MaxWarnings);
                if (all.Count > 1)
                    screen.Add();
            }

            screen.Add(study.Warnings.Select(Warning), "warning", MaxWarnings);
        }

        screen.Add(study.Reading);
        screen.AddDetail("the tables of all tests", () => all.SelectMany(Tables));
    }

    /// <summary>The summary's later warnings are left to the caller.</summary>
    public static ComparisonSummary Add(Screen screen, Comparison comparison, int rows = MaxRows)
    {
        ComparisonSummary summary = new(comparison);
        foreach (string warning in summary.EarlyWarnings)
            screen.Add(Warning(warning));
        AddVerdict(screen, summary.Verdict);
        screen.Add(summary.Advice, "assumption");
        screen.Add();
        Table ranking = new RankTable(summary.Ranking).First(screen.ShowsAll ? int.MaxValue : rows);
        screen.AddTable(TableLayout.Formatted(ranking), "variant");
        if (!screen.ShowsAll && summary.Ranking.Variants.Count > rows)
            screen.Omit(Words.Count(summary.Ranking.Variants.Count - rows, "variant"));
        screen.Add();
        screen.Add(summary.Caveats, "caveat", MaxFindings);
        if (comparison.Variants.Count == 2)
            screen.Add(summary.Further(ComparisonText.All(comparison)), "finding", MaxFindings);
        else
            screen.AddDetail("the findings on each pair", () => summary.Further(ComparisonText.All(comparison)));
        return summary;
    }

    /// <summary>A long verdict is broken into lines, since its condition and its result may both be long.</summary>
    public static void AddVerdict(Screen screen, string verdict)
    {
        const int MaxLines = 3;
        List<string> lines = screen.ShowsAll ? [verdict] : Words.Wrap(verdict, Screen.MaxLineLength);
        foreach (string line in lines.Count <= MaxLines ? lines : [verdict])
            screen.Add(line);
    }

    private static string Line(Comparison comparison) =>
        $"{comparison.Options.Metric.Name}: {new ComparisonSummary(comparison).Brief}";

    private static string Warning(string text) => $"Warning: {text}";

    private static IEnumerable<string> Tables(Comparison comparison) =>
        [
            "",
            ComparisonText.Methods(comparison) + " † marks a significant difference.",
            .. ComparisonTables.Of(comparison).SelectMany(Terminal.Titled),
        ];
}
