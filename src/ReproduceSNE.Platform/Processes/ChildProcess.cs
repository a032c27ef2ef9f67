using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace ReproduceSNE.Platform.Processes;

/// <summary>
/// A program that runs a user's code. It ends with this object or with sne, and so does all that it has started.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    private const int TickMilliseconds = 100;
    private const int QuitSignal = 3;

    /// <summary>POLLIN.</summary>
    private const short Readable = 1;

    /// <summary>The time it has to close its files once its input has ended.</summary>
    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(2);

    /// <summary>A run has one core, and Python's sets must iterate alike in every run.</summary>
    private static readonly (string Name, string Value)[] RunVariables =
    [
        ("OMP_NUM_THREADS", "1"),
        ("OPENBLAS_NUM_THREADS", "1"),
        ("MKL_NUM_THREADS", "1"),
        ("PYTHONHASHSEED", "0"),
    ];

    private readonly Lock gate = new();
    private readonly Process process;
    private readonly ProcessTree tree;
    private readonly GuardedProcess guarded;
    private readonly Thread errorReader;
    private readonly Timer ticks;
    private readonly CancellationTokenRegistration onCancel;
    private volatile bool killed;

    public ChildProcess(LaunchSpec launch, CancellationToken cancellation)
    {
        launch = launch with { LeadsGroup = true, DefaultVariables = [.. RunVariables, .. launch.DefaultVariables] };
        guarded = new GuardedProcess(launch);
        process = guarded.Process;
        tree = new ProcessTree(process, guarded.Job);
        errorReader = new Thread(ReadErrors) { IsBackground = true };
        errorReader.Start();
        ticks = new Timer(_ => Tick(), null, TickMilliseconds, TickMilliseconds);
        onCancel = cancellation.Register(Kill);
    }

    public Stream Input => process.StandardInput.BaseStream;

    public CapturedOutput Printout { get; } = new();

    /// <summary>The processor time of the program and its descendants so far.</summary>
    public double CpuSeconds
    {
        get
        {
            MeasureTree();
            return tree.CpuSeconds;
        }
    }

    /// <summary>
    /// Reads its standard output. Gives 0 at the end, even if a descendant that survived still holds the pipe.
    /// </summary>
    public int Read(Span<byte> buffer)
    {
        Stream output = process.StandardOutput.BaseStream;
        if (!OperatingSystem.IsWindows() && output is PipeStream pipe)
        {
            PollRequest readable = new((int)pipe.SafePipeHandle.DangerousGetHandle(), Readable, Returned: 0);
            while (Poll(ref readable, 1, TickMilliseconds) <= 0)
            {
                if (killed)
                    return 0;
            }
        }

        return output.Read(buffer);
    }

    /// <summary>Sends SIGQUIT, at which many runtimes print where they are.</summary>
    public void AskWhereItIs()
    {
        if (!OperatingSystem.IsWindows() && !killed)
            _ = SendSignal(process.Id, QuitSignal);
    }

    /// <summary>
    /// Records its descendants and their processor time. Call this before a reply that may end the program, since
    /// neither can be read afterwards.
    /// </summary>
    public void MeasureTree()
    {
        lock (gate)
        {
            if (killed)
                return;
            tree.Refresh();
            guarded.Watch(tree.Members);
        }
    }

    public void Kill()
    {
        lock (gate)
        {
            if (killed)
                return;
            MeasureTree();
            guarded.Kill();
            process.WaitForExit(TimeToExit);
            killed = true;
        }
    }

    /// <summary>Closes its input, lets it end, and kills what is left. Gives the exit code.</summary>
    public int End()
    {
        MeasureTree();
        CloseInput();
        process.WaitForExit(TimeToExit);
        Kill();
        process.WaitForExit();
        errorReader.Join(TimeToExit);
        return process.ExitCode;
    }

    public void Dispose()
    {
        End();
        ticks.Dispose();
        onCancel.Dispose();
        process.StandardOutput.Dispose();
        guarded.Dispose();
    }

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int process, int signal);

    private void CloseInput()
    {
        try
        {
            Input.Dispose();
        }
        catch (IOException)
        {
            // On Windows, closing tries again to write what a program that has ended did not take.
        }
    }

    private void Tick()
    {
        lock (gate)
        {
            if (!killed && process.HasExited)
                Kill();
            MeasureTree();
        }
    }

    private void ReadErrors()
    {
        using Stream errors = process.StandardError.BaseStream;
        byte[] buffer = new byte[1 << 14];
        for (int read; (read = errors.Read(buffer)) > 0;)
            Printout.Add(buffer.AsSpan(0, read));
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Events, short Returned);
}
