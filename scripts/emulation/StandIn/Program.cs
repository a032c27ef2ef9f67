// Stands in for the Windows programs that sne meets and that Wine lacks.
using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

return args switch
{
    ["hold", var share, var file, .. var command] => Hold(Enum.Parse<FileShare>(share), file, command),
    ["launch", .. var rest] => Run([Environment.ProcessPath!, .. rest]),
    ["spin"] => Spin(),
    ["quit"] => Quit(),
    ["hang", var marker] => Hang(marker),
    [var assembly, .. var rest] => Host(assembly, rest),
    [] => 2,
};

// Excel has a file open for writing, and lets others read it.
static int Hold(FileShare share, string file, string[] command)
{
    using FileStream held = new(file, FileMode.Open, FileAccess.ReadWrite, share);
    return Run(command);
}

// The python.exe of a virtual environment only starts the real one and waits.
static int Run(string[] command)
{
    using Process child = Process.Start(command[0], command[1..]);
    child.WaitForExit();
    return child.ExitCode;
}

// A variant that uses one second of processor time.
static int Spin()
{
    Console.ReadLine();
    Call("""{"call": "ready"}""");
    TimeSpan end = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(1);
    while (Environment.CpuUsage.TotalTime < end)
        Thread.SpinWait(10_000);
    Call("""{"call": "answer", "profiles": [[1, 1]]}""");
    return 0;

    static void Call(string line)
    {
        Console.WriteLine(line);
        Console.ReadLine();
    }
}

// A variant that is gone before sne replies to it.
static int Quit()
{
    const int StandardInput = -10;
    Console.ReadLine();
    new SafeFileHandle(GetStdHandle(StandardInput), ownsHandle: true).Dispose();
    Console.WriteLine("""{"call": "ready"}""");
    return 3;

    [DllImport("kernel32")]
    static extern nint GetStdHandle(int which);
}

// A variant that does not notice when sne has gone.
static int Hang(string marker)
{
    File.WriteAllText(marker, "");
    Thread.Sleep(Timeout.Infinite);
    return 0;
}

// dotnet.exe runs an assembly, such as the compiler.
static int Host(string assembly, string[] arguments) =>
    (int)Assembly.LoadFrom(assembly).EntryPoint!.Invoke(null, [arguments])!;
