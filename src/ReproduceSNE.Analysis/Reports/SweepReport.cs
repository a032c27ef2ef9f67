using ReproduceSNE.Analysis.Claims;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>
/// Everything in a result folder but the store. The report opens with its subject, the verdict, one table and one
/// figure, and folds the rest.
/// </summary>
internal sealed class SweepReport
{
    private readonly Results results;
    private readonly SweepAnswer answer;
    private readonly ComparisonBlocks? compared;
    private readonly (string Verdict, Table Table)? successes;

    /// <summary>What is not placed yet, each in the order in which it may open the report.</summary>
    private readonly List<Block> tables;
    private readonly List<Block> figures;

    private readonly Table[] repeatedTables;

    private SweepReport(Results results, ProofStore proofs)
    {
        this.results = results;
        IReadOnlyList<TableSpec> named = results.Plan.Report.Tables;
        TableSpec[] wanted = [.. named.Count > 0 ? named : MeasureTables.Defaults(results)];
        Task<Table[]> tabulating = Task.Run(() =>
            Array.ConvertAll(wanted, table => MeasureTables.Of(table, results, proofs))
        );
        answer = new(results);
        compared = answer.Comparison is { } comparison ? new(comparison) : null;
        successes = compared is null && !HasClaims ? answer.Successes() : null;

        SweepFigures drawn = new(results);
        Block[] ofComparison = [.. compared?.Figures ?? []];
        figures = HasClaims
            ? [.. drawn.Published(), .. drawn.Others(), .. ofComparison]
            : [.. ofComparison, .. drawn.Published(), .. drawn.Others()];

        HashSet<string> seen = [];
        ILookup<bool, Table> isRepeated = wanted
            .Zip(tabulating.GetAwaiter().GetResult())
            .ToLookup(entry => IsRepeated(entry.First) || !seen.Add(Content(entry.Second)), entry => entry.Second);
        repeatedTables = [.. isRepeated[true]];
        tables = [.. isRepeated[false].OrderByDescending(HasPublishedFigures).Select(table => new TableBlock(table))];
    }

    private bool HasClaims => results.Plan.Report.Claims.Count > 0;

    /// <summary>Writes the files that need no analysis: runs.csv, logged.csv and provenance.json.</summary>
    public static OutputFolder WriteRuns(Results results, string folder)
    {
        OutputFolder output = new(folder, "store/outputs.txt");
        output.WriteData(RunTables.Runs(results));
        if (LoggedTable.Of(results) is { } logged)
            output.WriteData(logged);
        output.WriteText("provenance.json", writer => writer.WriteLine(Json.Text(Provenance.ToJson(results))));
        return output;
    }

    public static SweepAnswer Write(Results results, RunStore store)
    {
        OutputFolder output = WriteRuns(results, store.Folder);
        output.WriteData(RunTables.Answers(results));
        output.WriteData(TraceTable.Of(results.Cells));
        SweepReport report = new(results, new ProofStore(store));
        output.WriteReport(new Document(results.Plan.Report.Title ?? results.Plan.Name, report.Blocks()));
        return report.answer;
    }

    private static bool HasPublishedFigures(Table table) =>
        table.Rows.Any(row => row.Any(cell => cell.Published is not null));

    private static string Content(Table table)
    {
        using StringWriter text = new(CultureInfo.InvariantCulture);
        CsvTable.Write(table, text);
        return text.ToString();
    }

    /// <summary>Removes the first block of a kind, if there is one.</summary>
    private static Block[] TakeFirst<T>(List<Block> blocks)
        where T : Block
    {
        Block[] first = [.. blocks.OfType<T>().Take(1)];
        blocks.RemoveAll(block => first.Contains(block, ReferenceEqualityComparer.Instance));
        return first;
    }

    /// <summary>Whether the tables of the comparison, or that of the successes, hold all of this one.</summary>
    private bool IsRepeated(TableSpec table) =>
        table.Measures switch
        {
            [Measure.Success] => compared is not null || successes is not null,
            [Measure.Evaluations] => compared is not null,
            _ => false,
        };

    private Block[] Blocks()
    {
        Block[] description = results.Plan.Report.Description is { } text ? [new Paragraph(text.Trim())] : [];
        Block[] opening = [.. VerdictAndTable(), .. TakeFirst<FigureBlock>(figures)];
        Block[] tests = compared is null ? [] : [.. HasClaims ? compared.Answer() : [], .. compared.Tables()];
        ILookup<bool, Block> isPublished = tables.ToLookup(block => HasPublishedFigures(((TableBlock)block).Table));

        // Figures of one kind share their caption.
        IEnumerable<Block> byKind = figures
            .GroupBy(block => (block as FigureBlock)?.Figure.Caption)
            .SelectMany(kind => kind);
        return
        [
            .. description,
            new Paragraph(SweepSubject.Of(results.Plan)),
            .. ComparisonBlocks.Warnings(answer.Warnings),
            .. opening,
            new Details("How each claim was tested", HasClaims ? [new Paragraph(ClaimJudge.Method), .. Checks()] : []),
            new Details("More results beside the published ones", [.. isPublished[true]]),
            new Details(HasClaims ? "Which variant is better" : "Tests on each instance and across them", tests),
            new Details("More tables", [.. isPublished[false], new TableFiles(repeatedTables)]),
            new Details("More figures", [.. byKind]),
            Provenance.Section(results),
        ];
    }

    private IEnumerable<Block> VerdictAndTable()
    {
        if (HasClaims)
        {
            Headline tally = new(ClaimResult.Tally(answer.Claims));
            Block[] sampling = answer.Claims.Any(claim => claim.Seen is not null)
                ? [new Paragraph(ClaimJudge.Sampling)]
                : [];
            return [tally, .. sampling, new Verdicts(answer.Claims), .. TakeFirst<TableBlock>(tables)];
        }

        if (compared is not null)
            return compared.Answer();
        return successes is var (verdict, table)
            ? [new Headline(verdict), new TableBlock(table)]
            : TakeFirst<TableBlock>(tables);
    }

    private IEnumerable<Block> Checks() =>
        from claim in answer.Claims.Index()
        where claim.Item.Checks.Count > 0
        select new TableBlock(ClaimText.Checks(claim.Item, claim.Index + 1));
}
