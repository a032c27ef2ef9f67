using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Formats.GameFiles;
using ReproduceSNE.Formats.Nfg;
using ReproduceSNE.Games;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>What a page says of its game: the description, the credit, the players, strategies and payoffs.</summary>
internal sealed record GameDescription(string Title, IGameFamily Family, Settings Settings, Game Game)
{
    private const string Paper = "The paper is Computing Strong Nash Equilibria for Multiplayer Games.";

    /// <summary>So much may stand above the verdict. A longer text is folded.</summary>
    private const int MaxOpenLength = 500;
    private const int MaxOpenLines = 7;

    /// <summary>A parameter that has no single value, as it runs over a range; null for none.</summary>
    public string? Open { get; init; }

    /// <summary>Whether the user gave values, for which the game's description may not hold.</summary>
    public bool IsChanged { get; init; }

    /// <summary>The blocks that open a page, and those that are too long for that.</summary>
    public (List<Block> Opening, List<Block> Folded) Blocks(GameWords words)
    {
        List<Block> opening = [];
        List<Block> folded = [];
        string[] prose = [Family.Description, Comment()];
        string about = string.Join(' ', prose.Where(text => text.Length is > 0 and <= MaxOpenLength).Select(Sentence));
        if (IsChanged && Family is FormulaFamily { Description.Length: > 0 })
            about += " That describes the file as it stands, and the values used here may differ.";
        if (about.Length > 0)
            opening.Add(new Paragraph(about));
        folded.AddRange(prose.Where(text => text.Length > MaxOpenLength).Select(text => new Paragraph(text)));

        string[] rules = [.. Players(words), .. Payoffs(words)];
        if (rules.Length <= MaxOpenLines && rules.Sum(line => line.Length) <= MaxOpenLength)
        {
            opening.Add(new Bullets(rules));
        }
        else
        {
            opening.Add(new Paragraph($"A game of {Words.Count(Game.Players, "player")}, whose rules are below."));
            folded.Add(new Bullets(rules));
        }

        return (opening, folded);
    }

    private static string Sentence(string text) => char.IsLetterOrDigit(text[^1]) ? $"{text}." : text;

    private string Comment() =>
        (Family, Game) switch
        {
            (FormulaFamily formulas, _) => formulas.Comment,
            (_, NfgGame gambit) => gambit.Comment.Trim(),
            (GameFamily { Formulas.Count: > 0 }, _) => Paper,
            _ => "",
        };

    private IEnumerable<string> Players(GameWords words)
    {
        int[] players = [.. Enumerable.Range(0, Game.Players)];
        string count = Words.Count(Game.Players, "player");
        bool haveNames = Array.Exists(players, player => GameLabels.Of(Game).Player(player) is not null);
        string aim = words.AreCosts ? "minimising a cost" : "maximising a payoff";
        yield return $"{count}{(haveNames ? $" ({words.Players(players)})" : "")}, each {aim}";
        foreach (IGrouping<string, int> alike in players.GroupBy(words.Strategies))
        {
            string whose = alike.Count() == Game.Players ? "" : $" of {words.Players([.. alike])}";
            string symbol = Family is FormulaFamily or GameFamily { Formulas.Count: > 0 } ? " (s)" : "";
            yield return $"Strategies{symbol}{whose}: {alike.Key}";
        }
    }

    private IEnumerable<string> Payoffs(GameWords words)
    {
        IEnumerable<string> formulas = (Family, Game) switch
        {
            (GameFamily { Formulas.Count: > 0 } builtIn, _) => builtIn.Formulas,
            (_, TableGame) => [$"{words.Outcome}s: as in the {words.Outcome.ToLowerInvariant()} table below"],
            _ => [$"{words.Outcome}s: computed by the game's own code"],
        };
        IEnumerable<(string Name, string Value)> parameters =
            from parameter in Settings.Parameters
            where parameter.Name != GameFamily.PlayersKey
            select (parameter.Name, parameter.Format(Settings.Number(parameter.Name)));
        if (Family is FormulaFamily family && family.Standalone(Settings) is var file)
        {
            formulas = FormulaText.Payoffs(file);
            parameters = FormulaText.Parameters(file);
        }

        string[] values = [.. parameters.Select(each => each.Name == Open ? $"{Open} varies" : Equation(each))];
        return values.Length > 0 ? formulas.Append($"Parameters: {string.Join("; ", values)}") : formulas;

        static string Equation((string Name, string Value) parameter) => $"{parameter.Name} = {parameter.Value}";
    }
}
