namespace ReproduceSNE.Proofs.Smt;

/// <summary>Isolates a polynomial's real roots between fractions, by Sturm's theorem.</summary>
internal static class RootIsolation
{
    /// <summary>
    /// The root with this index, counted from 1 in rising order. Null if there is none, or if the polynomial has a
    /// repeated root, at which its sign need not change.
    /// </summary>
    public static RealNumber? Find(Univariate polynomial, int index)
    {
        if (polynomial.Degree < 1)
            return null;
        SturmChain chain = new(polynomial);
        Rational high = Bound(polynomial);
        Rational low = -high;
        Rational belowAllRoots = low;
        if (chain.HasRepeatedRoot || RootsUpTo(high) < index)
            return null;
        while (RootsUpTo(low) < index - 1 || RootsUpTo(high) > index || polynomial.At(low).IsZero)
        {
            Rational middle = (low + high) / 2;
            if (RootsUpTo(middle) < index)
                low = middle;
            else
                high = middle;
        }

        return polynomial.At(high).IsZero
            ? new RealNumber(high)
            : Narrow(new IsolatedRoot([.. polynomial.Coefficients], low, high));

        int RootsUpTo(Rational x) => chain.Roots(belowAllRoots, x);
    }

    /// <summary>The root strictly between two fractions. Null unless there is exactly one.</summary>
    public static RealNumber? Between(Univariate polynomial, Rational low, Rational high)
    {
        if (polynomial.Degree < 1 || low >= high)
            return null;
        Univariate repeated = Univariate.CommonDivisor(polynomial, polynomial.Derivative);
        Univariate squareFree = polynomial.Divide(repeated).Quotient.Primitive;
        SturmChain chain = new(squareFree);
        int inside = chain.Roots(low, high) - (squareFree.At(high).IsZero ? 1 : 0);

        // By its index, a root gets the same interval and the same value whichever solver has named it.
        return inside == 1 ? Find(squareFree, chain.Roots(-Bound(squareFree), low) + 1) : null;
    }

    /// <summary>The number factor × root + shift, for a factor that is not 0.</summary>
    public static RealNumber Image(IsolatedRoot root, Rational factor, Rational shift)
    {
        Univariate inverse = new(-shift / factor, 1 / factor);
        Univariate composed = new();
        for (int k = root.Coefficients.Length - 1; k >= 0; k--)
            composed = (composed * inverse) + new Univariate(root.Coefficients[k]);
        Rational a = (factor * root.Low) + shift;
        Rational b = (factor * root.High) + shift;
        return Between(composed, Rational.Min(a, b), Rational.Max(a, b))!;
    }

    /// <summary>Cauchy's bound: all roots are nearer to 0 than this.</summary>
    private static Rational Bound(Univariate polynomial) =>
        (polynomial.Coefficients.Max(coefficient => coefficient.Abs()) / polynomial.Leading.Abs()).Floor() + 2;

    private static RealNumber Narrow(IsolatedRoot root)
    {
        Rational low = root.Low;
        Rational high = root.High;
        Univariate polynomial = new(root.Coefficients);
        int signBelow = polynomial.At(low).Sign;
        if (low.Sign < 0 && high.Sign > 0 && root.Coefficients[0].IsZero)
            return new RealNumber(0);
        while (high - low > RealNumber.Precision * Rational.Min(1, Rational.Max(low.Abs(), high.Abs())))
        {
            Rational middle = (low + high) / 2;
            if (polynomial.At(middle).Sign == signBelow)
                low = middle;
            else
                high = middle;
        }

        Rational value = Fractions.Simplest(low, high);
        return new RealNumber(value, polynomial.At(value).IsZero ? null : root);
    }
}
