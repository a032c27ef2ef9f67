using System.Text.RegularExpressions;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Formats.Yaml;
using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Experiments.Manifests;

/// <summary>Reads a manifest's <c>report</c> block, and checks that all it names is in the plan.</summary>
internal sealed partial class ReportReader(IReadOnlyList<Setup> setups, string folder)
{
    private static readonly string[] Keys =
        ["title", "baseline", "published", "timings", "claims", "tables", "figures"];

    private static readonly string[] SelectionKeys = ["game", "players", "variants"];

    private readonly HashSet<(string Folder, string Name)> names = [];

    public ReportSpec Read(Mapping manifest)
    {
        Mapping report = manifest["report"]?.AsMapping("baseline: a-crde").Allow(Keys) ?? new Mapping(manifest.At, []);
        return new ReportSpec(
            manifest["description"]?.Text,
            report["baseline"] is { } baseline ? ReadBaseline(baseline) : null,
            [.. Entries(report["claims"], "claim", "rule", "runs").Select(ReadClaim)],
            [.. Entries(report["tables"], "name", "measure", "within").Select(ReadTable)],
            [.. Entries(report["figures"], "name", "kind").Select(ReadFigure)],
            report["published"] is { } published ? PublishedFile.Read(Path.Combine(folder, published.Text)) : []
        )
        {
            Title = report["title"]?.Text.Trim() is [_, ..] title ? title : null,
            Timings = report["timings"] is { } timings ? TimingsFolder.Read(timings, folder, setups) : null,
        };
    }

    private static IEnumerable<Mapping> Entries(Node? list, params string[] keys) =>
        (list?.Items ?? []).Select(item => item.AsMapping($"{keys[0]}: …").Allow([.. keys, .. SelectionKeys]));

    private static TEnum Word<TEnum>(string what, Node node)
        where TEnum : struct, Enum
    {
        Parameter choice = Parameter.Choice(what, default(TEnum), "");
        int index = (int)NumberText.Parse(choice, node.Text.Replace('_', '-'), node.At);
        return Enum.GetValues<TEnum>()[index];
    }

    [GeneratedRegex("^[a-z0-9][a-z0-9_-]{0,59}$")]
    private static partial Regex FileName();

    private string ReadBaseline(Node node)
    {
        string[] labels = Labels(node, "baseline", cell => cell.Variant);
        if (labels is not [var label])
            throw node.At.Error($"the baseline must be one label; choose among: {string.Join(", ", labels)}");
        return setups.Any(setup => setup.Cell.Variant.Label == label && setup.Cell.Skipped is null)
            ? label
            : throw node.At.Error($"the baseline {label} is skipped in every cell");
    }

    private ClaimSpec ReadClaim(Mapping entry) =>
        new(
            entry.Require("claim").Text,
            Word<ClaimRule>("rule", entry.Require("rule")),
            Select(entry),
            entry["runs"] is { } runs ? (int)NumberText.Parse(PublishedFile.Runs, runs.Text, runs.At) : null
        );

    private TableSpec ReadTable(Mapping entry)
    {
        Node given = entry.Require("measure");
        Measure[] measures = [.. given.Items.Select(item => Word<Measure>("measure", item))];
        bool needsOwnTable = measures.ContainsAny(Measure.GenerationTests, Measure.Proofs);
        if (measures.Length == 0 || (measures.Length > 1 && needsOwnTable))
            throw given.At.Error("a table needs a measure, and generation-tests and proofs need tables of their own");
        return new TableSpec(ReadName("tables", entry), measures, Select(entry), entry["within"]?.Number);
    }

    private FigureSpec ReadFigure(Mapping entry)
    {
        string name = ReadName("figures", entry);
        FigureSpec figure = new(name, Word<FigureKind>("kind", entry.Require("kind")), Select(entry));
        Setup[] chosen = [.. setups.Where(setup => figure.Cells.Holds(setup.Cell))];
        int games = chosen.DistinctBy(setup => setup.Cell.Game.Label).Count();
        int sizes = chosen.DistinctBy(setup => setup.Cell.Players).Count();
        if (games > 1 || (sizes > 1 && figure.Kind != FigureKind.Scaling))
        {
            throw entry.At.Error(
                "a figure shows one game and, unless it is a scaling figure, one number of players; "
                    + "give 'game' and 'players'"
            );
        }

        if (figure.Kind != FigureKind.Payoffs)
            return figure;
        if (chosen[0].Cell.Players != 2)
            throw entry.At.Error("a payoffs figure needs a game of 2 players");
        return figure with { Cloud = PayoffCloud.Of(chosen[0].Game) };
    }

    private string ReadName(string place, Mapping entry)
    {
        Node name = entry.Require("name");
        if (FileNames.IsForbidden(name.Text))
            throw name.At.Error($"this names a file, and Windows allows none called {Spelling.Quote(name.Text)}");
        bool isReserved = name.Text.StartsWith("compare-", StringComparison.Ordinal);
        if (FileName().IsMatch(name.Text) && !isReserved && names.Add((place, name.Text)))
            return name.Text;
        throw name.At.Error(
            "this names a file: use up to 60 small letters, digits, - and _, use each name once, "
                + "and do not start with 'compare-'"
        );
    }

    private Selection Select(Mapping entry)
    {
        Selection selection = new(
            Labels(entry["game"], "game", cell => cell.Game),
            entry["players"] is { } players
                ? [.. ValueList.Read(GameFamily.Players(2, min: 1), players).Values.Select(count => (int)count)]
                : [],
            Labels(entry["variants"], "variant", cell => cell.Variant)
        );
        return setups.Any(setup => selection.Holds(setup.Cell))
            ? selection
            : throw entry.At.Error("no cell of the sweep has this game, these players and these variants");
    }

    // A word is a label or, failing that, a name, which stands for all its labels.
    private string[] Labels(Node? list, string what, Func<Cell, CellComponent> componentOf)
    {
        CellComponent[] components = [.. setups.Select(setup => componentOf(setup.Cell))];
        return
        [
            .. (list?.Items ?? [])
                .SelectMany(item =>
                    Matching(item, known => known.Label)
                    ?? Matching(item, known => known.Name)
                    ?? throw item.At.Error(Spelling.Unknown(what, item.Text, components.Select(known => known.Label)))
                )
                .Distinct(),
        ];

        string[]? Matching(Node item, Func<CellComponent, string> word)
        {
            string[] labels =
            [
                .. components
                    .Where(known => word(known).Equals(item.Text, StringComparison.OrdinalIgnoreCase))
                    .Select(known => known.Label),
            ];
            return labels.Length > 0 ? labels : null;
        }
    }
}
