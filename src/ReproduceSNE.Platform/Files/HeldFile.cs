namespace ReproduceSNE.Platform.Files;

/// <summary>
/// Windows lets no one replace or delete a file that another program holds open. A virus scanner or a sync client soon
/// lets go, so we try again for a while. Excel does not, so we then say which file to close.
/// </summary>
internal static class HeldFile
{
    /// <summary>The waits double, and come to two seconds in all.</summary>
    private const int MaxAttempts = 11;

    // The HRESULTs of ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION and ERROR_USER_MAPPED_FILE.
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int MappedFile = unchecked((int)0x800704C8);

    /// <summary>Renames a file over another. A held file that already has the same content is left as it is.</summary>
    public static void Replace(string source, string target) =>
        Retry(target, "replaced", () =>
        {
            try
            {
                File.Move(source, target, overwrite: true);
            }
            catch (Exception error) when (IsRefusal(error))
            {
                if (!File.Exists(target) || !Content(source).SequenceEqual(Content(target)))
                    throw;
            }
        });

    public static void Delete(string path) => Retry(path, "deleted", () => File.Delete(path));

    /// <summary>Opens a file for reading, even if another program has it open for writing.</summary>
    public static FileStream OpenRead(string path)
    {
        FileStream? stream = null;
        Retry(path, "read", () => stream = Open(path));
        return stream!;
    }

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1 << 16);

    private static byte[] Content(string path)
    {
        using FileStream stream = Open(path);
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static void Retry(string path, string participle, Action act)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                act();
                return;
            }
            catch (Exception error) when (IsRefusal(error))
            {
                if (attempt == MaxAttempts)
                    throw new IOException($"{path} could not be {participle}: {Cause(path, error)}", error);
                Thread.Sleep(1 << attempt);
            }
        }
    }

    private static bool IsRefusal(Exception error) =>
        OperatingSystem.IsWindows()
        && (error is UnauthorizedAccessException || error.HResult is SharingViolation or LockViolation or MappedFile);

    // A rename over an open file is refused in the same words as one that we have no right to.
    private static string Cause(string path, Exception error)
    {
        const string Held = "another program, such as Excel, has it open";
        if (error is IOException)
            return $"{Held}. Close it there.";
        if (Directory.Exists(path))
            return "a folder has that name.";
        if (new FileInfo(path) is { Exists: true, IsReadOnly: true })
            return "it is marked as read-only.";
        return $"probably {Held}. Close it there, or else check your permissions.";
    }
}
