using System.Numerics;
using System.Text.RegularExpressions;

namespace ReproduceSNE.Proofs.Smt;

/// <summary>
/// Reads the fractions and polynomials that solvers print. Anything else raises a <see cref="FormatException"/>.
/// </summary>
internal static partial class PolynomialReader
{
    private const int MaxDegree = 200;

    private static readonly Univariate Unknown = new(0, 1);

    /// <summary>A term of SMT-LIB, in which <paramref name="isUnknown"/> tells the unknown.</summary>
    public static Univariate Read(SExpression term, Func<SExpression, bool> isUnknown)
    {
        return Of(term);

        Univariate Of(SExpression node) =>
            node.Items switch
            {
                _ when isUnknown(node) => Unknown,
                [{ Word: "+" }, .. var summands and [_, ..]] => summands.Select(Of).Aggregate((a, b) => a + b),
                [{ Word: "*" }, .. var factors and [_, ..]] => factors.Select(Of).Aggregate(Product),
                [{ Word: "-" }, var value] => Of(value).Scaled(-1),
                [{ Word: "-" }, var left, var right] => Of(left) + Of(right).Scaled(-1),
                [{ Word: "/" }, var top, var bottom] => Of(top).Scaled(Inverse(Fraction(bottom))),
                [{ Word: "^" }, var unknown, var degree] when isUnknown(unknown) =>
                    Power(SmallInteger(Fraction(degree))),
                _ => new Univariate(Numeral(node.Word ?? "")),
            };
    }

    /// <summary>A polynomial as cvc5's library libpoly prints it, such as 2*x^3 + (-1*x) + (-5).</summary>
    public static Univariate ReadInfix(string text) => text.Split(" + ").Select(Monomial).Aggregate((a, b) => a + b);

    public static Rational Fraction(SExpression term) => Read(term, _ => false)[0];

    /// <summary>As in 12, -0.5 or -3/2. A model's numbers may be longer than any that a user may type.</summary>
    public static Rational Numeral(string text) =>
        text.Split('/') switch
        {
            [var top, var bottom] => Integer(top) * Inverse(Integer(bottom)),
            _ when text.Split('.') is [var whole, var decimals] =>
                Integer(whole + decimals) / ((Rational)10).Pow(decimals.Length),
            _ => Integer(text),
        };

    /// <summary>A degree, or the index of a root.</summary>
    public static int SmallInteger(Rational number) =>
        number is { IsWhole: true, Sign: > 0 } && number <= MaxDegree
            ? (int)number.Numerator
            : throw new FormatException();

    private static Rational Integer(string text) =>
        BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);

    private static Rational Inverse(Rational divisor) => divisor.IsZero ? throw new FormatException() : 1 / divisor;

    private static Univariate Product(Univariate a, Univariate b) =>
        a.Degree + b.Degree <= MaxDegree ? a * b : throw new FormatException();

    private static Univariate Power(int degree) => new([.. new Rational[degree], 1]);

    private static Univariate Monomial(string text)
    {
        Match monomial = InfixMonomial().Match(text is ['(', .. var negative, ')'] ? negative : text);
        if (!monomial.Success)
            throw new FormatException();
        int degree =
            monomial.Groups["degree"] is { Success: true } exponent ? SmallInteger(Integer(exponent.Value))
            : monomial.Groups["unknown"].Success ? 1
            : 0;
        return Power(degree).Scaled(Integer(monomial.Groups["coefficient"].Value));
    }

    [GeneratedRegex(@"\A(?<coefficient>-?[0-9]+)(?<unknown>\*x(\^(?<degree>[0-9]+))?)?\z")]
    private static partial Regex InfixMonomial();
}
