using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Formats.Yaml;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>The formulas and parameters of a game file, a line each, as the file has them.</summary>
internal static class FormulaText
{
    /// <summary>A table of parameters may have millions of numbers.</summary>
    private const int MaxLength = 2000;

    public static IEnumerable<string> Payoffs(Mapping file)
    {
        Node? costs = file["cost"] ?? file["costs"];
        Node payoffs = costs ?? file["payoff"] ?? file.Require("payoffs");
        Sequence? names = file["players"] as Sequence;
        IEnumerable<(string Player, Node Formula)> formulas = payoffs switch
        {
            Mapping named => named.Entries.Select(entry => (entry.Key, entry.Value)),
            Sequence listed => listed.Values.Select((formula, i) => (Player(i), formula)),
            _ => [("player i", payoffs)],
        };
        foreach ((string player, Node formula) in formulas)
            yield return $"{(costs is null ? "Payoff" : "Cost")} of {player}: {Of(formula)}";
        foreach (Entry let in (file["let"]?.Items ?? []).OfType<Mapping>().SelectMany(each => each.Entries))
            yield return $"where {let.Key} = {Of(let.Value)}";
        foreach (string line in Keys(file, [.. ObjectiveSection.Keys, CoalitionSection.Key]))
            yield return line;

        string Player(int i) => names?.Values[i].Text ?? $"player {i + 1}";
    }

    /// <summary>Those of the keys that the file has.</summary>
    public static IEnumerable<string> Keys(Mapping file, string[] keys) =>
        from key in keys
        where file[key] is not null
        select $"{GameWords.Capitalised(key.Replace('_', ' '))}: {Of(file.Require(key))}";

    public static IEnumerable<(string Name, string Value)> Parameters(Mapping file) =>
        ((file["parameters"] as Mapping)?.Entries ?? []).Select(entry => (entry.Key, Of(entry.Value)));

    private static string Of(Node node) => Ellipsis.InMiddle(InOneLine(node), MaxLength);

    private static string InOneLine(Node node) =>
        node switch
        {
            Mapping named => $"{{{string.Join(", ", named.Entries.Select(InOneLine))}}}",
            Sequence listed => $"[{string.Join(", ", listed.Values.Select(InOneLine))}]",
            _ => node.Text.ReplaceLineEndings(" ").Trim(),
        };

    private static string InOneLine(Entry entry) => $"{entry.Key}: {InOneLine(entry.Value)}";
}
