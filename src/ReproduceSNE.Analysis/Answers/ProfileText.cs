using ReproduceSNE.Equilibria;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Nfg;
using ReproduceSNE.Formats.Text;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Profiles, payoffs and moves as the terminal shows them, and as a user types them.</summary>
/// <param name="game">The game.</param>
/// <param name="shorten">Shortens a part of a sentence; null to leave all whole.</param>
internal sealed class ProfileText(Game game, Func<string, string>? shorten = null) : GameWords(game)
{
    public const string AssumingTies = " (assuming ties)";

    /// <summary>A longer fraction is shown as a decimal.</summary>
    private const int MaxFractionLength = 20;

    /// <summary>If more players have the same value, it is given once.</summary>
    private const int MaxRepeats = 20;

    /// <summary>
    /// Names in a Gambit file are free text, and often numbers. So its strategies go by their place in the list, and
    /// the names are shown only as an aid.
    /// </summary>
    private readonly bool goesByPlace = game is NfgGame;

    /// <summary>Exact if that is short, and otherwise to so many digits after a ≈.</summary>
    public static string Number(ExactValue value, int digits = 10)
    {
        if (!value.IsFraction)
            return (value.RoundedBy is null ? "" : "≈") + value.ToDecimal(digits);
        if (value.Fraction.Bits <= 128 && value.Fraction.ToString() is { Length: <= MaxFractionLength } exact)
            return exact;
        string rounded = value.ToDecimal(digits);
        return Rational.Parse(rounded) == value.Fraction ? rounded : "≈" + rounded;
    }

    /// <summary>In full, so that it can be pasted into --profile.</summary>
    public string Profile(Rational[] profile, IReadOnlyList<string?>? roots = null)
    {
        string[] numbers = new string[profile.Length];
        string[] names = new string[profile.Length];
        for (int i = 0; i < profile.Length; i++)
        {
            ExactValue value = ValueOf(i, profile[i], roots);
            numbers[i] = value.IsFraction
                ? value.ToString()
                : "≈" + value.ToDouble().ToString("R", CultureInfo.InvariantCulture);
            names[i] = StrategyName(i, profile[i]) ?? numbers[i];
        }

        bool showsBoth = goesByPlace && !names.SequenceEqual(numbers);
        return showsBoth ? $"{ByPlayer(numbers)} = {ByPlayer(names)}" : ByPlayer(names);
    }

    public static string Gains(Deviation move) => string.Join(", ", move.ExactGains.Select(gain => Number(gain, 6)));

    public string Payoffs(Check check) => Payoffs(check, "");

    public string WithPayoffs(Check check)
    {
        string social = check.SocialValue is { } value ? $" and {Game.Objective!.Name} {Number(value)}" : "";
        string payoffs = $"{Outcome.ToLowerInvariant()}s {Payoffs(check, social)}";
        return $"{Profile(check.ExactProfile, check.Roots)} with {payoffs}";
    }

    public string Move(Rational[] from, Deviation move)
    {
        int[] staying = Array.FindAll(move.Members, member => move.ExactProfile[member] == from[member]);
        string verb = move.Members.Length == 1 ? "moves" : "move";
        string text = $"{Who(move.Members)} {verb} to {Profile(move.ExactProfile)}";
        text += $", {(AreCosts ? "saving" : "gaining")} {Brief(Gains(move))}";
        if (goesByPlace && HaveNames(move.Members))
            text += $" for {Brief(Players(move.Members))}";
        return staying.Length == 0 ? text : $"{text}; {Who(staying)} {(staying.Length == 1 ? "stays" : "stay")}";
    }

    /// <summary>The players' names, or else their numbers.</summary>
    public string Members(int[] players) =>
        GoByName(players) ? Players(players) : string.Join(", ", players.Select(i => i + 1));

    /// <summary>Numbers, fractions or names between commas: one a player, or one for all.</summary>
    public Rational[] ParseProfile(string text, Location at)
    {
        string[] given = Labels.HasSetsOrTuples
            ? CompositeProfile.Split(text, Labels)
            : text.Trim().Trim('(', ')', '[', ']').Split(',', StringSplitOptions.TrimEntries);
        string[] each = given is [var all] ? [.. Enumerable.Repeat(all, Game.Players)] : given;
        Rational[] profile = [.. each.Select((strategy, i) => ParseStrategy(i, strategy, at))];
        return at.Guard(() => ExactProfiles.Admit(Game, profile));
    }

    private Rational ParseStrategy(int player, string text, Location at)
    {
        Rational? number = NumberText.TryParseExact(text.TrimStart('≈'));
        int? place = goesByPlace && number is not null ? null : Labels.Place(player, text);
        place ??= number is null ? Labels.Place(player, Accents.Joined(text)) : null;
        place ??= Labels.HasSetsOrTuples ? CompositeProfile.Place(text, player, Labels) : null;
        if ((place ?? number) is { } strategy)
            return strategy;
        IReadOnlyList<string> names = Labels.StrategiesOf(player);
        if (names.Count == 0)
            throw at.Error($"{Spelling.Quote(text)} is not a number");
        if (Labels.HasSetsOrTuples)
        {
            string some = string.Join(", ", names.Take(4)) + (names.Count > 4 ? ", …" : "");
            throw at.Error($"{Spelling.Quote(text)} is no strategy of {Player(player)}, who has {some}");
        }

        throw at.Error(Spelling.Unknown($"strategy of {Player(player)}", text, names));
    }

    private bool HaveNames(int[] players) => Array.TrueForAll(players, i => Labels.Player(i) is not null);

    private bool GoByName(int[] players) => !goesByPlace && HaveNames(players);

    private string Who(int[] players)
    {
        string members = Brief(Members(players));
        return GoByName(players) ? members : $"{(players.Length == 1 ? "player" : "players")} {members}";
    }

    private string Payoffs(Check check, string social)
    {
        ExactValue[] outcomes = [.. Outcomes(check)];
        string caveat = check.AssumesTie || Array.Exists(outcomes, amount => amount.AssumesTie) ? AssumingTies : "";
        return ByPlayer([.. outcomes.Select(amount => Number(amount))]) + social + caveat;
    }

    private string ByPlayer(string[] values) =>
        values.Length > MaxRepeats && Array.TrueForAll(values, value => value == values[0])
            ? $"({Brief(values[0])} for each of the {values.Length} players)"
            : Brief(Tuple(values));

    private string Brief(string phrase) => shorten?.Invoke(phrase) ?? phrase;
}
