namespace ReproduceSNE.Formats.Nfg;

/// <summary>Gambit's strategic-form files, in the payoff form and the outcome form.</summary>
internal sealed class NfgReader
{
    public const int MaxMegabytes = 500;

    private readonly NfgScanner scanner;
    private readonly string text;

    private NfgReader(string file, string text) => (scanner, this.text) = (new NfgScanner(file, text), text);

    public static NfgGame Parse(string file, string text) => new NfgReader(file, text).ReadGame();

    private NfgGame ReadGame()
    {
        ReadSignature();
        string title = scanner.Label("the game's title");
        List<string> players = scanner.Labels("player name");
        if (players.Count is < 1 or > Game.MaxPlayers)
            throw scanner.Error($"a game has from 1 to {Game.MaxPlayers} players, not {players.Count}");

        List<List<string>> names = [];
        int[] counts = ReadStrategies(players.Count, names);
        string comment = scanner.Next == '"' ? scanner.Label("a comment") : "";

        int size = (int)PayoffTable.Size(counts.Select(count => (double)count));
        int profiles = size / players.Count;
        ExactPayoffs payoffs = scanner.Next == '{' ? ReadOutcomes(players.Count, profiles) : ReadPayoffs(size);
        if (scanner.Next != '\0')
        {
            throw scanner.Error(
                $"too many numbers: the game has {profiles} profiles and {size} payoffs, and the file should end here"
            );
        }

        IEnumerable<StrategySet> sets = counts.Select(count => StrategySet.Grid(1, count, 1));
        return new NfgGame(title, sets, payoffs) { Labels = new GameLabels(players, names), Comment = comment };
    }

    private void ReadSignature()
    {
        int start = scanner.Word("'NFG 1 R'", out ReadOnlySpan<char> format);
        if (format is "EFG")
        {
            throw scanner.Error(
                "this is a game in extensive form (.efg); export its strategic form from Gambit as .nfg",
                start
            );
        }

        scanner.Word("'NFG 1 R'", out ReadOnlySpan<char> version);
        scanner.Word("'NFG 1 R'", out ReadOnlySpan<char> numbers);
        bool isNfg = format.Equals("NFG", StringComparison.OrdinalIgnoreCase);
        if (!isNfg || version is not "1" || numbers is not ("R" or "D" or "r" or "d"))
            throw scanner.Error("a .nfg file starts with 'NFG 1 R'", start);
    }

    private int[] ReadStrategies(int players, List<List<string>> names)
    {
        scanner.Expect('{', "'{' and the players' strategies");
        int start = scanner.Offset - 1;
        List<double> counts = [];
        while (!scanner.Skip('}'))
        {
            names.Add(scanner.Next == '{' ? scanner.Labels("strategy name") : []);
            counts.Add(names[^1].Count > 0 ? names[^1].Count : ReadWhole("a number of strategies", 1, double.MaxValue));
            scanner.Skip(',');
        }

        if (counts.Count != players)
            throw scanner.Error($"there are {players} players, but strategies for {counts.Count}", start);
        if (PayoffTable.Size(counts) > PayoffTable.MaxPayoffs || counts.Max() > StrategySet.MaxGridPoints)
        {
            throw scanner.Error(
                $"the game has {PayoffTable.Size(counts):G3} payoffs; the limits are {PayoffTable.MaxPayoffs} payoffs "
                    + $"(profiles times players) and {StrategySet.MaxGridPoints} strategies a player",
                start
            );
        }

        return [.. counts.Select(count => (int)count)];
    }

    private ExactPayoffs ReadPayoffs(int size)
    {
        // A short file cannot hold what its header claims, so it must not cost the memory either.
        ExactPayoffs payoffs = new(text, Math.Min(size, text.Length));
        for (int k = 0; k < size; k++)
        {
            if (scanner.PlainWhole() is { } whole)
            {
                payoffs.Add(whole);
                continue;
            }

            if (scanner.Next == '\0')
                throw scanner.Error($"too few payoffs: the game needs {size}, and the file ends after {k}");
            payoffs.Add(ReadPayoff());
        }

        return payoffs;
    }

    private ExactPayoffs ReadOutcomes(int players, int profiles)
    {
        List<PayoffToken> outcomes = [.. Enumerable.Repeat(PayoffToken.Zero, players)];
        scanner.Expect('{', "'{'");
        while (!scanner.Skip('}'))
        {
            scanner.Expect('{', "'{' and an outcome, or '}'");
            int start = scanner.Offset - 1;
            int before = outcomes.Count;
            scanner.Label("the outcome's name");
            while (!scanner.Skip('}'))
                outcomes.Add(ReadPayoff());
            if (outcomes.Count - before != players)
                throw scanner.Error($"this outcome has {outcomes.Count - before} payoffs for {players} players", start);
        }

        ExactPayoffs payoffs = new(text, (int)Math.Min((long)profiles * players, text.Length));
        for (int profile = 0; profile < profiles; profile++)
        {
            if (scanner.Next == '\0')
            {
                throw scanner.Error(
                    $"too few outcome numbers: the game has {profiles} profiles, and the file ends after {profile}"
                );
            }

            int outcome = (int)ReadWhole("an outcome's number", 0, (outcomes.Count / players) - 1);
            for (int i = 0; i < players; i++)
                payoffs.Add(outcomes[(outcome * players) + i]);
        }

        return payoffs;
    }

    private PayoffToken ReadPayoff()
    {
        int offset = scanner.Word("a payoff", out ReadOnlySpan<char> word);
        scanner.Skip(',');
        return PayoffToken.Read(word, offset)
            ?? throw scanner.Error(
                $"{Spelling.Quote(word.ToString())} is not a payoff; write a decimal or a fraction such as 1/3, "
                    + $"of at most {Rational.MaxLength} characters and 1e300 in size",
                offset
            );
    }

    private double ReadWhole(string what, double min, double max)
    {
        int offset = scanner.Word(what, out ReadOnlySpan<char> word);
        bool isWhole = double.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out double value);
        if (isWhole && value >= min && value <= max)
            return value;
        string range = max < int.MaxValue ? $" from {min} to {max}" : "";
        throw scanner.Error($"expected {what}{range}, but found {Spelling.Quote(word.ToString())}", offset);
    }
}
