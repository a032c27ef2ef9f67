namespace ReproduceSNE.Analysis.Comparisons;

/// <summary>Makes verdicts and captions conditional on their assumptions.</summary>
internal static class AssumptionText
{
    /// <summary>A longer condition is spelled out in the first sentence only.</summary>
    private const int MaxRepeated = 50;

    /// <summary>Each sentence with its condition, and the first also with the flags that settle it.</summary>
    public static IEnumerable<string> Qualify(IEnumerable<string> sentences, Comparison comparison) =>
        Conditional(sentences, comparison)
            .Select((sentence, k) => k == 0 ? string.Join(' ', [sentence, .. Advice(comparison)]) : sentence);

    /// <summary>Each sentence with its condition.</summary>
    public static IEnumerable<string> Conditional(IEnumerable<string> sentences, Comparison comparison)
    {
        IReadOnlyList<Assumption> all = comparison.Assumptions;
        if (all.Count == 0)
            return sentences;
        string condition = $"If {Condition(all)}";
        string again = condition.Length <= MaxRepeated ? condition : "If the same holds";
        return sentences.Select((sentence, k) => $"{(k == 0 ? condition : again)}, {Continued(sentence)}");

        string Continued(string sentence) =>
            comparison.Variants.Any(variant => sentence.StartsWith(variant + " ", StringComparison.Ordinal))
                ? sentence
                : char.ToLowerInvariant(sentence[0]) + sentence[1..];
    }

    public static string Caption(string caption, Comparison comparison) =>
        comparison.Assumptions is { Count: > 0 } all ? $"{caption} This holds if {Condition(all)}." : caption;

    /// <summary>For each assumption, what happens if it is false, and how to settle it.</summary>
    public static IEnumerable<string> Advice(Comparison comparison) =>
        from assumption in comparison.Assumptions
        select Advice(assumption, comparison.Assumptions.Count > 1 ? Subject(assumption) : "that");

    private static string Condition(IReadOnlyList<Assumption> all) =>
        string.Join(", and if ", all.Select(assumption => assumption.Assumed));

    private static string Subject(Assumption assumption) =>
        assumption.About is Assumption.Direction or Assumption.Layout
            or Assumption.MissingValues or Assumption.IdenticalRuns
            ? $"the {assumption.About}"
            : $"'{assumption.About}'";

    private static string Advice(Assumption assumption, string subject)
    {
        // What no flag of compare can settle takes another sweep.
        if (!assumption.SettleWith.StartsWith("--", StringComparison.Ordinal))
            return $"{assumption.Otherwise} To settle {subject}, run again with {assumption.SettleWith}.".TrimStart();
        string flags = assumption.ConfirmWith is { } confirmation
            ? $"{confirmation} if it holds, and {assumption.SettleWith} if not"
            : $"{assumption.SettleWith} if it holds";
        return $"{assumption.Otherwise} To settle {subject}, compare with {flags}.".TrimStart();
    }
}
