using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Platform.Files;
using ReproduceSNE.Platform.Hashing;

namespace ReproduceSNE.Experiments.External;

/// <summary>Files that a program reads by itself. Stored runs are tied to their content.</summary>
internal sealed class WatchedFiles
{
    private readonly Dictionary<string, DateTime> written = [];

    public WatchedFiles(IEnumerable<string> paths)
    {
        foreach (string path in paths.Where(File.Exists))
            written[path] = File.GetLastWriteTimeUtc(path);
        Content = ContentNow();
    }

    public IReadOnlyCollection<string> Paths => written.Keys;

    /// <summary>A hash of the files as they were at first.</summary>
    public string Content { get; }

    /// <exception cref="VariantFailedException">One of them has changed.</exception>
    public void RequireUnchanged()
    {
        string? touched = Paths.FirstOrDefault(path => File.GetLastWriteTimeUtc(path) != written[path]);
        if (touched is not null && ContentNow() != Content)
        {
            string name = Path.GetFileName(touched);
            throw new VariantFailedException($"{name} has changed since the sweep began; run it again");
        }
    }

    private string ContentNow() =>
        Fingerprint.Of(Paths.Select(SharedFile.ReadBytes).OfType<byte[]>().Select(Fingerprint.Of));
}
