using System.Diagnostics;
using System.Text.Json.Nodes;
using ReproduceSNE.Cli;
using ReproduceSNE.Cli.Shell;
using ReproduceSNE.Formats.Text;

namespace ReproduceSNE.Tests.Support;

public sealed record Outcome(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    /// <summary>The exit code, or the signal that Unix reports as 128 plus its number.</summary>
    public string Ending =>
        (Code - 128) switch
        {
            4 => "crashed with SIGILL",
            6 => "crashed with SIGABRT",
            7 => "crashed with SIGBUS",
            8 => "crashed with SIGFPE",
            9 => "killed by SIGKILL",
            11 => "crashed with SIGSEGV",
            > 0 and <= 64 and var signal => $"ended by signal {signal}",
            _ => $"exit code {Code}",
        };

    public Outcome Ok()
    {
        Assert.True(Code == 0, $"{Ending}\n{Out}\n{Error}");
        return this;
    }

    /// <summary>Exit code 2, no output, no stack trace, and all the given words.</summary>
    public void Refused(params string[] words)
    {
        Assert.True(Code == 2, $"{Ending}\n{Out}\n{Error}");
        Assert.Equal("", Out);
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.All(words, word => Assert.Contains(word, Error, StringComparison.Ordinal));
    }
}

/// <summary>A test's own folder, with a space and an accent in its name, and ways to run sne.</summary>
public abstract class Sandbox : IDisposable
{
    protected static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    protected static string Program { get; } = Path.Combine(AppContext.BaseDirectory, "sne.dll");

    protected string Root { get; } = Directory.CreateTempSubdirectory("sne tést ").FullName;

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Outcome Sne(params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return new(App.Run(arguments, new Terminal(output, error)), output.ToString(), error.ToString());
    }

    protected static string Fixture(string name) => Path.Combine(Repository, "src/ReproduceSNE.Tests/Fixtures", name);

    /// <exception cref="TimeoutException">The process hangs for five minutes; the message says where.</exception>
    protected static Outcome Finish(Process process) => Finish(process, TimeSpan.FromMinutes(5));

    protected static Outcome Finish(Process process, TimeSpan limit)
    {
        using (process)
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> error = process.StandardError.ReadToEndAsync();
            if (process.WaitForExit(limit) && Task.WaitAll([output, error], limit))
                return new(process.ExitCode, output.Result, error.Result);

            string place = process.HasExited ? "It has ended, but a child holds its output." : Hang.Of(process.Id);
            process.Kill(entireProcessTree: true);
            string printed = Task.WaitAll([output, error], limit) ? $"{output.Result}\n{error.Result}" : "";
            string command = string.Join(' ', [process.StartInfo.FileName, .. process.StartInfo.ArgumentList]);
            throw new TimeoutException($"{command} hung for {limit.TotalSeconds} s\n{place}\n{printed}");
        }
    }

    protected string At(string name) => Path.Combine(Root, name);

    protected string Read(string name) => File.ReadAllText(At(name));

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        File.WriteAllText(At(name), text);
        return At(name);
    }

    /// <summary>Runs a manifest without its report, unless --report is among the options.</summary>
    protected Outcome Run(string manifest, string folder = "out", params string[] options) =>
        Sne([
            "run",
            Write("m.yaml", manifest),
            "--out",
            At(folder),
            .. options.Contains("--report") ? options.Except(["--report"]) : options.Append("--no-report"),
        ]);

    protected List<Dictionary<string, string>> Runs(string folder = "out")
    {
        CsvFile file = CsvFile.Read(At($"{folder}/runs.csv"), "variant");
        return [.. file.Rows.Select(row => file.Header.Cells.Zip(row.Cells).ToDictionary())];
    }

    /// <summary>runs.csv without the columns that may differ between engines and machines.</summary>
    protected string[] RunsWithoutTimes(string folder = "out")
    {
        return [.. Runs(folder).Select(row => string.Join('|', StableCells(row)))];

        static IEnumerable<string> StableCells(Dictionary<string, string> row) =>
            row.Where(cell => cell.Key is not ("cpu_seconds" or "engine")).Select(cell => cell.Value);
    }

    protected Process Start(
        string program,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] environment
    )
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    /// <summary>A test runner in the background hands down an ignored SIGINT, which no shell can undo.</summary>
    protected Process StartInterruptible(string[] command) =>
        Start("perl", ["-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", .. command]);

    protected Outcome Execute(string program, params string[] arguments) => Finish(Start(program, arguments));

    protected void CopyFolder(string source, string name)
    {
        foreach (string file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            string target = Path.Combine(At(name), Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Directory.Packages.props"))
            ? folder
            : FindRepository(Directory.GetParent(folder)!.FullName);
}
