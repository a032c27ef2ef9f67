namespace ReproduceSNE.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> sources = new("DIR")
        {
            Description = "Result folders, which are left as they are",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> folder = new("--out")
        {
            HelpName = "DIR",
            Description = "The folder to join them in",
            Required = true,
        };
        Option<bool> keepFirst = Arguments.Flag(
            "--keep-first",
            "Where records of one run disagree, keep the first folder's"
        );
        Option<bool> all = Screen.AllOption();
        Command command = new("merge", "Join result folders, such as shards, and write the report")
        {
            sources,
            folder,
            keepFirst,
            all,
        };
        command.SetAction(parsed =>
        {
            RunStore target = new(Arguments.NotEmpty(parsed.GetRequiredValue(folder)));
            RunStore[] stores = [.. parsed.GetRequiredValue(sources).Select(source => new RunStore(source))];
            Screen screen = new(terminal, parsed.GetValue(all));
            Results results = new StoreMerger(parsed.GetValue(keepFirst), screen.TellNow).Merge(stores, target);
            new ProofStore(target).Merge(results.Plan, stores);
            ReportCommand.Write(results, target, screen);
            return ExitCode.Done;
        });
        return command;
    }
}
