using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;
using ReproduceSNE.Analysis.Figures;
using ScottPlot;
using SkiaSharp;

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

    // SkiaSharp 3 let a finalizer free a marker's path while it was being drawn. Skia writes an SVG in the midst of
    // drawing a path, so a stream can collect garbage at just that moment. Only optimised code drops a path so early.
    [Fact]
    [Trait("Needs", "Time")]
    public void Markers_AreDrawnTheSame_UnderForcedGarbageCollection()
    {
        string calm = Svg(new MemoryStream(), points: 2);
        for (int round = 0; round < 10; round++)
        {
            // Many calls, and then a pause, let the compiler optimise.
            Svg(new MemoryStream(), points: 200);
            Thread.Sleep(500);
            Assert.Equal(calm, Svg(new CollectingStream(), points: 2));
        }
    }

    private static string Svg(MemoryStream bytes, int points)
    {
        using Chart chart = new(FigureSize.Column, "Markers");
        Plot plot = chart.AddPlot("", "");
        plot.HideAxesAndGrid();
        foreach (int series in Enumerable.Range(0, Style.DistinctSeries))
            plot.AddSeries(series, "", Generate.Consecutive(points), Generate.Repeating(points, series), markers: true);
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(chart.Size.Width, chart.Height), bytes))
            chart.Draw(canvas);

        IEnumerable<string> lines = Encoding.UTF8.GetString(bytes.ToArray()).Split('\n');
        return string.Concat(lines.Where(line => line.Contains("<path", StringComparison.Ordinal)));
    }

    private sealed class CollectingStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (buffer.AsSpan(offset, count).IndexOf("path"u8) >= 0)
            {
                GC.Collect(0);
                GC.WaitForPendingFinalizers();
            }

            base.Write(buffer, offset, count);
        }
    }
}
