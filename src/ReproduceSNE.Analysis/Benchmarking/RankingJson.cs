using System.Text.Json.Nodes;
using ReproduceSNE.Formats.GameFiles;

namespace ReproduceSNE.Analysis.Benchmarking;

internal static class RankingJson
{
    public static JsonObject Of(BenchmarkRanking ranking) =>
        new()
        {
            ["suite"] = Suite.Version,
            ["setting"] = ranking.Setting.Name,
            ["instances"] = ranking.Setting.Instances.Count,
            ["evaluations_per_player"] = ranking.Setting.Budget,
            ["reference"] = ranking.Reference.Name,
            ["scores"] = Json.Array(ranking.Standings, standing => Of(standing, ranking)),
            ["warnings"] = Json.Array(ranking.Caveats(), text => text),
        };

    private static JsonObject Of(BenchmarkStanding standing, BenchmarkRanking ranking) =>
        new()
        {
            ["variant"] = standing.Name,
            ["rank"] = ranking.Rank(standing),
            ["baseline"] = standing.IsBaseline,
            ["score"] = standing.Score(SuitePart.All),
            ["solved"] = standing.Solved(SuitePart.All),
            ["groups"] = ByPart(BenchmarkRanking.Groups, standing.Score),
            ["groups_solved"] = ByPart(BenchmarkRanking.Groups, standing.Solved),
            ["failed"] = standing.Runs.Failed,
            ["missing"] = standing.Runs.Missing,
            ["skipped"] = standing.Runs.Skipped,
            ["against_reference"] = ranking.TestOf(standing) is { } test ? Of(test) : null,
        };

    private static JsonObject Of(FamilyTest test) =>
        new()
        {
            ["verdict"] = test.Verdict,
            ["p"] = test.P,
            ["won"] = test.Won,
            ["lost"] = test.Lost,
        };

    private static JsonObject ByPart(IEnumerable<SuitePart> parts, Func<SuitePart, double> measure) =>
        new(parts.Select(part => KeyValuePair.Create(part.Name, (JsonNode?)measure(part))));
}
