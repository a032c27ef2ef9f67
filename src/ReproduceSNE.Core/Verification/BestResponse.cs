namespace ReproduceSNE.Verification;

/// <summary>One player's best strategy against a profile: a scan of the range, then golden sections around the best point.</summary>
internal sealed class BestResponse(Evaluator evaluator, int scanPoints, SeededRandom random)
{
    /// <summary>Gains below this share of the payoff are round-off.</summary>
    public const double RoundOff = 4e-15;

    private const double Golden = 0.3819660112501051;
    private const double Precision = 1e-15;
    private const int MaxFullScan = 256;

    private static readonly double[] Nudges = [1e-4, -1e-4, 1e-8, -1e-8, 1e-12, -1e-12];

    /// <summary>The player's present strategy if nothing better is found. The profile is left as it was.</summary>
    public double Find(int player, double[] profile)
    {
        StrategySet set = evaluator.Strategies[player];
        double present = profile[player], before = evaluator.Payoff(player, profile);
        double best = present, highest = double.IsFinite(before) ? before + (RoundOff * Math.Abs(before)) : before;

        if (set.IsFinite && set.Points.Count <= MaxFullScan)
        {
            foreach (double strategy in set.Points)
                Try(strategy);
            return best;
        }

        // A random phase lets repeated scans find a peak that lies between two points.
        double cell = set.Width / scanPoints, phase = random.NextDouble();
        for (int k = -1; k <= scanPoints; k++)
            Try(set.Lower + ((k + phase) * cell));
        foreach (double nudge in Nudges)
            Try(present + (nudge * set.Width));
        if (best == present)
            return best;

        double low = Math.Max(set.Lower, best - cell), high = Math.Min(set.Upper, best + cell);
        while (high - low > Precision * Math.Max(set.Width, Math.Abs(best)))
        {
            double centre = best, probe = high - centre > centre - low ? centre + (Golden * (high - centre)) : centre - (Golden * (centre - low));
            if (Try(probe))
                (low, high) = probe > centre ? (centre, high) : (low, centre);
            else
                (low, high) = probe > centre ? (low, probe) : (probe, high);
        }

        return best;

        bool Try(double strategy)
        {
            profile[player] = strategy = Math.Clamp(strategy, set.Lower, set.Upper);
            try
            {
                double payoff = evaluator.Payoff(player, profile);
                if (payoff <= highest)
                    return false;
                (best, highest) = (strategy, payoff);
                return true;
            }
            finally
            {
                profile[player] = present;
            }
        }
    }
}
