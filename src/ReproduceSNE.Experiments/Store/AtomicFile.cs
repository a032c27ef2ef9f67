namespace ReproduceSNE.Experiments.Store;

/// <summary>Writes under another name and renames, so that a reader, or a crash, meets the old file or the new one and never a part.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            WithinQuota(path, () =>
            {
                using FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 1 << 16);
                write(stream);
            });
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The runtime reports a limit on file size, which clusters set, as a bad argument. It is a full disk like any other.</summary>
    public static void WithinQuota(string path, Action write)
    {
        try
        {
            write();
        }
        catch (ArgumentOutOfRangeException error) when (error.TargetSite?.DeclaringType?.Namespace == "System.IO")
        {
            throw new IOException($"The file is larger than this system allows: '{path}'");
        }
    }

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
        {
            using StreamWriter writer = new(stream, leaveOpen: true) { NewLine = "\n" };
            write(writer);
        });
}
