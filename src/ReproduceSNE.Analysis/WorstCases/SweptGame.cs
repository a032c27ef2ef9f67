using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Analysis.Reports;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Formats;
using ReproduceSNE.Formats.Yaml;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>What the report of a sweep of solve says of one of its games.</summary>
internal sealed class SweptGame(Plan plan, Survey survey)
{
    private const int MaxListed = 5;

    private readonly CellComponent[] instances = [.. survey.Games];

    /// <summary>Its name, its description and the values that were swept.</summary>
    public string Summary
    {
        get
        {
            string[] swept = [.. instances[0].Settings.Keys.Where(name => Values(name).Length > 1).Select(Equation)];
            string values = swept.Length > 0 ? $" Solved for {string.Join(" and ", swept)}." : "";
            string about = File?["description"]?.Text ?? $"{Words.Count(survey.Count, "instance")}.";
            return $"{survey.Game}: {about}{values}";
        }
    }

    /// <summary>Null unless it is a formula game.</summary>
    private Mapping? File => field ??= Stored();

    /// <summary>The strategies, formulas and parameters, as far as the plan has them.</summary>
    public Details Rules()
    {
        IEnumerable<string> parameters = instances[0].Settings.Keys.Select(Equation);
        string[] lines = [];
        if (File is { } file)
        {
            lines = [.. FormulaText.Keys(file, ["strategies", "bounds", "step"]), .. FormulaText.Payoffs(file)];
            parameters = parameters.Concat(
                from parameter in FormulaText.Parameters(file)
                where !instances[0].Settings.ContainsKey(parameter.Name)
                select $"{parameter.Name} = {parameter.Value}"
            );
        }

        if (parameters.Any())
            lines = [.. lines, $"Parameters: {string.Join("; ", parameters)}"];
        return new Details($"The rules of {survey.Game}", lines.Length > 0 ? [new Bullets(lines)] : []);
    }

    private Mapping? Stored()
    {
        try
        {
            return plan.GameFiles?.GetValueOrDefault(instances[0].Code) is { Format: GameFormat.Yaml } stored
                ? YamlFile.Parse(survey.Game, stored.Text)
                : null;
        }
        catch (InputException)
        {
            // With its tables written in, the file is above a limit on YAML.
            return null;
        }
    }

    private string[] Values(string name) =>
        [.. instances.Select(game => game.Settings.GetValueOrDefault(name)).OfType<string>().Distinct()];

    private string Equation(string name)
    {
        string[] values = Values(name);
        string[] shown = values.Length > MaxListed ? [values[0], values[1], "…", values[^1]] : values;
        return $"{name} = {string.Join(", ", shown)}";
    }
}
