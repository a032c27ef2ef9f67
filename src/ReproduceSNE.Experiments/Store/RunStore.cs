using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ReproduceSNE.Formats;
using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Experiments.Store;

/// <summary>
/// The <c>store</c> of a result folder: its format, the latest plan, and logs of runs that only ever grow.
/// </summary>
internal sealed class RunStore
{
    /// <summary>
    /// The newest format. Each only adds to the one before, which is read as it is, and its number keeps earlier
    /// releases from misreading the additions. Format 3 adds runs that are scored on their recommendation, and sweeps
    /// of solve.
    /// </summary>
    public const int Format = 3;

    /// <summary>The format of a store without such runs, which 0.2.0 can therefore still use.</summary>
    private const int FormatOfPlainRuns = 2;

    private const string FormatFile = "format.json";
    private const string PlanFile = "plan.json";
    private const string LogEnding = ".runs";
    private const string OriginEnding = ".origin";

    /// <summary>Reads only. A newer format is refused before anything is touched.</summary>
    public RunStore(string folder)
    {
        Folder = folder;
        if (File.Exists(folder))
            throw new Location(folder).Error("this is a file, not a result folder");
        if (Read(FormatFile, StoreJson.Default.StoreFormat) is { Format: > Format and int found })
        {
            throw new Location(PathOf(FormatFile)).Error(
                $"the store has format {found}, and this version of sne reads up to format {Format}; "
                    + "use a newer sne, or another folder"
            );
        }
    }

    public string Folder { get; }

    /// <summary>Whether there is a plan.json, whole or not.</summary>
    public bool HasPlan => Has(PlanFile);

    private bool FormatIsDamaged =>
        Has(FormatFile) && Read(FormatFile, StoreJson.Default.StoreFormat) is not { Format: > 0 };

    /// <summary>The earliest format that can hold the runs of a plan.</summary>
    public static int FormatFor(Plan plan) =>
        plan.ScoresRecommendations() || plan.Solves() ? Format : FormatOfPlainRuns;

    public string PathOf(string name) => Path.Combine(Folder, "store", name);

    public Plan ReadPlan()
    {
        if (FormatIsDamaged)
            throw Damaged(FormatFile);
        if (TryReadPlan() is { } plan)
            return plan;
        if (HasPlan || Files(LogEnding).Length > 0)
            throw Damaged(PlanFile);
        throw new Location(Folder).Error(
            Directory.Exists(Folder)
                ? "this folder has no run store; make one with 'sne run MANIFEST --out' and this folder"
                : "there is no such folder"
        );
    }

    /// <summary>Null if it is missing or damaged.</summary>
    public Plan? TryReadPlan() =>
        Read(PlanFile, StoreJson.Default.Plan) is { } plan && PlanCheck.IsWhole(plan) ? plan : null;

    /// <summary>
    /// Makes the store, or raises its format and takes a new plan. <paramref name="tell"/> hears of damaged files.
    /// </summary>
    public void WritePlan(Plan plan, Action<string>? tell = null)
    {
        RemoveAbandonedFiles();
        bool formatWasDamaged = FormatIsDamaged;
        bool planWasDamaged = HasPlan && TryReadPlan() is null;

        // The logs keep the runs of earlier plans, so the format never falls.
        int format = Math.Max(FormatFor(plan), Read(FormatFile, StoreJson.Default.StoreFormat)?.Format ?? 0);
        Write(FormatFile, new StoreFormat(format), StoreJson.Default.StoreFormat);
        Write(PlanFile, plan, StoreJson.Default.Plan);
        if (formatWasDamaged)
            tell?.Invoke(Restored(FormatFile));
        if (planWasDamaged)
            tell?.Invoke(Restored(PlanFile));
    }

    /// <summary>Deletes the unfinished files that killed processes left in the result folder.</summary>
    public void RemoveAbandonedFiles()
    {
        if (!Has(FormatFile))
        {
            // A kill may have come while the format was written. Other files here may still be a user's.
            PendingFile.RemoveAbandoned(Path.Combine(Folder, "store"), isInResultFolder: false);
            return;
        }

        foreach (string part in new[] { "", "store", "tables", "figures", "extremes", "output", "slurm" })
            PendingFile.RemoveAbandoned(Path.Combine(Folder, part), isInResultFolder: true);
    }

    public Origin? ReadOrigin(string id) => IsName(id) ? Read(id + OriginEnding, StoreJson.Default.Origin) : null;

    public void WriteOrigin(string id, Origin origin) => Write(id + OriginEnding, origin, StoreJson.Default.Origin);

    /// <summary>Named by the time, so that later records are read later.</summary>
    public RunLog NewLog() => new(PathOf($"{DateTime.UtcNow:yyyyMMdd-HHmmss-fffffff}-{Guid.NewGuid():N}{LogEnding}"));

    /// <summary>Stores records in a log of their own.</summary>
    public void Add(IEnumerable<RunRecord> records)
    {
        RunRecord[] added = [.. records];
        if (added.Any(record => record.Spent is not null || record.Solution is not null))
            Write(FormatFile, new StoreFormat(Format), StoreJson.Default.StoreFormat);
        using RunLog log = NewLog();
        foreach (RunRecord record in added)
            log.Append(record);
    }

    /// <summary>Every record, oldest log first; null for a damaged line.</summary>
    public IEnumerable<RunRecord?> ReadLogs() => Files(LogEnding).SelectMany(RunLog.Read);

    /// <summary>The latest record of each run. A failure, or an incomplete answer, never hides a result.</summary>
    public Dictionary<RunId, RunRecord> ReadRecords()
    {
        Dictionary<RunId, RunRecord> records = [];
        foreach (RunRecord record in ReadLogs().OfType<RunRecord>())
        {
            if (!records.TryGetValue(record.Id(), out RunRecord? held) || record.HowComplete() >= held.HowComplete())
                records[record.Id()] = record;
        }

        return records;
    }

    public static bool IsDone(Dictionary<RunId, RunRecord> records, RunId id) =>
        records.GetValueOrDefault(id)?.HowComplete() == Completeness.Complete;

    public void DeleteRuns()
    {
        if (!Has(FormatFile))
            return;
        foreach (string path in Files(LogEnding).Concat(Files(OriginEnding)))
            HeldFile.Delete(path);
    }

    // A record may come with a folder from elsewhere, so the id in it cannot point outside.
    private static bool IsName(string? id) => id is { Length: > 0 and <= 64 } && id.All(char.IsAsciiLetterOrDigit);

    private string[] Files(string ending) =>
        Directory.Exists(PathOf(""))
            ? [.. Directory.GetFiles(PathOf(""), "*" + ending).Order(StringComparer.Ordinal)]
            : [];

    private InputException Damaged(string name) =>
        new Location(PathOf(name)).Error(
            "this file is damaged or lost, but the stored runs are kept; "
                + "repeat the 'sne run' or 'sne merge' that made the folder"
        );

    private string Restored(string name) =>
        $"note: {PathOf(name)} was damaged and has been written anew; the stored runs are kept";

    // File.Exists would take a stale handle for a missing file.
    private bool Has(string name) => SharedFile.Read(PathOf(name), _ => name) is not null;

    private T? Read<T>(string name, JsonTypeInfo<T> type)
        where T : class => SharedFile.ReadBytes(PathOf(name)) is { } json ? StoreJson.TryRead(json, type) : null;

    private void Write<T>(string name, T value, JsonTypeInfo<T> type) =>
        AtomicFile.WriteIfChanged(PathOf(name), JsonSerializer.SerializeToUtf8Bytes(value, type));
}
