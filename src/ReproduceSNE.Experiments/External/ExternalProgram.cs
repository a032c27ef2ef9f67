using System.Text.Json;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Experiments.External;

/// <summary>A program that speaks the protocol of docs/reference/protocol.md, started anew for each run.</summary>
internal abstract class ExternalProgram
{
    public abstract LaunchSpec Launch { get; }

    /// <summary>What messages call it.</summary>
    public abstract string Title { get; }

    public abstract string Description { get; }

    /// <summary>A hash of its code.</summary>
    public abstract string Code { get; }

    /// <summary>The full paths of the user's files that it is made of.</summary>
    public abstract IReadOnlyCollection<string> Files { get; }

    public virtual ProgramSignature Signature => new(Title, [], TakesAny: true);

    /// <summary>Called before each run, to add to the first message.</summary>
    /// <exception cref="VariantFailedException">It can no longer be run as it was planned.</exception>
    public abstract void Introduce(Utf8JsonWriter start);

    /// <summary>The user's file and line, if a line of a stack dump names them.</summary>
    public virtual string? PlaceIn(string line) => null;
}
