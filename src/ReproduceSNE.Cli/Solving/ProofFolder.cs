using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Cli.Solving;

/// <summary>
/// The SMT-LIB files under --out. Those of an earlier command are deleted, as they would pass for proofs of this one.
/// </summary>
internal static class ProofFolder
{
    private const string ListName = "files.txt";

    public static string In(string folder) => Path.Combine(folder, "proof");

    /// <summary>Gives the number of files.</summary>
    public static int Write(string folder, IReadOnlyList<(string Name, string Text)> files)
    {
        string proofs = In(folder);
        string list = Path.Combine(proofs, ListName);
        if (files.Count == 0 && !File.Exists(list))
            return 0;

        // The list may come with a folder from elsewhere, so a name that points outside is ignored.
        foreach (string name in SharedFile.ReadLines(list))
        {
            if (name == Path.GetFileName(name) && name.EndsWith(".smt2", StringComparison.Ordinal))
                HeldFile.Delete(Path.Combine(proofs, name));
        }

        AtomicFile.WriteText(list, writer => writer.Write(string.Concat(files.Select(file => file.Name + "\n"))));
        foreach ((string name, string text) in files)
            AtomicFile.WriteText(Path.Combine(proofs, name), writer => writer.Write(text));
        return files.Count;
    }
}
