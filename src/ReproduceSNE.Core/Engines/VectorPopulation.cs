namespace ReproduceSNE.Engines;

/// <summary>
/// Nearest neighbour with one member a lane, so each sum is added in the plain order and rounds the same.
/// A sum of squares never falls, so a block is dropped once all its partial sums exceed the best so far.
/// </summary>
internal sealed class VectorPopulation<T> : Population
    where T : unmanaged, ILanes<T>
{
    private const int CheckEvery = 8;

    private readonly LaneBuffer<T> blocks;
    private readonly LaneBuffer<T> starts;
    private readonly int n;

    public VectorPopulation(double[][] members)
        : base(members)
    {
        n = members[0].Length;
        int count = LaneBuffer<T>.VectorsFor(members.Length);
        blocks = new LaneBuffer<T>(count * n);
        starts = new LaneBuffer<T>(count);
        starts.Values[members.Length..].Fill(double.PositiveInfinity);
        for (int m = 0; m < members.Length; m++)
            Replace(m, members[m]);
    }

    public override int Nearest(ReadOnlySpan<double> offspring, int parent)
    {
        int nearest = parent;
        double least = DistanceToParent(offspring, Members[parent]);
        Span<T> first = starts.Vectors,
            all = blocks.Vectors;

        // The parent is measured already; an infinite start keeps it from holding up its block.
        starts.Values[parent] = double.PositiveInfinity;
        for (int block = 0; block < first.Length; block++)
        {
            T sums = Sums(offspring, all.Slice(block * n, n), first[block], T.Of(least));
            if (T.AllAbove(sums, T.Of(least)))
                continue;
            T spilled = sums;
            Span<double> lanes = spilled.Lanes();
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                int member = (block * T.Count) + lane;
                if (lanes[lane] < least || (lanes[lane] == least && member < nearest))
                    (nearest, least) = (member, lanes[lane]);
            }
        }

        starts.Values[parent] = 0;
        return nearest;
    }

    public override void Replace(int member, ReadOnlySpan<double> profile)
    {
        base.Replace(member, profile);
        Span<double> column = blocks.Values[((member / T.Count * n * T.Count) + (member % T.Count))..];
        for (int i = 0; i < profile.Length; i++)
            column[i * T.Count] = profile[i];
    }

    private static T Sums(ReadOnlySpan<double> offspring, ReadOnlySpan<T> block, T sums, T bound)
    {
        for (int i = 0; i < block.Length; i++)
        {
            T difference = T.Of(offspring[i]) - block[i];
            sums += difference * difference;
            if ((i & (CheckEvery - 1)) == CheckEvery - 1 && T.AllAbove(sums, bound))
                break;
        }

        return sums;
    }

    // Crossover leaves most coordinates as they were, and adding their zeros would change nothing.
    private static double DistanceToParent(ReadOnlySpan<double> offspring, ReadOnlySpan<double> parent)
    {
        double sum = 0;
        for (int i = 0; i < offspring.Length; i++)
        {
            if (offspring[i] != parent[i])
                sum += (offspring[i] - parent[i]) * (offspring[i] - parent[i]);
        }

        return sum;
    }
}
