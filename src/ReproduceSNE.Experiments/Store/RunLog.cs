using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using System.Text.Json;

namespace ReproduceSNE.Experiments.Store;

/// <summary>
/// Run records, one a line: a checksum, a space and JSON. One process writes a log, once, so logs need no locks,
/// and a line that a crash or a full disk cut short fails its checksum and harms no other.
/// </summary>
internal sealed class RunLog(string path) : IDisposable
{
    private const int Prefix = 9;

    private readonly Lock gate = new();
    private FileStream? stream;
    private bool closed;

    /// <summary>Each line's record, or null where the line is damaged.</summary>
    public static IEnumerable<RunRecord?> Read(string path)
    {
        using StreamReader reader = new(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1 << 16)
        );
        while (reader.ReadLine() is { } line)
        {
            byte[] json = Encoding.UTF8.GetBytes(line[Math.Min(Prefix, line.Length)..]);
            yield return json.Length > 0 && line.StartsWith(Checksum(json), StringComparison.Ordinal)
                ? JsonSerializer.Deserialize(json, StoreJson.Default.RunRecord)
                : null;
        }
    }

    /// <summary>The record is with the operating system when this returns, so it outlives the process.</summary>
    public void Append(RunRecord record)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(record, StoreJson.Default.RunRecord);
        byte[] line = [.. Encoding.ASCII.GetBytes(Checksum(json)), .. json, (byte)'\n'];
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(closed, this);
            stream ??= new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            AtomicFile.WithinQuota(path, () => stream.Write(line));
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            closed = true;
            stream?.Dispose();
        }
    }

    // CRC-32C.
    private static string Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        foreach (byte value in bytes)
            crc = BitOperations.Crc32C(crc, value);
        return $"{~crc:x8} ";
    }
}
