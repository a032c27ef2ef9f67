using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>
/// Inter (SIL Open Font License), from the package Avalonia.Fonts.Inter, so that figures need no system font and look
/// the same everywhere.
/// </summary>
internal sealed class FigureFont : IFontResolver
{
    /// <summary>The usual characters only, which keeps a PDF small.</summary>
    public const string Family = "Inter";

    private const string WholeFamily = "Inter, whole";
    private const string Symbols = "±×−–≤≥≈∞†·…²°µαβγδεθλμρστΔ";

    private static readonly byte[] File = Unpack("/Assets/Inter-Regular.ttf");
    private static readonly SKTypeface Whole = Load(File);
    private static readonly IEnumerable<char> Ascii = Enumerable.Range(' ', 95).Select(code => (char)code);
    private static readonly SKTypeface Usual = Load(FontSubset.Of(File, [.. Ascii, .. Symbols]));

    static FigureFont()
    {
        Fonts.FontResolvers.Insert(0, new FigureFont());
        Fonts.Default = Family;
    }

    /// <summary>Inter or, for a script that it lacks, an installed font that has it.</summary>
    public static string For(string text)
    {
        string line = text.Replace('\n', ' ');
        if (Covers(Usual, line))
            return Family;
        if (Covers(Whole, line) || SKFontManager.Default.FontFamilyCount == 0)
            return WholeFamily;
        return Fonts.Detect(text);
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName switch
        {
            Family => Usual,
            WholeFamily => Whole,
            _ => null,
        };

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, false, false);

    private static bool Covers(SKTypeface typeface, string text)
    {
        using SKFont font = new(typeface);
        return font.ContainsGlyphs(text);
    }

    private static SKTypeface Load(byte[] font) => SKTypeface.FromData(SKData.CreateCopy(font));

    // The package's one resource is an index, followed by the files. The index holds its length, a version, the number
    // of files, and then the name, offset and size of each.
    private static byte[] Unpack(string name)
    {
        using BinaryReader library = new(typeof(FigureFont).Assembly.GetManifestResourceStream(Family)!);
        Assembly package = Assembly.Load(library.ReadBytes((int)library.BaseStream.Length));
        using BinaryReader reader = new(package.GetManifestResourceStream("!AvaloniaResources")!);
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
