using ReproduceSNE.Equilibria;
using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.WorstCases;

/// <summary>An instance that stands out.</summary>
/// <param name="Name">The end of its file's name.</param>
/// <param name="Finding">What it is an example of.</param>
/// <param name="Instance">The instance.</param>
internal sealed record Extreme(string Name, string Finding, SolvedInstance Instance);

/// <summary>The instances of one game under one concept. Only what is proved counts towards its findings.</summary>
internal sealed class Survey
{
    /// <summary>The smallest first: by players, then by profiles, and then in the manifest's order.</summary>
    private readonly SolvedInstance[] instances;
    private readonly Concept concept;

    private Survey(string game, IEnumerable<SolvedInstance> instances)
    {
        Game = game;
        this.instances =
        [
            .. instances
                .OrderBy(instance => instance.Cell.Players)
                .ThenBy(instance => instance.Solution.Profiles ?? double.PositiveInfinity),
        ];
        concept = SolveQuestion.ConceptOf(this.instances[0].Cell.Variant);
    }

    /// <summary>The game's label, without the swept values.</summary>
    public string Game { get; }

    /// <summary>The concept, as in "a restricted 2-strong equilibrium".</summary>
    public string Adjective =>
        (Array.Exists(instances, instance => instance.Solution.IsRestricted == true) ? "restricted " : "") + concept;

    public int Players => instances[0].Cell.Players;

    public int Count => instances.Length;

    public int WithEquilibrium => instances.Count(instance => instance.Solution.Exists is true);

    public int WithNone => instances.Count(instance => instance.Solution.Exists is false);

    public int Undecided => Count - WithEquilibrium - WithNone;

    /// <summary>Of the decided instances. It is rounded down, so that 100% means all.</summary>
    public double? Percentage => PercentageOf(WithEquilibrium, WithNone);

    /// <summary>The instances that have an equilibrium, but whose price of anarchy is undefined or unknown.</summary>
    public int WithoutPrice => instances.Count(each => each.Solution is { Exists: true, PriceOfAnarchy: null });

    public IEnumerable<double> PricesOfAnarchy =>
        instances.Select(each => each.Solution.PriceOfAnarchy?.Value).OfType<double>();

    /// <summary>The game of each instance, with its values.</summary>
    public IEnumerable<CellComponent> Games => instances.Select(instance => instance.Cell.Game);

    public SolvedInstance? WorstAnarchy => Worst(solution => solution.PriceOfAnarchy);

    public SolvedInstance? WorstStability => Worst(solution => solution.PriceOfStability);

    public IEnumerable<Survey> BySize =>
        instances.GroupBy(instance => instance.Cell.Players).Select(alike => new Survey(Game, alike));

    public static Survey[] Of(Results results)
    {
        string[] swept = [.. results.Plan.Swept.Select(parameter => $" {parameter.Name}=")];
        return
        [
            .. from instance in SolvedInstance.In(results)
            let game = instance.Cell.Game.Label.Split(swept.Append("\n").ToArray(), StringSplitOptions.None)[0]
            group instance by (Game: game, instance.Cell.Game.Code, instance.Cell.Variant.Label) into alike
            select new Survey(alike.Key.Game, alike),
        ];
    }

    /// <summary>As in "jobs: 3 of 4 decided instances (75%) have a Nash equilibrium."</summary>
    public static string Sentence(string subject, string equilibrium, int with, int without, int undecided)
    {
        string open = undecided > 0 ? $"; {undecided} more {(undecided == 1 ? "is" : "are")} undecided" : "";
        return PercentageOf(with, without) is { } share
            ? $"{subject}: {with} of {Words.Count(with + without, "decided instance")} ({share}%) "
                + $"{(with == 1 ? "has" : "have")} {equilibrium}{open}."
            : $"{subject}: whether there is {equilibrium} is undecided in {Words.Count(undecided, "instance")}.";
    }

    public string Sentence() => Sentence(Game, $"a {Adjective} equilibrium", WithEquilibrium, WithNone, Undecided);

    public IEnumerable<Extreme> Extremes()
    {
        if (Array.Find(instances, instance => instance.Solution.Exists is false) is { } none)
            yield return new Extreme("none", $"Smallest found with no {Adjective} equilibrium", none);
        if (Array.Find(instances, instance => instance.Solution.RefutedByCoalitions > 0) is { } gap)
        {
            string kind = Adjective == Concept.Strong.Adjective ? "strong" : Adjective;
            string finding = $"Smallest found with a {concept.ForSinglePlayers} equilibrium that is not {kind}";
            yield return new Extreme($"nash-not-{concept.KindName}", finding, gap);
        }

        // The largest games come first, as a screen may not hold all.
        Survey[] sizes = [.. BySize.Reverse()];
        foreach (SolvedInstance worst in sizes.Select(size => size.WorstAnarchy).OfType<SolvedInstance>())
            yield return OfPrice("anarchy", worst, worst.Solution.PriceOfAnarchy!);
        foreach (SolvedInstance worst in sizes.Select(size => size.WorstStability).OfType<SolvedInstance>())
        {
            if (worst.Solution.PriceOfStability is { Value: > 1 } price)
                yield return OfPrice("stability", worst, price);
        }
    }

    private static double? PercentageOf(int with, int without) =>
        with + without == 0 ? null : Math.Floor(1000.0 * with / (with + without)) / 10;

    private static Extreme OfPrice(string kind, SolvedInstance worst, StoredPrice price)
    {
        string exact = price.Text == "Infinity" ? "infinite" : price.Text;
        return new Extreme($"{kind}-{worst.Cell.Players}-players", $"Worst price of {kind} found, {exact}", worst);
    }

    private SolvedInstance? Worst(Func<SolutionRecord, StoredPrice?> price) =>
        instances.Where(each => price(each.Solution) is not null).MaxBy(each => price(each.Solution)!.Value);
}
