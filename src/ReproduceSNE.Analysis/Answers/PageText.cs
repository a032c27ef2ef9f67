using ReproduceSNE.Equilibria;
using ReproduceSNE.Games;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Analysis.Answers;

/// <summary>Numbers, profiles and verdicts as the page shows them: short enough for a cell or a figure.</summary>
internal sealed class PageText(Game game, Concept concept) : GameWords(game)
{
    private const int MaxExactLength = 9;

    /// <summary>Exact if that is short, and otherwise to so many digits.</summary>
    public static string Number(ExactValue value, int digits = 6)
    {
        if (value.IsUndefined || value.IsInfinite)
            return value.IsUndefined ? "undefined" : (value.AssumesTie ? "≈" : "") + Words.Number(value.ToDouble());
        return value.IsFraction && value.ToString() is { Length: <= MaxExactLength } exact
            ? exact
            : Rounded(value, digits);
    }

    /// <summary>One format for a whole column: decimals, unless only fractions are both exact and short.</summary>
    public static Func<ExactValue, string> Format(IEnumerable<ExactValue> column, int digits = 6)
    {
        ExactValue[] finite = [.. column.Where(IsFinite)];
        bool needsFractions = Array.Exists(finite, value => Number(value).Contains('/', StringComparison.Ordinal));
        if (needsFractions && Array.TrueForAll(finite, value => AsFraction(value) is not null))
            return value => AsFraction(value) ?? Number(value);
        return value => Number(value, digits) is var text && text.Contains('/', StringComparison.Ordinal)
            ? Rounded(value, digits)
            : text;

        static bool IsFinite(ExactValue value) => !value.IsUndefined && !value.IsInfinite;

        static string? AsFraction(ExactValue value)
        {
            if (!IsFinite(value) || !value.IsFraction || value.Fraction is not { Bits: <= 128 } exact)
                return null;
            string text = exact.IsWhole ? $"{exact}" : $"{exact.Numerator}/{exact.Denominator}";
            return text.Length <= MaxExactLength ? text : null;
        }
    }

    public bool HasNames(int player) => Labels.StrategiesOf(player).Count > 0;

    public string Strategy(int player, Rational strategy) =>
        StrategyName(player, strategy) ?? Number(ValueOf(player, strategy));

    /// <summary>For a column: all numbers have one format.</summary>
    public string[] Profiles(IEnumerable<Rational[]> column, Func<int, IReadOnlyList<string?>>? rootsOf = null)
    {
        (string? Name, ExactValue Value)[][] rows = [.. column.Select(InRow)];
        Func<ExactValue, string> number = Format(rows.SelectMany(row => row.Select(strategy => strategy.Value)));
        return Array.ConvertAll(rows, row => Tuple(row.Select(strategy => strategy.Name ?? number(strategy.Value))));

        (string?, ExactValue)[] InRow(Rational[] profile, int row)
        {
            IReadOnlyList<string?>? roots = rootsOf?.Invoke(row);
            return [.. profile.Select((strategy, i) => (StrategyName(i, strategy), ValueOf(i, strategy, roots)))];
        }
    }

    public string Verdict(Check check)
    {
        string caveat = check.AssumesTie ? ProfileText.AssumingTies : "";
        if (!check.Stands)
            return $"Refuted{caveat}";
        return check.IsExact ? Capitalised(concept.Adjective) + caveat : "Not refuted";
    }

    private static string Rounded(ExactValue value, int digits) => "≈" + value.ToDecimal(digits).Replace('E', 'e');
}
