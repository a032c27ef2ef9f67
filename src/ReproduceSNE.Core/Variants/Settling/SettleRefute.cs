using ReproduceSNE.Search;

namespace ReproduceSNE.Variants.Settling;

/// <summary>
/// Not from the paper. It holds one Nash equilibrium, and gives it up for another if all who move gain, which can never
/// happen to a strong one. Challengers come from random restarts, from deviations, and from the line through two
/// equilibria, which runs along a continuum of them if there is one. See docs/reference/our-methods.md.
/// </summary>
internal sealed class SettleRefute : ISearchVariant
{
    public string Name => "settle-refute";

    public string Description =>
        "Not from the paper: settles into Nash equilibria, and climbs among them by coalition moves.";

    public IReadOnlyList<Parameter> Parameters { get; } =
    [
        Parameter.WholeNumber(
            "patience",
            10,
            "restarts without progress before it stops; four times as many while its answer is refuted",
            1,
            100_000
        ),
    ];

    public ISearch CreateSearch(SearchContext context) => new SettleRefuteSearch(context);
}
