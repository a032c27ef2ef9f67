using System.Text.Json.Nodes;
using ReproduceSNE.Formats.Nfg;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Cli;

/// <summary>Checks as words and as JSON. Players count from 1.</summary>
internal static class CheckText
{
    private const string Digits = "G10";

    public static JsonArray Numbers(IEnumerable<double> values) => Json.Array(values, Json.Number);

    public static double[] Payoffs(Game game, IReadOnlyList<double> profile)
    {
        double[] payoffs = new double[game.Players];
        game.Payoffs([.. profile], payoffs);
        return payoffs;
    }

    public static JsonObject ToJson(Game game, Check check)
    {
        JsonObject json = new() { ["verdict"] = Words.Of(check.Verdict) };
        if (check.Deviation is { } deviation)
        {
            (json["coalition"], json["deviation"], json["gains"]) = (
                Json.Array(deviation.Coalition, player => player + 1),
                Numbers(deviation.Profile),
                Numbers(deviation.Gains)
            );
        }

        (json["profile"], json["payoffs"]) = (Numbers(check.Profile), Numbers(Payoffs(game, check.Profile)));
        (json["exact"], json["searched"], json["tolerance"]) = (check.IsExact, check.Searched, check.Tolerance);
        return json;
    }

    public static string WithPayoffs(Game game, IReadOnlyList<double> profile) =>
        $"{Profile(game, profile)} with payoffs {Profiles.Format(Payoffs(game, profile), Digits)}";

    public static string Refutation(Game game, Check check)
    {
        Deviation deviation = check.Deviation!;
        string who = deviation.Coalition is [var one]
            ? $"player {one + 1} moves"
            : $"players {string.Join(", ", deviation.Coalition.Select(player => player + 1))} move";
        string gains = string.Join(", ", deviation.Gains.Select(gain => gain.ToString("G6", CultureInfo.InvariantCulture)));
        return $"{who} to {Profile(game, deviation.Profile)}, gaining {gains}";
    }

    // In full, so that it can be pasted into --profile.
    private static string Profile(Game game, IReadOnlyList<double> profile)
    {
        string numbers = Profiles.Format(profile);
        string names = game is NfgGame file
            ? $"({string.Join(", ", profile.Select((strategy, i) => file.StrategyName(i, (int)strategy)))})"
            : numbers;
        return names == numbers ? numbers : $"{numbers} = {names}";
    }
}
