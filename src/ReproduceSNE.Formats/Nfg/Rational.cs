using System.Numerics;

namespace ReproduceSNE.Formats.Nfg;

/// <summary>A number exactly as it is written. The denominator is positive; the fraction is not reduced.</summary>
internal readonly record struct Rational(BigInteger Numerator, BigInteger Denominator)
{
    public const int MaxLength = 400;

    public static Rational? Parse(ReadOnlySpan<char> word)
    {
        int slash = word.IndexOf('/');
        if (word.Length > MaxLength || Decimal(slash < 0 ? word : word[..slash]) is not { } top)
            return null;
        if (slash < 0)
            return top;
        return Decimal(word[(slash + 1)..]) is { Numerator.IsZero: false } bottom
            ? new Rational(top.Numerator * bottom.Denominator * bottom.Numerator.Sign, top.Denominator * BigInteger.Abs(bottom.Numerator))
            : null;
    }

    public static int Compare(Rational a, Rational b) => a.Minus(b).Numerator.Sign;

    public Rational Minus(Rational other) =>
        new((Numerator * other.Denominator) - (other.Numerator * Denominator), Denominator * other.Denominator);

    /// <summary>The nearest double.</summary>
    public double ToDouble()
    {
        // A quotient of 62 or 63 bits, with any remainder kept in its last bit, rounds as the exact value does.
        BigInteger size = BigInteger.Abs(Numerator);
        int shift = 62 - (int)(size.GetBitLength() - Denominator.GetBitLength());
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(size << Math.Max(shift, 0), Denominator << Math.Max(-shift, 0));
        return Numerator.Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    private static Rational? Decimal(ReadOnlySpan<char> word)
    {
        int mark = word.IndexOfAny('e', 'E'),
            exponent = 0;
        if (
            mark >= 0
            && !(
                int.TryParse(word[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
                && exponent is > -1000 and < 1000
            )
        )
        {
            return null;
        }

        string digits = (mark < 0 ? word : word[..mark]).ToString().Replace('−', '-');
        int point = digits.IndexOf('.', StringComparison.Ordinal);
        if (point >= 0)
            (exponent, digits) = (exponent - (digits.Length - point - 1), digits.Remove(point, 1));
        if (
            (point == 0 && digits is ['+' or '-', ..])
            || !BigInteger.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger whole)
        )
        {
            return null;
        }

        return new Rational(whole * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));
    }
}
