using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace ReproduceSNE.Experiments.Slurm;

/// <summary>Slurm refused a job, or is not there.</summary>
internal sealed class SlurmException(string message) : Exception(message);

/// <summary>Slurm's own commands, found on the PATH. Arguments never pass through a shell.</summary>
internal static partial class SlurmClient
{
    private const int DefaultMaxArraySize = 1001;

    /// <summary>An array's indices run from 0 to this less one; 0 means that arrays are switched off.</summary>
    public static int MaxArraySize()
    {
        try
        {
            Match setting = ArraySizeSetting().Match(Run("scontrol", ["show", "config"]).Output);
            return setting.Success ? int.Parse(setting.Groups[1].Value, CultureInfo.InvariantCulture) : DefaultMaxArraySize;
        }
        catch (SlurmException)
        {
            return DefaultMaxArraySize;
        }
    }

    /// <summary>Submits a script, and gives the job's id and sbatch's exit code, which with --wait is the job's.</summary>
    public static (string Id, int ExitCode) Submit(IEnumerable<string> options, string script)
    {
        (int exitCode, string output, string errors) = Run("sbatch", ["--parsable", .. options, script]);
        return JobId().Match(output) is { Success: true } id
            ? (id.Groups[1].Value, exitCode)
            : throw new SlurmException($"sbatch submitted no job (exit code {exitCode}): {(errors + output).Trim()}");
    }

    private static (int ExitCode, string Output, string Errors) Run(string program, IEnumerable<string> arguments)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new SlurmException($"{program} is not on the PATH; run 'sne submit' on a login node of a Slurm cluster");
        }
    }

    [GeneratedRegex(@"^MaxArraySize\s*=\s*(\d{1,9})", RegexOptions.Multiline)]
    private static partial Regex ArraySizeSetting();

    // "id" or "id;cluster"; a site's wrapper may print other lines, or the long form.
    [GeneratedRegex(@"^(?:Submitted batch job )?(\d+)(;.*)?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobId();
}
