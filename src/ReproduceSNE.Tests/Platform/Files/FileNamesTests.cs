using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Tests.Platform.Files;

public sealed class FileNamesTests
{
    [Theory]
    [InlineData("aux", true)]
    [InlineData("CON", true)]
    [InlineData("nul.v2", true)]
    [InlineData("com1 .x", true)]
    [InlineData("et al.", true)]
    [InlineData("study ", true)]
    [InlineData("convergence", false)]
    [InlineData("con-1", false)]
    [InlineData("com10", false)]
    [InlineData("v2.aux", false)]
    public void Windows_ForbidsDevicesAndATrailingDotOrSpace(string name, bool isForbidden) =>
        Assert.Equal(isForbidden, FileNames.IsForbiddenOnWindows(name));
}
