using System.Numerics;
using System.Runtime.Intrinsics;

namespace ReproduceSNE.Relations;

/// <summary>Four xoshiro256++ generators side by side. Always four, so that the bits do not depend on the processor.</summary>
internal sealed class RandomWords(SeededRandom random)
{
    private (Vector256<ulong>, Vector256<ulong>, Vector256<ulong>, Vector256<ulong>) state = (
        Seed(random),
        Seed(random),
        Seed(random),
        Seed(random)
    );

    /// <summary>Sets each bit independently with probability <paramref name="density"/> / 2^<paramref name="digits"/>.</summary>
    public void Fill(Span<Vector256<ulong>> blocks, int density, int digits)
    {
        // OR with a fair bit takes a probability q to (1 + q)/2 and AND takes it to q/2: each prepends a binary digit.
        var (s0, s1, s2, s3) = state;
        blocks.Clear();
        for (int digit = BitOperations.TrailingZeroCount(density); digit < digits; digit++)
        {
            bool one = ((density >> digit) & 1) != 0;
            foreach (ref Vector256<ulong> block in blocks)
            {
                Vector256<ulong> sum = s0 + s3,
                    shifted = s1 << 17;
                Vector256<ulong> fair = ((sum << 23) | (sum >>> 41)) + s0;
                s2 ^= s0;
                s3 ^= s1;
                s1 ^= s2;
                s0 ^= s3;
                s2 ^= shifted;
                s3 = (s3 << 45) | (s3 >>> 19);
                block = one ? block | fair : block & fair;
            }
        }

        state = (s0, s1, s2, s3);
    }

    private static Vector256<ulong> Seed(SeededRandom random) =>
        Vector256.Create(random.NextBits(), random.NextBits(), random.NextBits(), random.NextBits());
}
