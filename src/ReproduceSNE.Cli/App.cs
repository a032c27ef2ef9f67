using System.CommandLine.Parsing;
using ReproduceSNE.Cli.Commands;
using ReproduceSNE.Experiments.Slurm;

namespace ReproduceSNE.Cli;

/// <summary>The commands, and the one place where errors become messages and exit codes.</summary>
internal static class App
{
    private const string Description =
        "Strong Nash equilibria: reproduce the paper, compare search variants, and solve and verify games.";

    private const int MaxErrorLines = 10;
    private const int MaxErrorLength = 1500;

    public static int Run(string[] arguments, Terminal terminal)
    {
        RootCommand root = new(Description)
        {
            RunCommand.Create(terminal),
            ReportCommand.Create(terminal),
            StatusCommand.Create(terminal),
            MergeCommand.Create(terminal),
            SubmitCommand.Create(terminal),
            BenchmarkCommand.Create(terminal),
            CompareCommand.Create(terminal),
            SolveCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            ListCommand.Create(terminal),
            InitCommand.Create(terminal),
        };

        // Without response files, a label or path may start with @.
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            return Refuse(parsed, root, terminal);
        try
        {
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception error) when (Explain(error) is (string message, int code))
        {
            Tell($"error: {message}", parsed, terminal);
            return code;
        }
    }

    // A message may quote a profile of a thousand players, or whatever the user's code raised.
    private static void Tell(string message, ParseResult parsed, Terminal terminal)
    {
        string[] lines = message.Split('\n');
        bool isLong = lines.Length > MaxErrorLines || message.Length > MaxErrorLength;
        Option<bool>? all = parsed.CommandResult.Command.Options.OfType<Option<bool>>()
            .FirstOrDefault(option => option.Name == "--all");
        Screen screen = new(terminal with { Out = terminal.Error }, !isLong || all is null || parsed.GetValue(all));
        screen.Add(lines, "line", MaxErrorLines);
        screen.Print();
    }

    private static (string Message, int Code)? Explain(Exception error) =>
        error switch
        {
            InputException => (error.Message, ExitCode.BadInput),
            OperationCanceledException => (
                "interrupted. Finished runs are stored; the same command goes on from there.",
                ExitCode.Interrupted
            ),
            UndefinedPayoffException or RunFailedException or SlurmException => (error.Message, ExitCode.Failed),
            IOException or UnauthorizedAccessException => (
                $"{error.Message}\nStored runs are kept; the same command goes on once the folder can be written.",
                ExitCode.Failed
            ),
            OutOfMemoryException or AggregateException { InnerException: OutOfMemoryException } => (
                "out of memory. Allow the process more, or give it less at a time; "
                    + "a CSV file needs about seven times its size.",
                ExitCode.Failed
            ),
            TypeInitializationException or DllNotFoundException when LacksNativeLibrary(error) => (
                "the native library that draws figures cannot be loaded on this system. Use --no-report here, and "
                    + "'sne report' on another machine.",
                ExitCode.Failed
            ),
            _ => null,
        };

    private static bool LacksNativeLibrary(Exception error) => error.GetBaseException() is DllNotFoundException;

    private static int Refuse(ParseResult parsed, RootCommand root, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens is [var word, ..] && (command == root || word.StartsWith('-')))
        {
            IEnumerable<Symbol> known = command == root
                ? root.Subcommands
                : command.Options.Where(option => !option.Hidden);
            string kind = command == root ? "command" : "option";
            terminal.Tell($"error: {Spelling.Unknown(kind, word, known.Select(symbol => symbol.Name))}");
        }
        else
        {
            foreach (ParseError error in parsed.Errors)
                terminal.Tell($"error: {error.Message}");
        }

        terminal.Tell($"See 'sne {(command == root ? "" : command.Name + " ")}--help'.");
        return ExitCode.BadInput;
    }
}
