namespace ReproduceSNE.Search;

internal enum BoundsRule
{
    Clamp,
    Reflect,
    Resample,
}

internal enum CrossoverRule
{
    Exponential,
    ExponentialForced,
    Binomial,
}

/// <summary>The paper's Algorithm 1, DE/rand/1, with the other readings of its crossover and of the bounds.</summary>
internal sealed class DifferentialVariation(IReadOnlyList<StrategySet> strategies, Settings settings, SeededRandom random)
{
    private readonly StrategySet[] sets = [.. strategies];
    private readonly double f = settings.Number("f");
    private readonly double cr = settings.Number("cr");
    private readonly BoundsRule bounds = settings.Choice<BoundsRule>("bounds");
    private readonly CrossoverRule crossover = settings.Choice<CrossoverRule>("crossover");

    public void Breed(double[][] members, int parent, Span<double> offspring)
    {
        members[parent].CopyTo(offspring);
        int i1 = Other(members.Length, parent, parent, parent);
        int i2 = Other(members.Length, parent, i1, i1);
        int i3 = Other(members.Length, parent, i1, i2);
        double[] origin = members[i1],
            plus = members[i2],
            minus = members[i3];

        int k = random.Next(offspring.Length);
        for (int j = 0; j < offspring.Length; j++)
        {
            bool forced = j == 0 && crossover != CrossoverRule.Exponential;
            if (forced || random.NextDouble() < cr)
                offspring[k] = Repair(origin[k] + (f * (plus[k] - minus[k])), sets[k]);
            else if (crossover != CrossoverRule.Binomial)
                break;
            k = k + 1 == offspring.Length ? 0 : k + 1;
        }
    }

    private static double Reflect(double value, StrategySet set)
    {
        double phase = Math.Abs(value - set.Lower) % (2 * set.Width);
        return Math.Min(set.Lower + (phase <= set.Width ? phase : (2 * set.Width) - phase), set.Upper);
    }

    private int Other(int count, int a, int b, int c)
    {
        int index;
        do index = random.Next(count);
        while (index == a || index == b || index == c);
        return index;
    }

    private double Repair(double value, StrategySet set)
    {
        if (value < set.Lower || value > set.Upper)
        {
            value = bounds switch
            {
                BoundsRule.Clamp => value < set.Lower ? set.Lower : set.Upper,
                BoundsRule.Reflect => Reflect(value, set),
                _ => set.Draw(random),
            };
        }

        return set.IsFinite ? set.RoundAtRandom(value, random) : value;
    }
}
