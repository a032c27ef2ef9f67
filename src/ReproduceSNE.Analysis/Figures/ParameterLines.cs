using System.Text.RegularExpressions;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>Cells that differ in one parameter, by its value.</summary>
internal sealed record ParameterLine(string Label, ILookup<string, CellRuns> Points);

/// <summary>Sorts a sweep's cells into as many lines as a figure of one parameter can show.</summary>
internal sealed partial class ParameterLines
{
    private readonly SweptParameter parameter;

    public ParameterLines(SweptParameter parameter, IEnumerable<CellRuns> cells)
    {
        this.parameter = parameter;
        CellRuns[][] lines =
        [
            .. cells
                .Where(cell => cell.Cell.ValueOf(parameter).Length > 0)
                .GroupBy(cell => string.Join('\n', Terms(cell.Cell)))
                .Where(line => line.DistinctBy(cell => cell.Cell.ValueOf(parameter)).Count() > 1)
                .Select(line => line.ToArray()),
        ];
        CellRuns[][] pooled = lines.Length > Style.DistinctSeries ? PoolVariantSettings(lines) : lines;
        if (pooled.Length < lines.Length)
        {
            lines = pooled;
            Note = " Each point pools the runs of all values of the variant's other parameters.";
        }

        if (lines.Length > Style.DistinctSeries)
        {
            Note += $" {Style.DistinctSeries} of the {lines.Length} lines are drawn, spread over the sweep.";
            lines = Style.EvenlySpread(lines, Style.DistinctSeries);
        }

        string[] shared = Shared(lines.SelectMany(line => line));
        Place = shared.Length > 0 ? $" ({string.Join(", ", shared)})" : "";
        Lines =
        [
            .. lines.Select(line => new ParameterLine(
                string.Join(", ", Shared(line).Except(shared)),
                line.ToLookup(cell => cell.Cell.ValueOf(parameter))
            )),
        ];
    }

    public IReadOnlyList<ParameterLine> Lines { get; }

    /// <summary>What all lines share, to end a title.</summary>
    public string Place { get; }

    /// <summary>What was pooled or left out, to end a caption.</summary>
    public string Note { get; } = "";

    [GeneratedRegex(@" (?=\S+=)")]
    private static partial Regex BeforeSetting();

    // Only lines over the same values are pooled: otherwise another parameter's effect would pass for this one's.
    private CellRuns[][] PoolVariantSettings(CellRuns[][] lines)
    {
        return [.. lines.GroupBy(line => string.Concat(line.Select(cell => Point(cell.Cell)))).Select(Join)];

        (string, string, int, string) Point(Cell cell) =>
            (Terms(cell)[0], cell.Game.Label, cell.Players, cell.ValueOf(parameter));

        static CellRuns[] Join(IEnumerable<CellRuns[]> alike) => [.. alike.SelectMany(line => line)];
    }

    private string[] Shared(IEnumerable<CellRuns> cells) =>
        cells
            .Select(cell => Terms(cell.Cell))
            .DefaultIfEmpty([])
            .Aggregate((first, next) => [.. first.Intersect(next)]);

    /// <summary>
    /// The names and settings that tell a cell from the others, without this parameter. The variant's name is the
    /// first.
    /// </summary>
    private string[] Terms(Cell cell)
    {
        bool ofGame = parameter.Owner == ParameterOwner.Game;
        string setting = $"{parameter.Name}=";
        return [.. Split(cell.Variant.Label, !ofGame), .. Split(cell.Game.Label, ofGame), $"{cell.Players} players"];

        IEnumerable<string> Split(string label, bool owns) =>
            BeforeSetting()
                .Split(label)
                .Where((term, k) => k == 0 || !owns || !term.StartsWith(setting, StringComparison.Ordinal));
    }
}
