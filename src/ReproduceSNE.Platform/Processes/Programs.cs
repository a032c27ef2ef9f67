using System.Runtime.InteropServices;
using System.Text;

namespace ReproduceSNE.Platform.Processes;

/// <summary>Finds the programs that we start.</summary>
internal static class Programs
{
    /// <summary>X_OK of access(2).</summary>
    private const int MayExecute = 1;

    /// <summary>What Windows can start without a shell, in the usual order of PATHEXT.</summary>
    private static readonly string[] WindowsEndings = [".com", ".exe", ".bat", ".cmd"];

    /// <summary>The variable SNE_PYTHON, or else the name or path of Python 3 on this system.</summary>
    public static string Python =>
        Environment.GetEnvironmentVariable("SNE_PYTHON") is { Length: > 0 } chosen ? chosen
        : OperatingSystem.IsWindows() ? PythonOnWindows()
        : "python3";

    // cmd lets the entries of PATH be quoted.
    private static IEnumerable<string> SearchPath =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => OperatingSystem.IsWindows() ? folder.Trim('"') : folder);

    /// <summary>The full path of a program as a shell in <paramref name="folder"/> finds it, or null.</summary>
    public static string? Find(string name, string folder = "") =>
        FindIn(IsBareName(name) ? SearchPath : [folder], name);

    /// <summary>Whether a shell would look for the program on the PATH.</summary>
    public static bool IsBareName(string name) => Path.GetFileName(name) == name;

    /// <summary>The first file of that name which this user may execute, or null.</summary>
    public static string? FindIn(IEnumerable<string> folders, string name)
    {
        string[] names = OperatingSystem.IsWindows()
            ? FileNamesOnWindows(name, Environment.GetEnvironmentVariable("PATHEXT") ?? "")
            : [name];
        IEnumerable<string> files = from folder in folders from file in names select Path.Combine(folder, file);
        return files.Where(IsExecutable).Select(Path.GetFullPath).FirstOrDefault();
    }

    /// <summary>The files that a program's name may mean, in the order that PATHEXT gives.</summary>
    public static string[] FileNamesOnWindows(string name, string pathExt)
    {
        if (WindowsEndings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
            return [name];
        IEnumerable<string> preferred = pathExt.ToLowerInvariant().Split(';').Intersect(WindowsEndings);
        return [.. preferred.Union(WindowsEndings).Select(ending => name + ending)];
    }

    // The python.exe in WindowsApps is the Store's Python, or else a stub that only advertises it. So it comes last.
    private static string PythonOnWindows()
    {
        string[] ordinary = [.. SearchPath.Where(folder => !IsStoreFolder(folder))];
        return FindIn(ordinary, "python") ?? Find("py") ?? FindIn(ordinary, "python3") ?? "python";

        static bool IsStoreFolder(string folder) =>
            folder.TrimEnd('\\').EndsWith(@"\Microsoft\WindowsApps", StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsExecutable(string path) =>
        File.Exists(path)
        && (OperatingSystem.IsWindows() || Access(Encoding.UTF8.GetBytes(path + '\0'), MayExecute) == 0);

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int mode);
}
