using System.Runtime.InteropServices;

namespace ReproduceSNE.Lanes;

internal static class LaneExtensions
{
    /// <summary>The lanes of a vector variable, to read or write one by one.</summary>
    public static Span<double> Lanes<T>(this ref T vector)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<T, double>(new Span<T>(ref vector));
}
