using ReproduceSNE.Formats.Formulas;
using ReproduceSNE.Formats.Yaml;
using ReproduceSNE.Tapes;

namespace ReproduceSNE.Formats.GameFiles;

/// <summary>
/// A formula game file. Its numeric parameters, and the players if one formula serves them all, can be swept.
/// </summary>
internal sealed class FormulaFamily : IGameFamily
{
    private static readonly string[] Objectives = ["payoff", "payoffs", "cost", "costs"];

    private static readonly string[] Keys =
    [
        "name", "description", "players", "parameters", "let", "strategies", "bounds", "step",
        .. Objectives,
        .. ObjectiveSection.Keys,
        CoalitionSection.Key,
        "equilibrium",
    ];

    private readonly Mapping file;
    private readonly GameLabels playerLabels;
    private readonly StrategySection strategies;
    private readonly DefinitionSection definitions;
    private readonly Formula[] payoffs;
    private readonly int players;

    public FormulaFamily(Mapping root)
    {
        if (root["games"] is not null)
            throw root.At.Error("this is a manifest, not a game; use it with 'sne run'");
        StrategySection.RefuseUnsupported(root);
        file = root.Allow(Keys);
        string name = file["name"]?.Text ?? "";
        Name = Spelling.Printable(name.Length > 0 ? name : Path.GetFileNameWithoutExtension(file.At.File));
        Description = file["description"]?.Text ?? "";

        string objective = Objective();
        string[] playerNames = file["players"] is Sequence listed ? NamedLists.Read(listed.Values, "player") : [];
        playerLabels = new GameLabels(playerNames, [], AreCosts: objective is "cost" or "costs");
        Node formulas = NamedLists.InOrder(file.Require(objective), playerLabels);
        bool shared = formulas is not Sequence;
        if (formulas.Items.FirstOrDefault(node => node is Sequence) is { } table)
        {
            throw table.At.Error(
                "a table goes under 'parameters', as A: [[3, 0], [5, 1]], "
                    + $"and the {objective} looks it up, as A[s1][s2]"
            );
        }

        payoffs = [.. formulas.Items.Select(node => new Formula(node, shared ? objective : null))];
        strategies = new StrategySection(file, playerLabels);
        players = CountPlayers(shared, formulas);
        definitions = new DefinitionSection(file, Labels(players));
        bool isScalable = shared && playerNames.Length == 0;
        Parameters = isScalable
            ? [GameFamily.Players(players, min: 1), .. definitions.Numbers]
            : [.. definitions.Numbers];
    }

    public string Name { get; }

    public string Description { get; }

    /// <summary>The comment that the file opens with. The gallery's files name their sources there.</summary>
    public string Comment { get; init; } = "";

    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The text of each CSV file that a parameter comes from.</summary>
    public IReadOnlyList<string> FileTexts => definitions.FileTexts;

    /// <summary>All the file's parameters, also those that are formulas or lists.</summary>
    public IEnumerable<string> ParameterNames => GivenParameters.Select(entry => entry.Key);

    private IReadOnlyList<Entry> GivenParameters => (file["parameters"] as Mapping)?.Entries ?? [];

    /// <summary>The family as if the file had another value for some parameters.</summary>
    /// <param name="valueOf">A parameter's new value, by its name; null to keep the file's.</param>
    public FormulaFamily With(Func<string, Node?> valueOf)
    {
        if (ParameterNames.All(name => valueOf(name) is null))
            return this;
        Entry[] entries = [.. GivenParameters.Select(each => each with { Value = valueOf(each.Key) ?? each.Value })];
        Mapping changed = new(file.At, entries);
        Mapping root = new Mapping(file.At, [new Entry("parameters", file.At, changed)]).Over(file);
        return new FormulaFamily(root) { Comment = Comment };
    }

    /// <summary>The file, with the numbers of each CSV file in place of its name.</summary>
    public Mapping WithoutFiles() => WithParameters(definitions.Inlined);

    /// <summary>A file that is one instance of the family, and needs no other file and no settings.</summary>
    public Mapping Standalone(Settings settings)
    {
        int n = PlayersOf(settings);
        Mapping instance = WithParameters(definitions.WrittenIn(new Expander(n) { Labels = Labels(n) }, settings));
        return n == players ? instance : instance.With("players", new Scalar(file.At, $"{n}"));
    }

