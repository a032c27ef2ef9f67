namespace ReproduceSNE.Engines;

/// <summary>The members of a crowding search, with the plain nearest-neighbour search.</summary>
internal class Population(double[][] members)
{
    public double[][] Members { get; } = members;

    /// <summary>The member nearest to an offspring of <paramref name="parent"/>; the lowest index on ties.</summary>
    public virtual int Nearest(ReadOnlySpan<double> offspring, int parent)
    {
        int nearest = 0;
        double least = double.PositiveInfinity;
        for (int m = 0; m < Members.Length; m++)
        {
            double distance = Profiles.SquaredDistance(offspring, Members[m]);
            if (distance < least)
                (nearest, least) = (m, distance);
        }

        return nearest;
    }

    public virtual void Replace(int member, ReadOnlySpan<double> profile) => profile.CopyTo(Members[member]);
}
