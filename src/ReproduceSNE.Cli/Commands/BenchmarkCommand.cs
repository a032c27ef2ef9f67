using ReproduceSNE.Analysis.Benchmarking;
using ReproduceSNE.Cli.Sweeps;
using ReproduceSNE.Experiments.Benchmarking;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Cli.Commands;

internal sealed class BenchmarkCommand
{
    private readonly Argument<string[]> variants = new("VARIANT")
    {
        Description = "Built-in names, or .py, .cs or .dll files. With none, the baselines are ranked",
    };

    private readonly Option<string[]> set = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "A parameter of the variants, as in f=0.8, or of one, as in pa-crde.p=20%; may be repeated",
    };

    private readonly Option<bool> quick = Arguments.Flag("--quick", "40 small instances, and a tenth of the budget");
    private readonly Option<string> folder = Arguments.Text("--out", "DIR", "The result folder (default: in results)");
    private readonly Option<string> jobs = Arguments.Text("--jobs", "N", "Runs at a time (default: all cores)");
    private readonly Option<bool> fresh = Arguments.Flag("--fresh", "Compute stored runs again");
    private readonly Option<bool> prepare = Arguments.Flag("--prepare", "Only write the manifest, for 'sne submit'");
    private readonly Option<bool> json = Arguments.Json();
    private readonly Option<bool> all = Screen.AllOption();

    // For 'make benchmark'.
    private readonly Option<string> save = new("--save-baselines") { Hidden = true };
    private readonly Terminal terminal;

    private BenchmarkCommand(Terminal terminal) => this.terminal = terminal;

    public static Command Create(Terminal terminal) => new BenchmarkCommand(terminal).Define();

    private static string DefaultFolder(Entrant[] entrants, BenchmarkSetting setting)
    {
        string names = string.Join(' ', entrants.Select(entrant => entrant.Name).DefaultIfEmpty("baselines"));
        return Path.Combine("results", $"benchmark-{setting.Name}-{Words.FileName(names)}");
    }

    private Command Define()
    {
        Command command = new("benchmark", "Run variants on the suite, and rank them among the stored baselines")
        {
            variants,
            set,
            quick,
            folder,
            jobs,
            fresh,
            prepare,
            json,
            all,
            save,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        int threads = (int)(parsed.Whole(jobs, 1, 4096) ?? Environment.ProcessorCount);
        BenchmarkSetting setting = parsed.GetValue(quick) ? BenchmarkSetting.Quick : BenchmarkSetting.Full;
        Entrant[] entrants = [.. (parsed.GetValue(variants) ?? []).Distinct().SelectMany(Entrant.Of)];
        RunStore store = new(Arguments.NotEmpty(parsed.GetValue(folder) ?? DefaultFolder(entrants, setting)));

        // Without a ranking on the screen, no line could say what was left out.
        bool showsRanking = !parsed.GetValue(json) && parsed.GetValue(save) is null;
        Screen screen = new(terminal, parsed.GetValue(all) || !showsRanking);
        if (entrants.Length == 0)
            return RankBaselines(setting, store, parsed, screen);

        // Baselines that do not fit are refused before any run.
        string? target = parsed.GetValue(save);
        IReadOnlyList<VariantCosts> baselines = target is null ? BaselineFile.Bundled.Read(setting) : [];
        Experiment experiment = new BenchmarkManifest(setting, entrants, parsed.GetValue(set) ?? []).WriteTo(store);
        if (parsed.GetValue(prepare))
        {
            terminal.Say($"sne submit \"{BenchmarkManifest.PathIn(store)}\" --out \"{store.Folder}\"");
            return ExitCode.Done;
        }

        if (parsed.GetValue(fresh))
            store.DeleteRuns();
        RunCommand.RunMissing(experiment, experiment.Jobs(), store, threads, parsed.GetValue(fresh), screen);
        Results results = Results.Of(store, experiment.Plan, store.ReadRecords());
        VariantCosts[] costs = VariantCosts.Of(results, setting);
        if (target is not null)
            return Save(costs, results, target);
        BenchmarkRanking ranking = new(setting, costs, baselines);
        BenchmarkReport.Write(ranking, results, store.Folder);
        Show(ranking, store, parsed, screen);
        return results.Failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private int RankBaselines(BenchmarkSetting setting, RunStore store, ParseResult parsed, Screen screen)
    {
        Option[] needVariant = [set, prepare, save];
        if (Array.Find(needVariant, option => parsed.GetResult(option) is { Implicit: false }) is { } idle)
            throw new InputException($"{idle.Name} needs a variant");
        if (store.HasPlan)
            throw new Location(store.Folder).Error("this folder holds runs, whose report would be replaced");
        BenchmarkRanking ranking = new(setting, [], BaselineFile.Bundled.Read(setting));
        BenchmarkReport.Write(ranking, store.Folder);
        Show(ranking, store, parsed, screen);
        return ExitCode.Done;
    }

    private int Save(VariantCosts[] costs, Results results, string path)
    {
        if (results.Done < results.Total)
            throw new RunFailedException($"{StatusCommand.Tally(results)}, so no baseline is saved");
        new BaselineFile(path).Save(costs);
        terminal.Say($"Saved {Words.List(costs.Select(variant => variant.Variant))} in {path}");
        return ExitCode.Done;
    }

    private void Show(BenchmarkRanking ranking, RunStore store, ParseResult parsed, Screen screen)
    {
        if (parsed.GetValue(json))
        {
            terminal.Out.WriteLine(Json.Text(RankingJson.Of(ranking)));
            return;
        }

        RankingScreen.Add(screen, ranking, store.Folder);
        screen.Print();
    }
}
