using System.Text.Json.Nodes;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Platform.Clocks;

namespace ReproduceSNE.Analysis.Reports;

/// <summary>What made the runs of a report. It describes the runs, not the process that writes the report.</summary>
internal static class Provenance
{
    public static JsonObject ToJson(Results results)
    {
        JsonObject provenance = Describe(results.Origins is [var first, ..] ? first : Origin.Here());
        provenance["engine"] = Engines(results);
        provenance["other_origins"] = Json.Array(results.Origins.Skip(1), Describe);
        provenance["store_format"] = RunStore.FormatFor(results.Plan);
        provenance["runs"] = new JsonObject
        {
            ["done"] = results.Done,
            ["failed"] = results.Failed,
            ["missing"] = results.Missing,
        };
        provenance["manifest"] = new JsonObject
        {
            ["name"] = results.Plan.Name,
            ["cells"] = Json.Array(results.Plan.Cells, cell => cell.Solves() ? DescribeSolve(cell) : Describe(cell)),
        };
        return provenance;
    }

    public static Details Section(Results results) => new("Provenance and files", [new Bullets([.. Lines(results)])]);

    private static IEnumerable<string> Lines(Results results)
    {
        string seconds = Words.Number(results.Cells.Sum(cell => cell.Runs.Sum(run => run.CpuSeconds)));
        yield return $"{results.Done} of {Words.Count(results.Total, "run")} done, in {seconds} CPU seconds of search, "
            + $"on the engine {Engines(results)}.";
        foreach (string build in Builds(results))
            yield return build;

        if (results.Origins.Select(origin => origin.Maths).OfType<string>().Distinct().Count() > 1)
        {
            yield return "These machines differ in the last bit of exp, log, sin, cos or powers. "
                + "A run that uses those repeats only on a machine like its own.";
        }

        if (results.Origins.Any(origin => origin.Clock == ThreadClock.CappedElapsedName))
        {
            yield return "CPU seconds are estimates where the system's CPU clock moves in ticks of 15.6 ms: "
                + "a run gets its elapsed time, but at most one tick more than that clock shows. "
                + "Short runs that had to wait for a processor therefore seem slower than they are.";
        }

        IEnumerable<Cell> skipped = results.Plan.Cells.Where(cell => cell.Skipped is not null);
        foreach (IGrouping<string?, Cell> cells in skipped.GroupBy(cell => cell.Skipped).Take(20))
            yield return $"Skipped, since {cells.Key}: {Words.List(cells.Select(cell => $"{cell}"), 8, "; ")}.";
        yield return "provenance.json holds every setting of every cell, and runs.csv every run. "
            + "For a paper, the folder tables has LaTeX, and the folder figures has PDF in two widths.";
    }

    public static IEnumerable<string> Builds(Results results) =>
        results.Origins.Select(origin =>
            $"ReproduceSNE {origin.Version}, commit {origin.Commit}; {origin.Runtime} on {origin.System}; "
            + $"{origin.Processor} with {origin.VectorBits}-bit vectors."
        );

    private static string Engines(Results results) => string.Join(" and ", results.Plan.Engines.Select(Words.Of));

    private static JsonObject Describe(Cell cell) =>
        new()
        {
            ["game"] = Describe(cell.Game),
            ["players"] = cell.Players,
            ["variant"] = Describe(cell.Variant),
            ["stop"] = new JsonObject
            {
                ["evaluations"] = cell.Stop.Evaluations,
                ["payoffs"] = cell.Stop.Payoffs,
                ["distance"] = cell.Stop.Distance,
                ["generations"] = cell.Stop.Generations,
                ["seconds"] = cell.Seconds,
            },
            ["score"] = Words.Of(cell.Stop.Scoring),
            ["seeds"] = cell.Seeds.ToString(),
            ["skipped"] = cell.Skipped,
        };

    private static JsonObject DescribeSolve(Cell cell) =>
        new()
        {
            ["game"] = Describe(cell.Game),
            ["players"] = cell.Players,
            ["solve"] = Describe(cell.Variant),
            ["seconds"] = cell.Seconds,
        };

    private static JsonObject Describe(Origin origin) =>
        new()
        {
            ["version"] = origin.Version,
            ["commit"] = origin.Commit,
            ["source_hash"] = origin.Source,
            ["runtime"] = origin.Runtime,
            ["system"] = origin.System,
            ["processor"] = origin.Processor,
            ["vector_bits"] = origin.VectorBits,
            ["maths_hash"] = origin.Maths,
            ["cpu_clock"] = origin.Clock,
        };

    private static JsonObject Describe(CellComponent component) =>
        new()
        {
            ["name"] = component.Name,
            ["label"] = component.Label,
            ["code"] = component.Code,
            ["settings"] = new JsonObject(
                component.Settings.Select(setting => KeyValuePair.Create(setting.Key, NumberOrText(setting.Value)))
            ),
        };

    private static JsonNode? NumberOrText(string value) =>
        NumberText.TryParse(value) is { } number ? (JsonNode?)number : value;
}
