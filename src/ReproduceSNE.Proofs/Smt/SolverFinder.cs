namespace ReproduceSNE.Proofs.Smt;

/// <summary>Finds solvers, and believes only those that answer two known questions rightly.</summary>
internal static class SolverFinder
{
    public const string Auto = "auto";

    public const string HowToInstall =
        "To get z3, use 'apt install z3' on Linux, 'brew install z3' on macOS or 'scoop install z3' on Windows";

    /// <summary>The files that a choice names: z3 and cvc5 on the PATH, or one program.</summary>
    public static string[] Programs(string choice) =>
        [.. (choice == Auto ? ["z3", "cvc5"] : new[] { choice }).Select(Locate).OfType<string>()];

    /// <exception cref="NoProofException">The program does not work as z3 or as cvc5.</exception>
    public static async Task<SolverConfiguration> Examine(string program, TimeSpan limit, CancellationToken stop)
    {
        // A program with another name may be a wrapper of either.
        string name = Path.GetFileName(program);
        SolverConfiguration likely = new(program, IsZ3: !name.Contains("cvc", StringComparison.OrdinalIgnoreCase));
        try
        {
            return await Examine(likely, limit, stop);
        }
        catch (NoProofException) when (likely.IsZ3 && !name.Contains("z3", StringComparison.OrdinalIgnoreCase))
        {
            return await Examine(likely with { IsZ3 = false }, limit, stop);
        }
    }

    private static async Task<SolverConfiguration> Examine(
        SolverConfiguration configuration,
        TimeSpan limit,
        CancellationToken stop
    )
    {
        Algebra algebra = new();
        Variable x = algebra.Variable("x", new Enclosure(0, 1));
        Rational value = Rational.Of(3, 7);
        Assertion fixes = new("x is 3/7.", algebra.Equal(x, value));
        Assertion contradicts = new("x is above 1/2.", algebra.Above(x, Rational.Of(1, 2)));
        SolverReply[] answers = await Task.WhenAll(
            configuration.Ask(new Script([fixes], [x]), limit, stop),
            configuration.Ask(new Script([fixes, contradicts], [x]), limit, stop)
        );
        return answers[0].Model?[0] == new RealNumber(value) && answers[1].Model is null
            ? configuration
            : throw new NoProofException($"{configuration.Name} answered a test question wrongly");
    }

    private static string? Locate(string program)
    {
        // A path to a file that is not executable is kept, so that the user hears why it cannot be started.
        bool isPathOfFile = Path.GetFileName(program) != program && File.Exists(program);
        return Platform.Processes.Programs.Find(program) ?? (isPathOfFile ? Path.GetFullPath(program) : null);
    }
}
