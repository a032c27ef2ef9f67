namespace ReproduceSNE.Tests.Support;

/// <summary>
/// Runs sne on a file system that fails on cue. Needs Linux and a C compiler; Fixtures/faults.c describes the faults.
/// </summary>
public abstract class FaultySandbox : Sandbox
{
    protected const string KilledByFault = "killed by the injected fault";
    protected const string FailedAtFault = "exit code 1, after the fault";
    protected const string MetNoFault = "exit code 0, before any fault";

    protected FaultySandbox() => Execute("cc", "-shared", "-fPIC", Fixture("faults.c"), "-o", At("faults.so")).Ok();

    protected static bool MetFault(Outcome outcome) => outcome.Error.Contains("[fault]", StringComparison.Ordinal);

    /// <summary>Tells the injected kill from a kill by another, a crash and a plain failure.</summary>
    protected static string Ending(string fault, Outcome outcome) =>
        (fault, outcome.Code, MetFault(outcome)) switch
        {
            ("kill", 128 + 9, true) => KilledByFault,
            (_, _, true) => $"{outcome.Ending}, after the fault",
            _ => $"{outcome.Ending}, before any fault",
        };

    protected Outcome SneWithFault(string fault, int moment, string folder, params string[] arguments) =>
        ExecuteWithFault(fault, moment, folder, "dotnet", [Program, .. arguments]);

    // LD_PRELOAD cannot hold the space in the sandbox's name, so its path is relative.
    protected Outcome ExecuteWithFault(string fault, int moment, string folder, string program, string[] arguments) =>
        Finish(
            Start(
                program,
                arguments,
                ("LD_PRELOAD", "./faults.so"),
                ("FAULT", fault),
                ("FAULT_AT", $"{moment}"),
                ("FAULT_FOLDER", At(folder))
            )
        );

    protected string[] PendingFiles(string folder) =>
        Directory.Exists(At(folder)) ? Directory.GetFiles(At(folder), "*.tmp", SearchOption.AllDirectories) : [];
}
