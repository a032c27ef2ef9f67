using ReproduceSNE.Engines;

namespace ReproduceSNE.Search;

/// <summary>The paper's Algorithm 2: an offspring replaces the most similar member if it dominates it.</summary>
internal sealed class CrowdingSearch : ISearch
{
    /// <summary>The least that ranking the last population may cost: the paper's budget for a run.</summary>
    private const long RankingAllowance = 2_000_000_000;

    private readonly Evaluator evaluator;
    private readonly IRelation relation;
    private readonly Population population;
    private readonly DifferentialVariation variation;
    private readonly double[] offspring;
    private readonly double comparisonCost;

    public CrowdingSearch(IRelationVariant variant, SearchContext context)
    {
        evaluator = context.Evaluator;
        relation = variant.CreateRelation(context);
        population = evaluator.Engine.Hold(context.FirstPopulation(context.Settings.WholeNumber("population")));
        variation = new DifferentialVariation(evaluator.Strategies, context.Settings, context.VariationRandom());
        offspring = new double[evaluator.Players];
        comparisonCost = variant.ComparisonCost(evaluator.Players, context.Settings);
    }

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.WholeNumber("population", 50, "members of the population (an offspring needs four)", 4, 10_000),
        Parameter.Number("f", 0.5, "scaling factor", 0, 10),
        Parameter.Number("cr", 0.9, "crossover rate", 0, 1),
        Parameter.Choice("bounds", BoundsRule.Clamp, "what becomes of a strategy outside its bounds"),
        Parameter.Choice("crossover", CrossoverRule.Exponential, "which coordinates an offspring changes"),
    ];

    public IReadOnlyList<double[]> Population => population.Members;

    public bool Step()
    {
        for (int parent = 0; parent < population.Members.Length; parent++)
        {
            variation.Breed(population.Members, parent, offspring);
            int nearest = population.Nearest(offspring, parent);
            if (relation.Compare(offspring, population.Members[nearest]) > 0)
                population.Replace(nearest, offspring);
        }

        return true;
    }

    /// <summary>
    /// The non-dominated members. Ranking them is not charged to the run, but it has an allowance of its own,
    /// beyond which the answer is the whole population.
    /// </summary>
    public IReadOnlyList<double[]> Answer()
    {
        List<double[]> members = Profiles.Distinct(population.Members);
        evaluator.Remaining = Math.Max(evaluator.Spent, RankingAllowance);
        try
        {
            return comparisonCost * members.Count * (members.Count - 1) > evaluator.Remaining
                ? members
                : Dominance.LeastDominated(members, relation);
        }
        catch (BudgetSpentException)
        {
            return members;
        }
    }
}
