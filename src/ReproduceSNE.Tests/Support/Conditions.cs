namespace ReproduceSNE.Tests.Support;

/// <summary>A test that needs bash and POSIX signals.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "needs bash" : null;
}

/// <summary>A test that needs the folder or file named by an environment variable.</summary>
public sealed class WithVariableFactAttribute : FactAttribute
{
    public WithVariableFactAttribute(string variable) =>
        Skip = Path.Exists(Environment.GetEnvironmentVariable(Variable = variable)) ? null : $"{variable} is not set";

    public string Variable { get; }
}
