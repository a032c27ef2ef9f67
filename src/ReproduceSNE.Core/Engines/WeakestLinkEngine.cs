using System.Numerics;

namespace ReproduceSNE.Engines;

/// <summary>Exact shortcuts for games with u_i = min_j level_j − cost_i.</summary>
internal sealed class WeakestLinkEngine<T>(Game game) : VectorEngine<T>(game)
    where T : unmanaged, ILanes<T>
{
    private readonly WeakestLinkProfile<T> first = new((IWeakestLinkGame)game, game.Players);
    private readonly WeakestLinkProfile<T> second = new((IWeakestLinkGame)game, game.Players);

    public override long Advantage(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule, CoalitionSample? sample)
    {
        if (rule == CountRule.Unanimous)
            return base.Advantage(a, b, rule, sample);

        first.Load(a);
        second.Load(b);
        long advantage = 0;
        for (int i = 0; i < a.Length; i++)
        {
            if (rule == CountRule.Members || a[i] != b[i])
                advantage += Gains(i, a.Length, second, first, sample) - Gains(i, a.Length, first, second, sample);
        }

        return advantage;
    }

    public override (Objections ToA, Objections ToB) NashPareto(ReadOnlySpan<double> a, ReadOnlySpan<double> b, CountRule rule)
    {
        first.Load(a);
        second.Load(b);
        (Objections toA, Objections toB) = (Objectors(first, second), Objectors(second, first));
        return rule == CountRule.Movers ? (WithoutStayers(toA, a, b, first, second), WithoutStayers(toB, a, b, second, first)) : (toA, toB);
    }

    // Rounded subtraction is monotone, so min_j level_j − cost > u exactly when level_j − cost > u for every j.
    // Each player's side is then constrained alone, and the coalitions in which i gains form a subcube.
    private static long Gains(int i, int n, WeakestLinkProfile<T> from, WeakestLinkProfile<T> to, CoalitionSample? sample)
    {
        ReadOnlySpan<double> staying = from.Levels.Values[..n],
            moving = to.Levels.Values[..n];
        double before = from.Lowest - from.Costs.Values[i],
            cost = to.Costs.Values[i];
        if (!(moving[i] - cost > before))
            return 0;

        int mayStay = 0,
            mayMove = 0,
            everyone = Coalitions.Count(n);
        for (int j = 0; j < n; j++)
        {
            mayStay |= (staying[j] - cost > before ? 1 : 0) << j;
            mayMove |= (moving[j] - cost > before ? 1 : 0) << j;
        }

        mayStay &= ~(1 << i);
        if ((mayStay | mayMove) != everyone)
            return 0;
        int free = mayStay & mayMove;
        return sample?.CountSubcube(everyone & ~mayStay, free) ?? 1L << BitOperations.PopCount((uint)free);
    }

    // Without player i the lowest level is the lowest of all, or the second lowest if i holds the lowest.
    private static Objections Objectors(WeakestLinkProfile<T> s, WeakestLinkProfile<T> q)
    {
        ReadOnlySpan<T> levels = s.Levels.Vectors,
            costs = s.Costs.Vectors,
            newLevels = q.Levels.Vectors,
            newCosts = q.Costs.Vectors;
        T lowest = T.Of(s.Lowest),
            second = T.Of(s.SecondLowest),
            newLowest = T.Of(q.Lowest),
            one = T.Of(1);
        T pareto = default,
            nash = default,
            either = default;
        for (int k = 0; k < levels.Length; k++)
        {
            T own = lowest - costs[k],
                others = T.Select(T.Same(levels[k], lowest), second, lowest);
            T prefers = T.Above(newLowest - newCosts[k], own) & one;
            T gainsAlone = T.Above(T.Lesser(others, newLevels[k]) - newCosts[k], own) & one;
            pareto += prefers;
            nash += gainsAlone;
            either += prefers | gainsAlone;
        }

        return new Objections((int)T.Sum(pareto), (int)T.Sum(nash), (int)T.Sum(either));
    }

    // A player whose strategies are equal can be in a_NP only by preferring q.
    private static Objections WithoutStayers(
        Objections all,
        ReadOnlySpan<double> a,
        ReadOnlySpan<double> b,
        WeakestLinkProfile<T> s,
        WeakestLinkProfile<T> q
    )
    {
        ReadOnlySpan<double> costs = s.Costs.Values;
        int stayers = 0;
        for (int i = 0; i < a.Length; i++)
            stayers += a[i] == b[i] && q.Lowest - costs[i] > s.Lowest - costs[i] ? 1 : 0;
        return all with { Either = all.Either - stayers };
    }
}
