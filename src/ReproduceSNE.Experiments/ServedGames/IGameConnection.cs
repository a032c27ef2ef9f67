using System.Text.Json;

namespace ReproduceSNE.Experiments.ServedGames;

/// <summary>The way to a program that serves a game (docs/reference/protocol.md), for one thread at a time.</summary>
internal interface IGameConnection : IDisposable
{
    /// <summary>The processor time of a program that we started.</summary>
    double CpuSeconds { get; }

    /// <summary>What a program that we started has printed.</summary>
    string Printed { get; }

    /// <summary>Sends a question with any raw doubles, and waits so many seconds for the reply.</summary>
    /// <exception cref="Plugins.VariantFailedException">There is no reply.</exception>
    JsonElement Ask(string question, Action<Utf8JsonWriter> write, ReadOnlySpan<byte> payload, double seconds);

    /// <summary>Reads the raw doubles that follow a reply.</summary>
    void Receive(Span<byte> bytes);
}
