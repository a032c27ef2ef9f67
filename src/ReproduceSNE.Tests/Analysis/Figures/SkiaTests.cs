using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using ReproduceSNE.Analysis.Figures;
using ScottPlot;

namespace ReproduceSNE.Tests.Analysis.Figures;

/// <summary>ScottPlot was built against an older SkiaSharp than the one it runs with.</summary>
public class SkiaTests
{
    [Fact]
    public void EveryMemberThatScottPlotUses_Exists()
    {
        Module module = typeof(Plot).Module;
        using PEReader file = new(File.OpenRead(module.FullyQualifiedName));
        MetadataReader metadata = file.GetMetadataReader();
        List<string> missing = [];
        int found = 0;
        foreach (MemberReferenceHandle handle in metadata.MemberReferences)
        {
            MemberReference member = metadata.GetMemberReference(handle);
            if (member.Parent.Kind != HandleKind.TypeReference)
                continue;
            TypeReference type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent);
            if (metadata.GetString(type.Namespace).Split('.')[0] is not ("SkiaSharp" or "HarfBuzzSharp"))
                continue;
            if (Record.Exception(() => module.ResolveMember(MetadataTokens.GetToken(handle))) is null)
                found++;
            else
                missing.Add($"{metadata.GetString(type.Name)}.{metadata.GetString(member.Name)}");
        }

        Assert.Empty(missing);
        Assert.True(found > 100, $"Only {found} members were checked.");
    }

    // SkiaSharp 3 let a finalizer free a marker's path while it was being drawn, which ended the process.
    [Fact]
    [Trait("Needs", "Time")]
    public async Task AFigureIsTheSame_UnderForcedGarbageCollection()
    {
        Figure calm = Draw();
        Task<Figure[]> drawing = Task.Run(() => Enumerable.Range(0, 10).Select(_ => Draw()).ToArray());
        while (!drawing.IsCompleted)
        {
            GC.Collect(0);
            Thread.Sleep(1);
        }

        Assert.All(await drawing, figure => Assert.Equal(calm.Png, figure.Png));
        Assert.All(await drawing, figure => Assert.Equal(calm.Pdf, figure.Pdf));
    }

    private static Figure Draw()
    {
        IEnumerable<(string, int, double)> points =
            from series in Enumerable.Range(1, Style.DistinctSeries)
            from players in Enumerable.Range(2, 100)
            select ($"variant {series}", players, (double)series * players);
        return ScalingFigure.Draw("markers", "Markers", "Cost", "", [.. points])!;
    }
}
