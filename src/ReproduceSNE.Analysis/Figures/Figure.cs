using ReproduceSNE.Platform.Files;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>One of a figure's files. The label is for a link, and the path starts at the report's folder.</summary>
internal sealed record FigureFile(string Label, string Path, Action<Stream> Write);

/// <summary>A figure in two sizes, and the data behind it.</summary>
internal sealed record Figure
{
    private readonly Action<Chart> draw;

    /// <summary><paramref name="draw"/> is called for each size, and fills the chart to suit it.</summary>
    public Figure(string title, string caption, Table data, Action<Chart> draw)
    {
        this.draw = draw;
        Name = data.Name;
        Title = title;
        Caption = caption;
        Data = data;
        using Chart page = LayOut(FigureSize.Page);
        Png = ChartFormats.Png(page);
        Svg = ChartFormats.Svg(page);
        Pdf = ChartFormats.Pdf(page);
        using Chart column = LayOut(FigureSize.Column);
        ColumnPdf = ChartFormats.Pdf(column);
    }

    public string Name { get; init; }

    public string Title { get; }

    public string Caption { get; init; }

    public Table Data { get; }

    public byte[] Png { get; }

    public string Svg { get; }

    public byte[] Pdf { get; }

    public byte[] ColumnPdf { get; }

    /// <summary>What follows the name in the file of <see cref="ColumnPdf"/>.</summary>
    public string ColumnSuffix { get; init; } = "-column";

    public IReadOnlyList<FigureFile> Files =>
        [
            new("PDF", $"figures/{Name}.pdf", stream => stream.Write(Pdf)),
            new("PDF for one column", $"figures/{Name}{ColumnSuffix}.pdf", stream => stream.Write(ColumnPdf)),
            new("SVG", $"figures/{Name}.svg", AtomicFile.AsText(writer => writer.Write(Svg))),
            new("PNG", $"figures/{Name}.png", stream => stream.Write(Png)),
            new("Data", $"figures/{Name}.csv", AtomicFile.AsText(writer => CsvTable.Write(Data, writer))),
        ];

    /// <summary>The layout for one column, which also suits a narrow window.</summary>
    public byte[] RenderColumnPng()
    {
        using Chart column = LayOut(FigureSize.Column);
        return ChartFormats.Png(column);
    }

    private Chart LayOut(FigureSize size)
    {
        Chart chart = new(size, Title);
        draw(chart);
        return chart;
    }
}
