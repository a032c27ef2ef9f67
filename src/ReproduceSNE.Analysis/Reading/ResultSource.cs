using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Importing;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Analysis.Reading;

/// <summary>The runs of a result folder or a CSV file.</summary>
/// <param name="Name">Short, and unlike the other sources' names.</param>
/// <param name="Reading">Which column is what.</param>
/// <param name="Warnings">What is doubtful about that.</param>
/// <param name="Groups">Empty if nothing is selected.</param>
internal sealed record ResultSource(
    string Name,
    string Reading,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<RunGroup> Groups
)
{
    private const int ManyRows = 300_000;

    /// <summary>As the user gave it.</summary>
    public string Path { get; init; } = "";

    /// <summary>What was guessed in reading it.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    public string? StatusName { get; init; }

    /// <summary>Columns that flags name, and that it does not have.</summary>
    public IReadOnlyList<string> Absent { get; init; } = [];

    /// <summary>What its labels stand for, if it is a folder with a store.</summary>
    public Plan? Plan { get; init; }

    /// <summary>What its format says, if it is no plain table.</summary>
    public ImportedTable? Imported { get; init; }

    public static ResultSource[] ReadAll(IReadOnlyList<string> paths, ReadOptions options)
    {
        string[] names = [.. paths.Select(ShortName)];
        bool areDistinct = names.Distinct(Labels.Comparer).Count() == names.Length;
        return [.. paths.SelectMany((path, k) => ReadOne(path, areDistinct ? names[k] : path))];

        ResultSource[] ReadOne(string path, string name) =>
            ImportedSources.Read(path, name, options, isAlone: paths.Count == 1)
            ?? [Read(path, name, options, isAlone: paths.Count == 1) with { Path = path }];
    }

    /// <summary>For runs that were read from a table of our own making, whose lines mean nothing to the user.</summary>
    public ResultSource WithoutLines()
    {
        foreach (Observation[] runs in Groups.Select(group => group.Runs))
        {
            for (int k = 0; k < runs.Length; k++)
                runs[k] = runs[k] with { Line = 0 };
        }

        return this;
    }

    /// <summary>A table in memory, read as its CSV file would be.</summary>
    public static ResultSource Of(Table table, ReadOptions options) =>
        ResultTable.Read(AsFile(table, table.Name), options, table.Name, isAlone: true) with { Path = table.Name };

    private static string ShortName(string path)
    {
        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        if (entry is FileInfo { Name: "runs.csv", Directory: { } folder })
            return Labels.Clean(folder.Name);
        return Labels.Clean(entry is FileInfo ? System.IO.Path.GetFileNameWithoutExtension(path) : entry.Name);
    }

    // A folder is read as its runs.csv would be. One without a store, such as a committed one, has only that.
    private static ResultSource Read(string path, string name, ReadOptions options, bool isAlone)
    {
        if (!Directory.Exists(path))
            return ReadFile(path);
        RunStore store = new(path);
        if (!store.HasPlan && System.IO.Path.Combine(path, "runs.csv") is var table && File.Exists(table))
            return ReadFile(table);

        Results results = Results.Of(store);
        if (results.Plan.Solves())
            throw new Location(path).Error("a sweep of 'solve' has no variants to compare; use 'sne report'");
        ResultSource source = new(name, "no runs", [], []);
        if (results.Missing < results.Total)
            source = ResultTable.Read(AsFile(RunTables.Runs(results), path), options, name, isAlone).WithoutLines();

        string[] partial = results.Missing > 0
            ? [$"{path} is a partial sweep: {results.Missing} of {results.Total} runs are missing."]
            : [];
        var scoring = SweepWarnings.OfInconsistentGames(results).Concat(SweepWarnings.OfFirstMembers(results));
        return source with { Plan = results.Plan, Warnings = [.. partial, .. scoring, .. source.Warnings] };

        ResultSource ReadFile(string file)
        {
            ResultSource read = ResultTable.Read(Load(file, options), options, name, isAlone);
            ReturnMemory(read.Groups.Sum(group => group.Runs.Length));
            return read;
        }
    }

    private static CsvFile Load(string path, ReadOptions options)
    {
        CsvFile file = CsvFile.Read(path, cell => ResultTable.IsKnownName(cell, options));
        ReturnMemory(file.Rows.Count);
        return file;
    }

    // A file's text, its table and its runs are each large. The collector would keep the room of all
    // three while there is memory to spare.
    private static void ReturnMemory(int rows)
    {
        if (rows >= ManyRows)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private static CsvFile AsFile(Table table, string name)
    {
        using MemoryStream bytes = new();
        using (StreamWriter writer = new(bytes, leaveOpen: true))
            CsvTable.Write(table, writer);
        return CsvFile.Parse(name, new(bytes.GetBuffer(), 0, (int)bytes.Length), ColumnNames.IsRole);
    }
}
