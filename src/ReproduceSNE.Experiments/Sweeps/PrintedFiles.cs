using ReproduceSNE.Platform.Files;
using ReproduceSNE.Platform.Hashing;

namespace ReproduceSNE.Experiments.Sweeps;

/// <summary>
/// Keeps what runs have printed in a result folder's <c>output</c>, a file for each run that printed anything.
/// </summary>
internal sealed class PrintedFiles(string resultFolder)
{
    private const int MaxLabelLength = 40;

    private readonly string folder = Path.Combine(resultFolder, "output");

    /// <summary>Gives the file's path, or null if nothing was printed.</summary>
    public string? Keep(Job job, string printed)
    {
        if (printed.Length > 0)
        {
            AtomicFile.WriteText(PathOf(job), writer => writer.Write(printed));
            return PathOf(job);
        }

        // What an earlier version of the variant printed would mislead.
        if (Directory.Exists(folder))
            HeldFile.Delete(PathOf(job));
        return null;
    }

    private static string Safe(string label) =>
        string.Concat(label.Take(MaxLabelLength).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-')).Trim('-');

    // The hash tells apart labels that differ only in what a file name cannot hold.
    private string PathOf(Job job)
    {
        Cell cell = job.Setup.Cell;
        string hash = Fingerprint.Of(cell.Variant.Label, cell.Game.Label)[..6];
        string name = $"{Safe(cell.Variant.Label)}_{Safe(cell.Game.Label)}_{cell.Players}_{hash}_seed-{job.Seed}.txt";
        return Path.Combine(folder, name);
    }
}
