namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Reads runs for a comparison.</summary>
internal static class Observations
{
    private static readonly Dictionary<string, Func<RunRecord, double?>> Metrics = new()
    {
        ["evaluations"] = run => run.Evaluations,
        ["generations"] = run => run.Generations,
        ["cpu_seconds"] = run => run.CpuSeconds,
        ["distance"] = run => run.Distance,
        ["answer_distance"] = run => run.AnswerDistance,
        ["coalition_gain"] = run => run.CoalitionGain,
    };

    /// <summary>Names ignore case, as in a manifest: each is spelled as it first appears.</summary>
    public static IReadOnlyList<Observation> Read(IReadOnlyList<string> sources, Metric metric, List<string> warnings)
    {
        (string Folder, Plan Plan)[] plans =
        [
            .. sources
                .Where(Directory.Exists)
                .Select(folder => new RunStore(folder))
                .Where(store => store.HasPlan)
                .Select(store => (store.Folder, store.ReadPlan())),
        ];
        CheckFolders(plans, warnings);
        HashSet<string> variants = new(StringComparer.OrdinalIgnoreCase),
            games = new(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. sources
                .SelectMany(source => ReadSource(source, plans.FirstOrDefault(read => read.Folder == source).Plan, metric, warnings))
                .Select(run =>
                    run with
                    {
                        Variant = FirstSpelling(variants, run.Variant),
                        Instance = run.Instance.Game is { } game ? run.Instance with { Game = FirstSpelling(games, game) } : run.Instance,
                    }
                ),
        ];

        static string FirstSpelling(HashSet<string> seen, string name) =>
            !seen.Add(name) && seen.TryGetValue(name, out string? first) ? first : name;
    }

    private static void CheckFolders((string Folder, Plan Plan)[] plans, List<string> warnings)
    {
        LabelCheck.Require(plans);
        Instance? uneven = plans
            .SelectMany(source => source.Plan.Cells.Select(cell => (source.Folder, Cell: cell)))
            .GroupBy(entry => Instance.Of(entry.Cell))
            .FirstOrDefault(cells =>
                cells.DistinctBy(entry => entry.Folder).Count() > 1 && cells.DistinctBy(entry => entry.Cell.Stop).Count() > 1
            )
            ?.Key;
        if (uneven is not null)
            warnings.Add($"The folders have different budgets or targets{uneven.Place}, so the comparison may be unfair.");
    }

    // A folder without a store, such as a committed one, is read through its runs.csv.
    private static IReadOnlyList<Observation> ReadSource(string source, Plan? plan, Metric metric, List<string> warnings)
    {
        if (!Directory.Exists(source))
            return ReadCsv(source, metric, warnings);
        RunStore store = new(source);
        if (plan is null && File.Exists(Path.Combine(source, "runs.csv")))
            return ReadCsv(Path.Combine(source, "runs.csv"), metric, warnings);

        Results results = Results.Of(store, plan ?? store.ReadPlan(), store.ReadRecords());
        if (results.Missing > 0)
            warnings.Add($"{source} is a partial sweep: {results.Missing} of {results.Total} runs are missing.");
        return Of(results.Cells, metric, source);
    }

    public static IReadOnlyList<Observation> Of(IEnumerable<CellRuns> cells, Metric metric, string source = "")
    {
        Func<RunRecord, double?> value = Metrics.GetValueOrDefault(metric.Name)
            ?? throw new Location(source).Error(Spelling.Unknown("metric", metric.Name, Metrics.Keys));
        return
        [
            .. from cell in cells
            let instance = Instance.Of(cell.Cell)
            from run in cell.Runs
            select new Observation(
                instance,
                cell.Cell.Variant.Label,
                $"{run.Seed}",
                run.Status,
                value(run) ?? double.NaN,
                run.Distance ?? run.CoalitionGain ?? double.NaN,
                run.Evaluations,
                new Location(source),
                Words.Of(run.Engine)
            ),
        ];
    }

    private static List<Observation> ReadCsv(string path, Metric metric, List<string> warnings)
    {
        CsvFile file = CsvFile.Read(path, "variant");
        int variant = file.Require("variant"),
            game = file.Find("instance") is >= 0 and int own ? own : file.Find("game"),
            seed = file.Find("seed"),
            status = file.Find("status"),
            engine = file.Find("engine");
        double[] values = file.Numbers(file.Require(metric.Name)),
            players = file.Numbers(file.Find("players")),
            evaluations = file.Numbers(file.Find("evaluations"));
        double[] distances = file.Numbers(file.Find("distance")),
            gains = file.Numbers(file.Find("coalition_gain"));
        if (file.Rows.Count == 0)
            throw file.Header.At.Error("there are no rows below the header");
        if (status < 0 && metric.IsCost)
            warnings.Add($"{Path.GetFileName(path)} has no status column, so every run in it counts as a success.");

        bool hasPlayers = file.Find("players") >= 0;
        return
        [
            .. file.Rows.Select(
                (row, r) =>
                    new Observation(
                        new Instance(game < 0 ? null : Filled(row, game, "game"), !hasPlayers ? null : WholePlayers(row, players[r])),
                        Filled(row, variant, "variant"),
                        row[seed].Length == 0 ? null : PlainSeed(row[seed]),
                        status < 0 ? null : Status(row, status),
                        values[r],
                        double.IsNaN(distances[r]) ? gains[r] : distances[r],
                        evaluations[r],
                        row.At,
                        row[engine]
                    )
            ),
        ];
    }

    private static string Filled(CsvRow row, int column, string name) =>
        row[column].Length > 0 ? Spelling.Printable(row[column]) : throw row.At.Error($"the {name} is empty; every row needs one");

    private static int WholePlayers(CsvRow row, double players) =>
        double.IsInteger(players) && players is >= 1 and <= int.MaxValue
            ? (int)players
            : throw row.At.Error("players must be a whole number from 1");

    // 7, 07 and 7.0 are one seed.
    private static string PlainSeed(string text) =>
        decimal.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        && decimal.IsInteger(number)
            ? $"{number:0}"
            : text;

    private static RunStatus Status(CsvRow row, int column) =>
        row[column].ToLowerInvariant() switch
        {
            "reached" or "success" or "solved" or "ok" or "true" => RunStatus.Reached,
            "budget" or "timeout" or "censored" or "false" => RunStatus.Budget,
            "failed" or "error" or "crashed" => RunStatus.Failed,
            _ => throw row.At.Error(Spelling.Unknown("status", row[column], ["reached", "budget", "failed"])),
        };
}