    public GameInstance Create(Settings settings)
    {
        int n = PlayersOf(settings);
        Expander expander = new(n) { Labels = Labels(n) };
        definitions.Define(expander, settings);
        StrategySet[] sets = strategies.Sets(expander);
        expander.Sets = sets;

        int[] results = expander.ExpandForAll(payoffs);
        expander.CheckUnused();
        int[] payoffSteps = playerLabels.AreCosts ? Array.ConvertAll(results, expander.Logic.Opposite) : results;
        TapeGame game = new(sets, expander.Tape.Build(payoffSteps))
        {
            Labels = expander.Labels,
            Objective = ObjectiveSection.Read(file, expander, results),
            AllowedCoalitions = CoalitionSection.Read(file, expander),
            Diagnosis = (player, profile) => WhyUndefined(settings, sets, player, profile),
        };
        if (file["equilibrium"] is not { } given)
            return new GameInstance(game);
        IEnumerable<double[]> equilibria = EquilibriumSection.Read(given, strategies, expander);
        return given.At.Guard(() => new GameInstance(game, [.. equilibria]) { KnowsAll = Suite.Holds(file.At.File) });
    }

    /// <summary>The payoffs of a game from <see cref="Create"/>, with a parameter read as a last strategy.</summary>
    public Tape ParametricTape(Game game, Settings settings, string parameter, StrategySet values)
    {
        Expander expander = new(game.Players) { Labels = Labels(game.Players) };
        const string Fixed = "a list, an index or a count needs one value of it";
        Require(() => definitions.Define(expander, settings, parameter), Fixed, showsCause: true);
        string rescale = $"for bounds from 0 to {parameter}, take 0 to 1 and write {parameter} * s[i] in the payoffs";
        Require(() => strategies.Sets(expander), $"the strategies depend on it; {rescale}");
        expander.Sets = [.. game.Strategies, values];
        Require(() => CoalitionSection.Read(file, expander), "the coalitions depend on it");
        int[] results = [];
        Require(() => results = expander.ExpandForAll(payoffs), Fixed, showsCause: true);
        int[] payoffSteps = playerLabels.AreCosts ? Array.ConvertAll(results, expander.Logic.Opposite) : results;
        return expander.Tape.Build(payoffSteps);

        // The file works for one value, so an error now is due to the parameter.
        void Require(Action work, string reason, bool showsCause = false)
        {
            try
            {
                work();
            }
            catch (InputException cause)
            {
                string where = showsCause ? $". Taken as a strategy, it gives:\n{cause.Message}" : "";
                throw file.At.Error($"{Spelling.Quote(parameter)} cannot run over a range, as {reason}{where}");
            }
        }
    }

    private int PlayersOf(Settings settings) =>
        Parameters is [{ Name: GameFamily.PlayersKey }, ..] ? settings.WholeNumber(GameFamily.PlayersKey) : players;

    private Mapping WithParameters(IReadOnlyList<Entry> entries) =>
        entries.Count == 0 ? file : file.With("parameters", new Mapping(file.At, entries));

    private GameLabels Labels(int n) => playerLabels with { Strategies = strategies.Names(n) };

    private string Objective()
    {
        string[] given = [.. Objectives.Where(key => file[key] is not null)];
        return given is [var only]
            ? only
            : throw (given.Length > 0 ? file.Require(given[^1]) : file).At.Error(
                "give either 'payoff', one formula for every player i, or 'payoffs', a list with one a player; "
                    + "or in their place 'cost' or 'costs', which are minimised. "
                    + "A part of a payoff goes under 'let' or 'parameters'"
            );
    }

    private int CountPlayers(bool shared, Node formulas)
    {
        int count = file["players"] switch
        {
            Sequence names => names.Values.Count,
            Scalar { Value: [var first, ..] text } names
                when char.IsLetter(first) && text.Contains(',', StringComparison.Ordinal) =>
                throw names.At.Error($"names go in a list; write the line  players: [{Spelling.Printable(text)}]"),
            { } stated => (int)NumberText.Parse(GameFamily.Players(2, min: 1), stated.Text, stated.At),
            null => (shared ? strategies.ListedPlayers : payoffs.Length) ?? throw file.At.Error("'players' is missing"),
        };
        if (count is < 1 or > Game.MaxPlayers)
            throw formulas.At.Error($"a game has from 1 to {Game.MaxPlayers} players");
        if (shared || count == payoffs.Length)
            return count;
        string objectives = playerLabels.AreCosts ? "costs" : "payoffs";
        throw formulas.At.Error($"there are {payoffs.Length} {objectives} for {count} players");
    }

    // With the strategies as constants, only the branches that are taken get written out, and the first undefined step
    // is the cause.
    private string? WhyUndefined(Settings settings, StrategySet[] sets, int player, double[] profile)
    {
        Constant[] given = [.. profile.Select((value, i) => new Constant(value, sets[i].Exact(value)))];
        try
        {
            Expander expander = new(sets.Length, given) { Labels = Labels(sets.Length) };
            definitions.Define(expander, settings);
            strategies.Sets(expander);
            expander.Expand(payoffs[payoffs.Length == 1 ? 0 : player], player + 1);
            return null;
        }
        catch (InputException cause)
        {
            return cause.Message.Split('\n')[0];
        }
    }
}
