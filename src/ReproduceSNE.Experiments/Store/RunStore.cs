using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ReproduceSNE.Experiments.Store;

/// <summary>The <c>store</c> of a result folder: its format, the latest plan, and logs of runs that only ever grow.</summary>
internal sealed class RunStore
{
    public const int Format = 1;

    private const string LogEnding = ".runs",
        OriginEnding = ".origin";

    /// <summary>Reads only. A newer format is refused before anything is touched.</summary>
    public RunStore(string folder)
    {
        Folder = folder;
        if (File.Exists(folder))
            throw new Location(folder).Error("this is a file, not a result folder");
        if (File.Exists(PathOf("format.json")) && Read("format.json", StoreJson.Default.StoreFormat).Format is not Format and int found)
        {
            throw new Location(PathOf("format.json")).Error(
                $"the store has format {found}, and this version of sne reads format {Format}; use a newer sne, or another folder"
            );
        }
    }

    public string Folder { get; }

    public bool HasPlan => File.Exists(PathOf("plan.json"));

    public string PathOf(string name) => Path.Combine(Folder, "store", name);

    public Plan ReadPlan()
    {
        if (!HasPlan)
        {
            throw new Location(Folder).Error(
                Directory.Exists(Folder)
                    ? "this folder has no run store; make one with 'sne run MANIFEST --out' and this folder"
                    : "there is no such folder"
            );
        }

        return Read("plan.json", StoreJson.Default.Plan) is { Cells: not null, Engines: [_, ..], Report: not null } plan
            ? plan
            : throw Damaged("plan.json", "it is incomplete");
    }

    public void WritePlan(Plan plan)
    {
        Write("format.json", new StoreFormat(Format), StoreJson.Default.StoreFormat);
        Write("plan.json", plan, StoreJson.Default.Plan);
    }

    public Origin? ReadOrigin(string id)
    {
        try
        {
            return Read(id + OriginEnding, StoreJson.Default.Origin);
        }
        catch (Exception error) when (error is InputException or FileNotFoundException)
        {
            return null;
        }
    }

    public void WriteOrigin(string id, Origin origin) => Write(id + OriginEnding, origin, StoreJson.Default.Origin);

    /// <summary>Named by the time, so that later records are read later.</summary>
    public RunLog NewLog() => new(PathOf($"{DateTime.UtcNow:yyyyMMdd-HHmmss-fffffff}-{Guid.NewGuid():N}{LogEnding}"));

    /// <summary>Every record, oldest log first; null for a damaged line.</summary>
    public IEnumerable<RunRecord?> ReadLogs() => Files(LogEnding).SelectMany(RunLog.Read);

    /// <summary>The latest record of each run. A failure never hides a result.</summary>
    public Dictionary<RunId, RunRecord> ReadRecords()
    {
        Dictionary<RunId, RunRecord> records = [];
        foreach (RunRecord record in ReadLogs().OfType<RunRecord>())
            Keep(records, record);
        return records;
    }

    public static void Keep(Dictionary<RunId, RunRecord> records, RunRecord record)
    {
        if (record.Status != RunStatus.Failed || !IsDone(records, record.Id()))
            records[record.Id()] = record;
    }

    public static bool IsDone(Dictionary<RunId, RunRecord> records, RunId id) =>
        records.GetValueOrDefault(id) is { Status: not RunStatus.Failed };

    public void DeleteRuns()
    {
        if (!File.Exists(PathOf("format.json")))
            return;
        foreach (string path in Files(LogEnding).Concat(Files(OriginEnding)))
            File.Delete(path);
    }

    private string[] Files(string ending) =>
        Directory.Exists(PathOf("")) ? [.. Directory.GetFiles(PathOf(""), "*" + ending).Order(StringComparer.Ordinal)] : [];

    private InputException Damaged(string name, string cause) =>
        new Location(PathOf(name)).Error($"this file is damaged ({cause}); delete it and repeat 'sne run', which keeps the stored runs");

    private T Read<T>(string name, JsonTypeInfo<T> type)
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllText(PathOf(name)), type) ?? throw new JsonException("it is empty");
        }
        catch (Exception error) when (error is JsonException or FormatException or OverflowException)
        {
            throw Damaged(name, error.Message);
        }
    }

    private void Write<T>(string name, T value, JsonTypeInfo<T> type) =>
        AtomicFile.Write(PathOf(name), stream => JsonSerializer.Serialize(stream, value, type));
}
