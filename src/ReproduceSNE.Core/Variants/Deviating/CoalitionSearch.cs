using ReproduceSNE.Search;

namespace ReproduceSNE.Variants.Deviating;

/// <summary>
/// Not from the paper. Like settle-refute it climbs among Nash equilibria by coalition moves, and it also finds hidden
/// coalitions, crosses plateaus and settles cycles with kinks. See docs/reference/our-methods.md.
/// </summary>
internal sealed class CoalitionSearch : ISearchVariant
{
    public string Name => "coalition-search";

    public string Description =>
        "Not from the paper: leaves Nash equilibria by the coalitions that each player's best outcome needs.";

    public IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.WholeNumber(
            "patience",
            3,
            "rounds without progress before it stops; four times as many while its answer is refuted",
            1,
            100_000
        ),
    ];

    public ISearch CreateSearch(SearchContext context) => new CoalitionSearchRun(context);
}
