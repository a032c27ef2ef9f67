using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace ReproduceSNE.Formats.Text;

/// <summary>The one place where users' files become text: any Unicode encoding or Windows-1252, with any line ending.</summary>
internal static class TextFile
{
    private const int MaxAccentsInARow = 3;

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
        string text = (EncodingOf(bytes)?.GetString(bytes) ?? DecodeLegacy(bytes, file))
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw file.Error("this is not a text file; save it as plain text (UTF-8)")
            : text;
    }

    private static Encoding? EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

    // Windows-1252, or UTF-8 into which some was pasted. Western text has its accents a few at a time;
    // a longer run of them is another code page, whose labels would come out garbled.
    private static string DecodeLegacy(ReadOnlySpan<byte> bytes, Location file)
    {
        Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        StringBuilder text = new(bytes.Length);
        for (int offset = 0, run = 0, length; offset < bytes.Length; offset += length)
        {
            bool valid = Rune.DecodeFromUtf8(bytes[offset..], out Rune rune, out length) == OperationStatus.Done;
            text.Append(valid ? rune.ToString() : western.GetString(bytes.Slice(offset, length)));
            if (
                (
                    run =
                        bytes[offset] < 0x80 ? 0
                        : valid && run == 0 ? 0
                        : run + length
                ) > MaxAccentsInARow
            )
            {
                throw (file with { Line = bytes[..offset].Count((byte)'\n') + 1 }).Error(
                    "the text is neither Unicode nor Windows-1252, and its code page cannot be told; save the file as UTF-8"
                );
            }
        }

        return text.ToString();
    }
}
