using System.Text.RegularExpressions;

namespace ReproduceSNE.Proofs.Smt;

/// <summary>A word, or a list in parentheses.</summary>
internal sealed partial record SExpression(string? Word, SExpression[] Items)
{
    private const int MaxDepth = 100;

    /// <summary>The first expression of a text.</summary>
    /// <exception cref="FormatException">It is unfinished, or nested too deeply.</exception>
    public static SExpression Parse(string text) =>
        Parse(new Queue<string>(Token().Matches(text).Select(token => token.Value)), 0);

    // cvc5's algebraic numbers, <polynomial, interval>, are not SMT-LIB, and each is kept as one word.
    [GeneratedRegex(@"(?<=real_algebraic_number )<[^<>]*>|[()]|[^\s()]+")]
    private static partial Regex Token();

    private static SExpression Parse(Queue<string> tokens, int depth)
    {
        if (depth > MaxDepth || !tokens.TryDequeue(out string? token))
            throw new FormatException();
        if (token != "(")
            return new SExpression(token, []);
        List<SExpression> items = [];
        while (Parse(tokens, depth + 1) is { Word: not ")" } item)
            items.Add(item);
        return new SExpression(null, [.. items]);
    }
}
