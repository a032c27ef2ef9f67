using System.Text.RegularExpressions;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Formats.Yaml;

/// <summary>The values given for a parameter: one, a list, or a range such as <c>2..15</c> or <c>0..0.3 step 0.1</c>.</summary>
/// <param name="Parameter">Whose values they are.</param>
/// <param name="Values">In the order given, without repeats.</param>
/// <param name="IsSwept">Whether they were given as a list or range, even of one.</param>
/// <param name="At">Where they stand.</param>
internal sealed partial record ValueList(Parameter Parameter, IReadOnlyList<double> Values, bool IsSwept, Location At)
{
    public const int MaxValues = 1_000_000;

    public static ValueList Read(Parameter parameter, Node node)
    {
        List<double> values = [];
        HashSet<double> seen = [];
        foreach (Node item in node.Items)
        {
            foreach (double value in ReadItem(parameter, item))
            {
                if (!seen.Add(value))
                    throw item.At.Error($"{parameter.Name} has the value {parameter.Format(value)} twice");
                values.Add(value);
            }

            if (values.Count > MaxValues)
                throw item.At.Error($"{parameter.Name} has more than the limit of {MaxValues} values");
        }

        return values.Count == 0
            ? throw node.At.Error($"{parameter.Name} has no value")
            : new ValueList(parameter, values, node is not Scalar || RangeSyntax().IsMatch(node.Text), node.At);
    }

    private static IEnumerable<double> ReadItem(Parameter parameter, Node item)
    {
        if (item is Mapping range)
        {
            return Range(
                parameter,
                range.Allow("from", "to", "step").Require("from").Text,
                range.Require("to").Text,
                range["step"]?.Text,
                item.At
            );
        }

        Match match = RangeSyntax().Match(item.Text);
        return match.Success
            ? Range(
                parameter,
                match.Groups["from"].Value,
                match.Groups["to"].Value,
                match.Groups["step"].Success ? match.Groups["step"].Value : null,
                item.At
            )
            : [NumberText.Parse(parameter, item.Text, item.At)];
    }

    private static IEnumerable<double> Range(Parameter parameter, string fromText, string toText, string? stepText, Location at)
    {
        double from = NumberText.Parse(parameter, fromText, at),
            to = NumberText.Parse(parameter, toText, at);
        double step = stepText is null ? 1 : NumberText.Parse(stepText, at);
        if (stepText is null && (parameter.Kind == ParameterKind.Share || !double.IsInteger(from) || !double.IsInteger(to)))
            throw at.Error($"this range needs a step, as in '{fromText}..{toText} step 0.1'");
        if (step <= 0 || to < from)
            throw at.Error("a range runs upwards, with a step above 0");
        if ((to - from) / step >= MaxValues)
            throw at.Error($"this range has more than the limit of {MaxValues} values");
        if (Math.Max(Math.Max(-from, to), step) > 1e18 || step < 1e-18)
            throw at.Error("a range needs numbers between 1e-18 and 1e18 in size; list the values instead");

        // In decimal, 0 to 0.3 in steps of 0.1 has four values, and each is the one a user would type.
        decimal first = Parameter.AsTyped(from),
            stride = Parameter.AsTyped(step);
        return Enumerable
            .Range(0, (int)((Parameter.AsTyped(to) - first) / stride) + 1)
            .Select(k => first + (k * stride))
            .Select(value => NumberText.Checked(parameter, Parameter.Nearest(value), value.ToString(CultureInfo.InvariantCulture), at));
    }

    [GeneratedRegex(
        @"^(?<from>[^ ]+?) *\.\. *(?<to>[^ .][^ ]*)( +(step|by) +(?<step>.+))?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex RangeSyntax();
}
