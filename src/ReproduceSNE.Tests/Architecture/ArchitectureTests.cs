using System.Text.RegularExpressions;
using ReproduceSNE.Analysis.Reports;

namespace ReproduceSNE.Tests.Architecture;

/// <summary>The rules of docs/maintainers.md.</summary>
public sealed class ArchitectureTests : Sandbox
{
    private const int MaxColumns = 120;

    private static readonly SourceTree Tree = new(Repository);
    private static readonly Lazy<Dictionary<(string From, string To), string>> Uses = new(Tree.Uses);

    [Fact]
    public void Folders_FormNoCycle() => AssertNone(OnCycles(Uses.Value));

    [Fact]
    public void Folders_WithAUseAddedBackwards_FormACycle()
    {
        Dictionary<(string From, string To), string> uses = new(Uses.Value)
        {
            [("ReproduceSNE.Core/Numbers", "ReproduceSNE.Core/Variants")] = "backwards",
        };
        Assert.Contains("backwards", OnCycles(uses));
    }

    [Fact]
    public void Solvers_DoNotKnowEachOther()
    {
        const string Enumeration = "ReproduceSNE.Core/Equilibria/Enumeration";
        Regex searches = new("Equilibria/(Deviations|Candidates)");
        AssertNone(
            from use in Uses.Value
            where (use.Key.From == Enumeration && searches.IsMatch(use.Key.To))
                || (use.Key.To == Enumeration && searches.IsMatch(use.Key.From))
            select use.Value
        );
    }

    [Fact]
    public void Analysis_KnowsNoProverAndNoProcess()
    {
        string?[] references = [.. typeof(SweepReport).Assembly.GetReferencedAssemblies().Select(each => each.Name)];
        Assert.DoesNotContain("ReproduceSNE.Proofs", references);
        Assert.DoesNotContain("System.Diagnostics.Process", references);

        Regex startsProcesses = new("Platform/Processes|Experiments/(Running|Sweeps|Workers|External|Slurm)");
        AssertNone(
            from use in Uses.Value
            where use.Key.From.StartsWith("ReproduceSNE.Analysis", StringComparison.Ordinal)
            where startsProcesses.IsMatch(use.Key.To)
            select use.Value
        );
    }

    [Fact]
    public void OnlyPlatform_StartsAProcess() =>
        AssertNone(
            from file in Tree.Product
            where !file.Folder.StartsWith("ReproduceSNE.Platform", StringComparison.Ordinal)
            where Regex.IsMatch(file.Text, @"\b(ProcessStartInfo|Process\.Start)\b")
            select file.Name
        );

    [Fact]
    public void TypeNames_AreDeclaredInOneFolder() =>
        AssertNone(
            from type in Tree.Declarations
            where type.DistinctBy(file => file.Folder).Count() > 1
            select type.Key
        );

    [Fact]
    public void Lines_FitTheColumns() =>
        AssertNone(
            from file in Tree.Files
            from line in file.Text.Split('\n').Index()
            where line.Item.TrimEnd().Length > MaxColumns
            select $"{file.Folder}/{file.Name}:{line.Index + 1}"
        );

    [Fact]
    public void TestFolders_MirrorTheSource()
    {
        const string Tests = "ReproduceSNE.Tests/";
        AssertNone(
            from file in Tree.Files
            where file.Folder.StartsWith(Tests, StringComparison.Ordinal)
            let mirrored = file.Folder[Tests.Length..]
            where mirrored is not ("Support" or "Architecture" or "Manual")
            where !Directory.Exists(Path.Combine(Repository, "src", $"ReproduceSNE.{mirrored}"))
            select file.Folder
        );
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        string[] found = [.. faults];
        Assert.True(found.Length == 0, string.Join('\n', found));
    }

    private static IEnumerable<string> OnCycles(Dictionary<(string From, string To), string> uses)
    {
        ILookup<string, string> used = uses.Keys.ToLookup(use => use.From, use => use.To);
        return uses.Where(use => Reaches(use.Key.To, use.Key.From, [])).Select(use => use.Value);

        bool Reaches(string folder, string goal, HashSet<string> seen) =>
            folder == goal || (seen.Add(folder) && used[folder].Any(next => Reaches(next, goal, seen)));
    }
}
