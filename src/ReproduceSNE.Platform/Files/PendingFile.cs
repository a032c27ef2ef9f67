using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ReproduceSNE.Platform.Hashing;

namespace ReproduceSNE.Platform.Files;

/// <summary>
/// The next content of a file, in a temporary file beside it. Its name holds the writer's host and process, which shows
/// when it has been abandoned.
/// </summary>
internal sealed partial class PendingFile : IDisposable
{
    /// <summary>Writing takes seconds, so a file of this age has no writer on any host.</summary>
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(10);

    private static readonly string Host = Fingerprint.Of(Environment.MachineName)[..8];

    /// <summary>The full paths of the folders that this process has already searched for abandoned files.</summary>
    private static readonly ConcurrentDictionary<string, bool> Cleared = [];

    private readonly string target;
    private readonly string path;
    private readonly CheckedFile file;

    private PendingFile(string target)
    {
        this.target = target;
        path = $"{target}.sne-{Host}-{Environment.ProcessId}-{Guid.NewGuid().ToString("N")[..8]}.tmp";
        file = new CheckedFile(path, target);
    }

    public static PendingFile Write(string target, Action<Stream> write)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(target))!;
        Directory.CreateDirectory(folder);
        if (!Cleared.ContainsKey(folder))
            RemoveAbandoned(folder, isInResultFolder: false);
        PendingFile pending = new(target);
        try
        {
            pending.file.Write(write);
            return pending;
        }
        catch
        {
            pending.Dispose();
            throw;
        }
    }

    /// <summary>Deletes the temporary files that killed processes left in a folder.</summary>
    /// <param name="folder">Where to look.</param>
    /// <param name="isInResultFolder">
    /// If so, files that are named like the temporary files of 0.1.0 are deleted too. Elsewhere they may be a user's.
    /// </param>
    public static void RemoveAbandoned(string folder, bool isInResultFolder)
    {
        try
        {
            Cleared[Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))] = true;
            foreach (string path in Directory.GetFiles(folder, "*.tmp"))
            {
                if (IsAbandoned(path) || (isInResultFolder && FirstReleaseName().IsMatch(path)))
                    File.Delete(path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A folder that is not there, or another user's file, is no reason to fail.
        }
    }

    /// <summary>Replaces the file, once the system has confirmed that the new content is whole.</summary>
    public void Commit()
    {
        file.Sync();
        file.Close();
        HeldFile.Replace(path, target);
    }

    public void Dispose()
    {
        file.Dispose();
        HeldFile.Delete(path);
    }

    private static bool IsAbandoned(string path)
    {
        if (Name().Match(path) is not { Success: true } name)
            return false;
        int process = int.Parse(name.Groups["process"].Value, CultureInfo.InvariantCulture);
        bool writerIsDead = name.Groups["host"].Value == Host && !IsRunning(process);
        return writerIsDead || DateTime.UtcNow - File.GetLastWriteTimeUtc(path) > MaxAge;
    }

    private static bool IsRunning(int id)
    {
        try
        {
            if (id != Environment.ProcessId)
                System.Diagnostics.Process.GetProcessById(id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"\.sne-(?<host>[0-9a-f]{8})-(?<process>[0-9]{1,9})-[0-9a-f]{8}\.tmp$")]
    private static partial Regex Name();

    // The temporary files of 0.1.0 name no writer.
    [GeneratedRegex(@"\.(csv|html|json|md|origin|png|sh|svg|tex|txt)\.[0-9a-f]{32}\.tmp$")]
    private static partial Regex FirstReleaseName();
}
