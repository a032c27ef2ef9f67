namespace ReproduceSNE.Games;

/// <summary>
/// A game with u_i = min_j level_j(s_j) − cost_i(s_i), all finite, computed in just that way.
/// It lets the auto engine count coalitions without visiting them.
/// </summary>
internal interface IWeakestLinkGame
{
    void Decompose(ReadOnlySpan<double> profile, Span<double> levels, Span<double> costs);
}
