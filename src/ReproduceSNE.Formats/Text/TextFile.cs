using System.Text;
using System.Text.Unicode;

namespace ReproduceSNE.Formats.Text;

/// <summary>The one place where users' files become text: any Unicode encoding or Windows-1252, with any line ending.</summary>
internal static class TextFile
{
    public static string Read(string path, int maxMegabytes)
    {
        Location file = new(path);
        try
        {
            if (Directory.Exists(path))
                throw file.Error("this is a folder, not a file");
            using FileStream stream = File.OpenRead(path);
            using MemoryStream bytes = new(stream.CanSeek ? (int)Math.Min(stream.Length, maxMegabytes * 1_000_000L) : 0);
            byte[] buffer = new byte[1 << 16];
            for (int read; (read = stream.Read(buffer)) > 0;)
            {
                if (bytes.Length + read > maxMegabytes * 1_000_000L)
                    throw file.Error($"the file is larger than the limit of {maxMegabytes} MB");
                bytes.Write(buffer, 0, read);
            }

            return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw file.Error(error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file" : error.Message);
        }
    }

    public static string Decode(ReadOnlySpan<byte> bytes, Location file)
    {
        // Ctrl-Z ends files saved by old DOS tools.
        string text = EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return text.Contains('\0', StringComparison.Ordinal) ? throw file.Error("this is not a text file; save it as plain text (UTF-8)") : text;
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
