using System.Text.RegularExpressions;

namespace ReproduceSNE.Platform.Files;

internal static partial class FileNames
{
    /// <summary>Whether this system forbids a name that is made of letters, digits, spaces, dots and dashes.</summary>
    public static bool IsForbidden(string name) => OperatingSystem.IsWindows() && IsForbiddenOnWindows(name);

    /// <summary>Such a name means a device, whatever its extension, or loses its last character.</summary>
    public static bool IsForbiddenOnWindows(string name) => ForbiddenOnWindows().IsMatch(name);

    [GeneratedRegex(@"^(con|prn|aux|nul|com[0-9]|lpt[0-9]) *(\.|\z)|[. ]\z", RegexOptions.IgnoreCase)]
    private static partial Regex ForbiddenOnWindows();
}
