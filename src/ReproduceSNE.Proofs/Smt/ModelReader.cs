using System.Text.RegularExpressions;
using static ReproduceSNE.Proofs.Smt.PolynomialReader;

namespace ReproduceSNE.Proofs.Smt;

/// <summary>
/// Reads the reply to get-value: fractions, and roots of polynomials. z3 names a root by its index, and cvc5 by an
/// interval around it.
/// </summary>
internal static partial class ModelReader
{
    /// <summary>Null unless the text is exactly <paramref name="count"/> pairs of a term and a number.</summary>
    public static RealNumber[]? Read(string text, int count)
    {
        try
        {
            SExpression pairs = SExpression.Parse(text);
            return pairs.Items.Length == count ? Array.ConvertAll(pairs.Items, ValueOf) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>A value is a fraction, a root, or a root that is scaled and shifted by fractions.</summary>
    private static RealNumber ValueOf(SExpression pair)
    {
        if (pair.Items is not [_, var value])
            throw new FormatException();
        RealNumber[] roots = [.. RootsIn(value).Select(root => Root(root) ?? throw new FormatException())];
        return (roots, PolynomialReader.Read(value, IsRoot)) switch
        {
            ([], var constant) => new RealNumber(constant[0]),
            ([{ Root: null } fraction], var polynomial) => new RealNumber(polynomial.At(fraction.Value)),
            ([var root], var line) when line.Equals(new Univariate(0, 1)) => root,
            ([{ Root: { } root }], { Degree: 1 } line) => RootIsolation.Image(root, line[1], line[0]),
            _ => throw new FormatException(),
        };
    }

    private static bool IsRoot(SExpression node) => node.Items is [{ Word: "root-obj" or "_" or "witness" }, ..];

    private static IEnumerable<SExpression> RootsIn(SExpression node) =>
        IsRoot(node) ? [node] : node.Items.SelectMany(RootsIn);

    private static RealNumber? Root(SExpression node) =>
        node.Items switch
        {
            [{ Word: "root-obj" }, var polynomial, var index] =>
                RootIsolation.Find(PolynomialIn("x", polynomial), SmallInteger(Fraction(index))),
            [{ Word: "_" }, { Word: "real_algebraic_number" }, { Word: { } number }] => AlgebraicNumber(number),
            [{ Word: "witness" }, { Items: [{ Items: [{ Word: { } name }, { Word: "Real" }] }] }, var condition] =>
                Witness(name, condition),
            _ => null,
        };

    private static Univariate PolynomialIn(string unknown, SExpression term) =>
        PolynomialReader.Read(term, node => node.Word == unknown);

    /// <summary>A fraction, or a polynomial with an open interval or with a point.</summary>
    private static RealNumber? AlgebraicNumber(string text)
    {
        GroupCollection parts = PolynomialAndInterval().Match(text).Groups;
        if (!parts[0].Success)
            return new RealNumber(Numeral(text));
        Univariate polynomial = ReadInfix(parts["polynomial"].Value);
        if (!parts["point"].Success)
            return RootIsolation.Between(polynomial, Numeral(parts["low"].Value), Numeral(parts["high"].Value));
        Rational point = Numeral(parts["point"].Value);
        return polynomial.At(point).IsZero ? new RealNumber(point) : null;
    }

    /// <summary>A witness of bounds alone is an approximation, and is not read.</summary>
    private static RealNumber? Witness(string name, SExpression condition) =>
        condition.Items is [{ Word: "and" }, var equation, var lowerBound, var upperBound]
        && equation.Items is [{ Word: "=" }, var left, var right]
        && lowerBound.Items is [{ Word: "<" }, var low, var above]
        && upperBound.Items is [{ Word: "<" }, var below, var high]
        && above.Word == name
        && below.Word == name
        && Fraction(right).IsZero
            ? RootIsolation.Between(PolynomialIn(name, left), Fraction(low), Fraction(high))
            : null;

    [GeneratedRegex(@"\A<(?<polynomial>[^,]+), (\((?<low>[^,]+), (?<high>[^,]+)\)|\[(?<point>[^,]+)\])>\z")]
    private static partial Regex PolynomialAndInterval();
}
