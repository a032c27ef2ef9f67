using ReproduceSNE.Analysis.Comparisons;
using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> sources = new("SOURCE") { Description = "Result folders or CSV files", Arity = ArgumentArity.OneOrMore };
        Option<string> metric = Arguments.Text("--metric", "M", $"The column to compare (default: {Metric.Default})"),
            baseline = Arguments.Text("--baseline", "V", "Test each variant against this one only");
        Option<string> alpha = Arguments.Text("--alpha", "A", "The significance level (default: 0.05)"),
            family = Arguments.Text("--family", "all|instance", "What one Holm correction covers (default: all)");
        Option<string> folder = Arguments.Text("--out", "DIR", "Also write a report, with LaTeX tables and figures");
        Option<bool> paired = Arguments.Flag("--paired", "Pair runs by seed, and use the signed-rank test"),
            higher = Arguments.Flag("--higher-is-better", "For a metric that is a score"),
            json = Arguments.Json();
        Command command = new("compare", "Test which variant is better")
        {
            sources,
            metric,
            baseline,
            paired,
            higher,
            alpha,
            family,
            folder,
            json,
        };
        command.SetAction(parsed =>
        {
            ComparisonOptions options = new(
                new Metric(CsvFile.Key(parsed.GetValue(metric) ?? Metric.Default), parsed.GetValue(higher)),
                parsed.GetValue(baseline),
                parsed.GetValue(paired),
                parsed.Number(alpha, Parameter.Number("alpha", 0.05, "", 1e-6, 0.5)) ?? 0.05,
                parsed.Choice<Family>(family)
            );
            Comparison comparison = Compare(parsed.GetRequiredValue(sources), options);
            if (parsed.GetValue(folder) is { } output)
                ComparisonReport.Write(comparison, Arguments.NotEmpty(output));
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(Json.Text(ComparisonJson.Of(comparison)));
            else
                Show(comparison, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static Comparison Compare(string[] sources, ComparisonOptions options)
    {
        List<string> warnings = [];
        Comparison comparison = new(Observations.Read(sources, options.Metric, warnings), options, warnings);
        string found = Words.List(comparison.Samples.Select(sample => sample.Variant + sample.Instance.Place));
        return comparison.Pairs.Count > 0
            ? comparison
            : throw new Location(string.Join(", ", sources)).Error(
                string.Join(
                    "\n  ",
                    [
                        $"nothing to compare: it takes two variants with values on the same game and players. Found: {(found.Length > 0 ? found : "no runs")}",
                        .. comparison.Warnings.Take(5),
                    ]
                )
            );
    }

    private static void Show(Comparison comparison, Terminal terminal)
    {
        foreach (string line in Findings.Of(comparison).Concat(comparison.Warnings.Select(warning => $"Warning: {warning}")))
            terminal.Say(line);
        terminal.Say();
        terminal.Say(Findings.Method(comparison) + " † marks a significant difference.");
        foreach (Table table in ComparisonTables.Of(comparison))
            terminal.Show(table);
    }
}
