using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.External;
using ReproduceSNE.Experiments.Plugins;
using ReproduceSNE.Experiments.ServedGames;
using ReproduceSNE.Experiments.Store;
using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Experiments.Workers;

/// <summary>Another sne, which runs plug-ins for one of our threads until one of them brings it down.</summary>
internal sealed partial class WorkerProcess : IDisposable
{
    private readonly ChildProcess child;
    private readonly Channel channel;
    private string? currentCell;

    public WorkerProcess(WorkerOptions options, CancellationToken cancellation)
    {
        LaunchSpec launch = new([.. DotNetHost.SneCommand, Worker.Argument], Environment.CurrentDirectory);

        // System.Numerics.Vector is 256 bits wide at most, unless more is asked for.
        if (options.WantsWideVectors && IEngine.WidestVector > 256)
            launch = launch with { DefaultVariables = [("DOTNET_MaxVectorTBitWidth", $"{IEngine.WidestVector}")] };
        child = new ChildProcess(launch, cancellation);
        channel = new Channel(child, Worker.Marker, Keep);
        Send(options, WorkerJson.Default.WorkerOptions);
    }

    public bool IsUsable { get; private set; } = true;

    /// <summary>What the last run printed, without the line break that comes before a reply.</summary>
    public string Printed => Printout.ToString().TrimEnd('\n') is { Length: > 0 } text ? text + "\n" : "";

    private CapturedOutput Printout => child.Printout;

    /// <summary>Whether a cell uses a plug-in. An external variant has a process of its own instead.</summary>
    public static bool IsNeededFor(Setup setup) => setup.Variant is not ExternalVariant && setup.Plugin is not null;

    /// <exception cref="VariantFailedException">The worker ended during the run.</exception>
    public RunRecord Run(Job job)
    {
        Setup setup = job.Setup;
        Printout.Clear();
        WorkerCell? newCell = currentCell == setup.Cell.Key ? null : Describe(setup);
        Send(new WorkerRequest(job.Seed, newCell), WorkerJson.Default.WorkerRequest);
        currentCell = setup.Cell.Key;
        IsUsable = false;
        while (Receive() is { } reply)
        {
            if (reply.Record is null)
            {
                Printout.Clear();
                continue;
            }

            IsUsable = !reply.IsLast;
            return reply.Record;
        }

        throw new VariantFailedException($"{setup.Plugin!.FileName}: {Cause(child.End())}");
    }

    public void Dispose() => child.Dispose();

    private static WorkerCell Describe(Setup setup)
    {
        try
        {
            return new WorkerCell(setup.Cell, setup.ComparisonCost, setup.Instance.Value.KnownEquilibria)
            {
                Choice = (setup.Game as ServedGame)?.Choice,
            };
        }
        catch (Exception error)
        {
            throw new VariantFailedException(Failure.Describe(error));
        }
    }

    // The runtime lists the frames of a stack overflow without their lines.
    [GeneratedRegex(
        @"^Stack overflow\.$(?s:.*?)^ +at (?!System\.|ReproduceSNE\.)(?<method>[^(\n]+)",
        RegexOptions.Multiline
    )]
    private static partial Regex StackOverflow();

    private string Cause(int exitCode)
    {
        if (Printout.IsFlood)
            return CapturedOutput.FloodComplaint;
        if (StackOverflow().Match(Printout.ToString().ReplaceLineEndings("\n")) is { Success: true } overflow)
            return $"stack overflow in {overflow.Groups["method"]}";
        return $"its process {VariantFailedException.Ending(exitCode)}";
    }

    private void Keep(ReadOnlySpan<byte> text)
    {
        Printout.Add(text);
        if (Printout.IsFlood)
            child.Kill();
    }

    /// <summary>Null if the output has ended, or the reply is damaged.</summary>
    private WorkerReply? Receive() =>
        channel.Receive() is { } line ? StoreJson.TryRead(line.Span[1..], WorkerJson.Default.WorkerReply) : null;

    private void Send<T>(T message, JsonTypeInfo<T> type) =>
        channel.Send([.. JsonSerializer.SerializeToUtf8Bytes(message, type), (byte)'\n']);
}
