using ScottPlot;
using ScottPlot.TickGenerators;

namespace ReproduceSNE.Analysis.Figures;

/// <summary>Names on an axis. Unlike numbers on a scale, none may be left out for lack of room.</summary>
internal static class AxisNames
{
    /// <summary>The most pixels that an upright name may take from the plot's height.</summary>
    private const float UprightLength = 100;

    /// <summary>The room for the ticks and for the name of the axis itself.</summary>
    private const float AxisRoom = 34;

    public static string[] Wrap(IEnumerable<string> names, float width, int mostLines = FigureText.UsualLines) =>
        [.. names.Select(name => FigureText.Wrap(name, width, FigureText.Small, mostLines))];

    /// <summary>The height of a row that has room for any of the wrapped names.</summary>
    public static float RowHeight(string[] names) => names.Max(name => FigureText.Height(name, FigureText.Small)) + 6;

    public static void SetNames(this IAxis axis, IEnumerable<double> positions, string[] wrapped)
    {
        axis.TickGenerator = new NumericManual([.. positions], wrapped);
        axis.TickLabelStyle.FontName = FigureFont.For(string.Concat(wrapped));
    }

    /// <summary>Each name has so many pixels of the width. If a word is wider, all stand upright.</summary>
    public static void SetNamesBelow(this Plot plot, IEnumerable<double> positions, string[] names, float width)
    {
        IAxis axis = plot.Axes.Bottom;
        float room = width - 4;
        if (names.SelectMany(name => name.Split(' ', '-', '_')).All(word => Width(word) <= room))
        {
            axis.SetNames(positions, Wrap(names, room));
            return;
        }

        string[] wrapped = Wrap(names, UprightLength, Math.Max(1, (int)(width / RowHeight([""]))));
        axis.SetNames(positions, wrapped);
        axis.TickLabelStyle.Rotation = -90;
        axis.TickLabelStyle.Alignment = Alignment.MiddleRight;
        axis.MinimumSize = wrapped.Max(Width) + AxisRoom;

        static float Width(string text) => FigureText.Width(text, FigureText.Small);
    }
}
