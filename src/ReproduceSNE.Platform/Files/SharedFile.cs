namespace ReproduceSNE.Platform.Files;

/// <summary>
/// Reads files that another machine may replace meanwhile. NFS then fails the read, and a second try finds the new
/// file.
/// </summary>
internal static class SharedFile
{
    private const int MaxAttempts = 10;

    /// <summary>ESTALE. On Unix an IOException's HResult is the errno.</summary>
    private static readonly int StaleHandle = OperatingSystem.IsLinux() ? 116 : 70;

    /// <summary>Null if there is no such file. <paramref name="read"/> may be called more than once.</summary>
    public static T? Read<T>(string path, Func<Stream, T> read)
        where T : class
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                using FileStream stream = HeldFile.OpenRead(path);
                return read(stream);
            }
            catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
            {
                return null;
            }
            catch (IOException error) when (error.HResult == StaleHandle && attempt < MaxAttempts)
            {
                Thread.Sleep(1 << attempt);
            }
        }
    }

    public static byte[]? ReadBytes(string path) =>
        Read(path, stream =>
        {
            using MemoryStream bytes = new();
            stream.CopyTo(bytes);
            return bytes.ToArray();
        });

    public static string? ReadText(string path) => Read(path, stream => new StreamReader(stream).ReadToEnd());

    /// <summary>None if there is no such file.</summary>
    public static string[] ReadLines(string path) =>
        (ReadText(path) ?? "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
