using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>Inter (SIL Open Font License), from the package Avalonia.Fonts.Inter, so that figures need no system font and look the same everywhere.</summary>
internal sealed class FigureFont : IFontResolver
{
    public const string Family = "Inter";

    private static readonly SKTypeface Typeface = SKTypeface.FromData(SKData.CreateCopy(Unpack("/Assets/Inter-Regular.ttf")));

    static FigureFont()
    {
        Fonts.FontResolvers.Insert(0, new FigureFont());
        Fonts.Default = Family;
    }

    /// <summary>Inter or, for a script that it lacks, an installed font that has it.</summary>
    public static string For(string text) =>
        Typeface.ContainsGlyphs(text.Replace('\n', ' ')) || SKFontManager.Default.FontFamilyCount == 0 ? Family : Fonts.Detect(text);

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Family ? Typeface : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, false, false);

    // The package's one resource is an index (length, version, count, then name, offset and size of each file) followed by the files.
    private static byte[] Unpack(string name)
    {
        using BinaryReader library = new(typeof(FigureFont).Assembly.GetManifestResourceStream(Family)!);
        using BinaryReader reader = new(
            Assembly.Load(library.ReadBytes((int)library.BaseStream.Length)).GetManifestResourceStream("!AvaloniaResources")!
        );
        int files = reader.ReadInt32() + sizeof(int);
        reader.ReadInt32();
        (_, int offset, int size) = Enumerable
            .Range(0, reader.ReadInt32())
            .Select(_ => (Name: reader.ReadString(), reader.ReadInt32(), reader.ReadInt32()))
            .First(file => file.Name == name);
        reader.BaseStream.Position = files + offset;
        return reader.ReadBytes(size);
    }
}
