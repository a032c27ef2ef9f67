using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace ReproduceSNE.Formats.Text;

/// <summary>
/// The one place where users' files become text: any Unicode encoding or Windows-1252, with any line ending.
/// </summary>
internal static class TextFile
{
    private const int MaxAccentsInARow = 3;

    public static string Read(string path, int maxMegabytes) =>
        Decode(ReadBytes(path, maxMegabytes), new Location(path));

    /// <summary>
    /// For a large file: UTF-8 that is already clean is not copied. Its line endings may be of any kind.
    /// </summary>
    public static ArraySegment<byte> ReadUtf8(string path, int maxMegabytes)
    {
        ArraySegment<byte> bytes = ReadBytes(path, maxMegabytes);
        ReadOnlySpan<byte> mark = Encoding.UTF8.Preamble;
        if (!Utf8.IsValid(bytes) || bytes.AsSpan().ContainsAny((byte)0, (byte)0x1A) || BinaryFormat(bytes) is not null)
            return Encoding.UTF8.GetBytes(Decode(bytes, new Location(path)));
        while (bytes.AsSpan().StartsWith(mark))
            bytes = bytes[mark.Length..];
        return bytes;
    }

    public static string Decode(ReadOnlySpan<byte> bytes, Location file)
    {
        if (BinaryFormat(bytes) is { } advice)
            throw file.Error($"this is not a text file but {advice}");

        // A zero byte in no known encoding marks a binary file, which is refused below.
        string decoded =
            EncodingOf(bytes)?.GetString(bytes) ?? (bytes.Contains((byte)0) ? "\0" : DecodeLegacy(bytes, file));

        // Ctrl-Z ends files saved by old DOS tools.
        string text = decoded
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw file.Error("this is not a text file; save it as plain text (UTF-8)")
            : text;
    }

    private static ArraySegment<byte> ReadBytes(string path, int maxMegabytes)
    {
        Location file = new(path);
        try
        {
            if (Directory.Exists(path))
                throw file.Error("this is a folder, not a file");

            // Excel keeps a file open for writing while it shows it.
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

            // A pipe has no length, and is counted as it comes.
            long length = stream.CanSeek ? stream.Length : 0;
            RequireWithinLimit(length);
            using MemoryStream bytes = new((int)length);
            byte[] buffer = new byte[1 << 16];
            for (int read; (read = stream.Read(buffer)) > 0;)
            {
                RequireWithinLimit(bytes.Length + read);
                bytes.Write(buffer, 0, read);
            }

            return new(bytes.GetBuffer(), 0, (int)bytes.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            throw file.Error(isMissing ? "there is no such file" : error.Message);
        }

        void RequireWithinLimit(long length)
        {
            if (length > maxMegabytes * 1_000_000L)
                throw file.Error($"the file is larger than the limit of {maxMegabytes} MB");
        }
    }

    private static string? BinaryFormat(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0x50, 0x4B, 3, 4, ..] =>
                "a workbook (.xlsx, .ods) or zip archive; save the sheet as CSV, or unpack the archive",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook; save the sheet as CSV",
            [0x1F, 0x8B, ..] => "a compressed one; unpack it or, if it is R's data, save the table as CSV",
            [0x50, 0x41, 0x52, 0x31, 0x15, ..] => "a Parquet file; save the table as CSV",
            [0x80, >= 2 and <= 5, ..] => "a Python pickle; save the table as CSV",
            _ when bytes.StartsWith("MATLAB "u8) && bytes.IndexOf("MAT-file,"u8) == 11 =>
                "a MATLAB file; save the table as CSV",
            _ => null,
        };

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
            bool isLegacy = bytes[offset] >= 0x80 && (!valid || run > 0);
            run = isLegacy ? run + length : 0;
            if (run > MaxAccentsInARow)
            {
                throw (file with { Line = bytes[..offset].Count((byte)'\n') + 1 }).Error(
                    "the text is neither Unicode nor Windows-1252, and its code page cannot be told; "
                        + "save the file as UTF-8"
                );
            }
        }

        return text.ToString();
    }
}
