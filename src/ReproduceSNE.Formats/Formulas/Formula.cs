using ReproduceSNE.Formats.Text;
using ReproduceSNE.Formats.Yaml;

namespace ReproduceSNE.Formats.Formulas;

/// <summary>A formula's text and tree, and the means to point into it.</summary>
internal sealed class Formula
{
    private const int Context = 60;

    private readonly string text;
    private readonly Location at;

    public Formula(Node node)
    {
        (text, at) = (node.Text, node.At);
        Root = NumberText.TryParse(text) is { } number ? new Literal(0, number) : FormulaParser.Parse(text, Error);
    }

    public Term Root { get; }

    public bool MentionsPlayer => Root is not Literal
        && FormulaTokens.Tokenizer.Tokenize(text).Any(token => token.ToStringValue().Equals("i", StringComparison.OrdinalIgnoreCase));

    /// <summary>An error that shows the formula with a caret.</summary>
    public InputException Error(int offset, string cause)
    {
        offset = Math.Clamp(offset, 0, text.Length);
        int start = Math.Max(0, offset - Context), end = Math.Min(text.Length, offset + Context);
        return at.Error($"{cause}\n  {Spelling.Printable(text[start..end])}\n  {new string(' ', offset - start)}^");
    }
}
