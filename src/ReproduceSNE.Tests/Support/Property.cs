using CsCheck;

namespace ReproduceSNE.Tests.Support;

internal static class Property
{
    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>CsCheck's own runner seeds only its first case; here every case comes from one fixed stream.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> assert)
    {
        PCG random = new(1, 2014);
        for (int number = 0; number < cases; number++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {number} fails: {CsCheck.Check.Print(value)}", failure);
            }
        }
    }
}
