using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>What a sweep of solve found: how often there is an equilibrium, and the instances that stand out.</summary>
internal sealed record WorstCaseReport(
    IReadOnlyList<string> Warnings,
    IReadOnlyList<string> Shares,
    Table Sizes,
    Table Extremes
)
{
    public const string Scope =
        "This holds in pure strategies, for the instances tried. Others may be worse, or have no equilibrium.";

    /// <summary>With more games and concepts, one sentence sums them up, and the table tells them apart.</summary>
    private const int MaxSentences = 3;

    /// <summary>solutions.csv has an error in full.</summary>
    private const int MaxErrorLength = 250;

    /// <summary>Writes the files that need no analysis: solutions.csv and provenance.json.</summary>
    public static OutputFolder WriteSolutions(Results results, string folder)
    {
        OutputFolder output = new(folder, "store/outputs.txt");
        output.WriteData(SolutionTable.Of(results));
        output.WriteText("provenance.json", writer => writer.WriteLine(Json.Text(Provenance.ToJson(results))));
        return output;
    }

    public static WorstCaseReport Write(Results results, string folder)
    {
        OutputFolder output = WriteSolutions(results, folder);
        Survey[] surveys = Survey.Of(results);
        WorstCaseReport report = new(
            [.. WarningsOn(results, surveys)],
            Sentences(surveys),
            SizeTable.Of(surveys),
            new ExtremeFiles(results.Plan, output).Write(surveys)
        );
        output.WriteReport(new Document(results.Plan.Name, [.. report.Blocks(results, surveys)]));
        return report;
    }

    private static IEnumerable<string> WarningsOn(Results results, Survey[] surveys)
    {
        SolvedInstance[] instances = SolvedInstance.In(results);
        if (results.Missing > 0)
        {
            yield return $"This sweep is partial: {results.Missing} of {results.Total} instances are missing. "
                + "Repeat 'sne run' to finish it.";
        }

        if (Array.Find(instances, instance => instance.Run.Error is not null) is { } failed)
        {
            yield return $"{results.Failed} of {results.Total} instances failed, and count as undecided. "
                + $"The first is {failed}: {Ellipsis.InMiddle(failed.Run.Error!, MaxErrorLength)}";
        }

        SolvedInstance[] open = [.. instances.Where(instance => instance.Run.Solution is { IsComplete: false })];
        if (open.Length > 0)
        {
            yield return $"The answer is incomplete for {Words.Count(open.Length, "instance")}, which 'sne run' will "
                + $"try again; solve.seconds allows more time. The first is {open[0]}. {open[0].Solution.Note}";
        }

        SolvedInstance[] tied = [.. instances.Where(each => each.Solution is { IsComplete: true, Exists: null })];
        if (tied.Length > 0)
        {
            yield return $"An assumed tie leaves {Words.Count(tied.Length, "instance")} undecided. "
                + $"The first is {tied[0]}. {tied[0].Solution.Note}";
        }

        if (surveys.Sum(survey => survey.WithoutPrice) is > 0 and int unpriced)
        {
            yield return $"The worst prices leave out {Words.Count(unpriced, "instance")} with an equilibrium, "
                + "whose price of anarchy is undefined or not known.";
        }
    }

    private static string[] Sentences(Survey[] surveys)
    {
        if (surveys.Length == 0)
            return ["No instance has been solved yet."];
        if (surveys.Length <= MaxSentences)
            return Array.ConvertAll(surveys, survey => survey.Sentence());
        string games = Words.Count(surveys.DistinctBy(survey => survey.Game).Count(), "game");
        string[] concepts = [.. surveys.Select(survey => survey.Adjective).Distinct()];
        string kind = concepts is [var only] ? $"a {only} equilibrium" : "an equilibrium of the kind that was asked";
        int with = surveys.Sum(survey => survey.WithEquilibrium);
        int without = surveys.Sum(survey => survey.WithNone);
        return [Survey.Sentence(games, kind, with, without, surveys.Sum(survey => survey.Undecided))];
    }

    private IEnumerable<Block> Blocks(Results results, Survey[] surveys)
    {
        SweptGame[] games = [.. surveys.DistinctBy(one => one.Game).Select(one => new SweptGame(results.Plan, one))];
        Paragraph[] summaries = Array.ConvertAll(games, game => new Paragraph(game.Summary));
        bool areFew = games.Length <= MaxSentences;
        if (results.Plan.Report.Description is { } description)
            yield return new Paragraph(description);
        Paragraph names = new($"The games: {Words.List(surveys.Select(survey => survey.Game).Distinct())}.");
        foreach (Paragraph summary in areFew ? summaries : [names])
            yield return summary;
        foreach (string share in Shares)
            yield return new Headline(share);
        yield return new Paragraph(Scope);
        foreach (string warning in Warnings)
            yield return new Warning(warning);
        if (Sizes.Rows.Any())
            yield return new TableBlock(Sizes);
        if (WorstCaseFigure.Draw(surveys) is { } figure)
            yield return new FigureBlock(figure);
        yield return new Details("Examples", Extremes.Rows.Any() ? [new TableBlock(Extremes)] : []);

        Block[] rules = [.. games.Select(game => game.Rules())];
        foreach (Block block in areFew ? rules : [new Details("Each game and its rules", [.. summaries, .. rules])])
            yield return block;
        Bullets provenance = new([.. Provenance.Builds(results), "solutions.csv has a row for each instance."]);
        yield return new Details("Provenance", [provenance]);
    }
}
