using ReproduceSNE.Platform.Processes;

namespace ReproduceSNE.Tests.Platform.Processes;

public sealed class ProgramsTests : Sandbox
{
    [UnixFact]
    public void WhatCannotBeExecuted_HidesNoProgram()
    {
        Write("text/z3", "");
        Directory.CreateDirectory(At("folder/z3"));
        Directory.CreateDirectory(At("link"));
        File.CreateSymbolicLink(At("link/z3"), At("nowhere"));
        string real = Executable("real/z3", "");

        string[] others = [At("text"), At("folder"), At("link")];
        Assert.Null(Programs.FindIn(others, "z3"));
        Assert.Equal(real, Programs.FindIn([.. others, At("real")], "z3"));
    }

    [UnixFact]
    public void SolverThatIsNotExecutable_DoesNotHideTheNextOnThePath()
    {
        Write("text/z3", "");
        Executable("real/z3", "echo unsat");
        string[] verify = [Program, "verify", "nessah-tian-1", "--profile", "1,-1", "--seconds", "900"];
        Outcome outcome = Finish(Start(DotNetHost.Program, verify, ("PATH", $"{At("text")}:{At("real")}"))).Ok();
        Assert.Contains("z3 answered a test question wrongly", outcome.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("z3", "", "z3.com z3.exe z3.bat z3.cmd")]
    [InlineData("z3", ".CMD;.PY;.EXE", "z3.cmd z3.exe z3.com z3.bat")]
    [InlineData("z3.EXE", ".CMD", "z3.EXE")]
    [InlineData("python3.12", ".EXE", "python3.12.exe python3.12.com python3.12.bat python3.12.cmd")]
    public void OnWindows_ANameMeansOnlyWhatStartsWithoutAShell(string name, string pathExt, string files) =>
        Assert.Equal(files.Split(' '), Programs.FileNamesOnWindows(name, pathExt));

    // A shell writes the file, since one that another test's fork holds open for writing cannot be run.
    private string Executable(string name, string script)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name))!);
        Execute("/bin/sh", "-c", """printf '#!/bin/sh\n%s\n' "$0" > "$1" && chmod +x "$1" """, script, name).Ok();
        return At(name);
    }
}
