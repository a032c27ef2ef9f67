namespace ReproduceSNE.Experiments.Plugins;

/// <summary>A user's program has failed. The message is complete, with file and line where they are known.</summary>
internal sealed class VariantFailedException(string message) : Exception(message)
{
    // STATUS_ACCESS_VIOLATION and STATUS_STACK_OVERFLOW, which are exit codes on Windows.
    private const int AccessViolation = unchecked((int)0xC0000005);
    private const int StackOverflow = unchecked((int)0xC00000FD);

    /// <summary>How a process ended. A shell and the runtime both add 128 to the number of a fatal signal.</summary>
    public static string Ending(int exitCode) =>
        exitCode switch
        {
            128 + 6 => "aborted",
            128 + 9 => "was killed (out of memory?)",
            128 + 11 => "crashed with a segmentation fault",
            AccessViolation => "crashed with an access violation",
            StackOverflow => "overflowed its stack",
            _ => $"ended with exit code {exitCode}",
        };
}
