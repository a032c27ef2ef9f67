namespace ReproduceSNE.Verification;

internal static class PayoffSpread
{
    private const int Samples = 33;

    /// <summary>
    /// How much each player's payoff varies over the box: a unit that makes gains comparable whatever their scale.
    /// It is the interquartile range, which a singularity does not spoil, or failing that the range, or 1.
    /// </summary>
    public static double[] Measure(Evaluator evaluator, SeededRandom random)
    {
        double[][] payoffs = new double[Samples][];
        for (int k = 0; k < Samples; k++)
            evaluator.Payoffs(Profiles.Draw(evaluator.Strategies, random), payoffs[k] = new double[evaluator.Players]);
        return
        [
            .. Enumerable
                .Range(0, evaluator.Players)
                .Select(i => Spread([.. payoffs.Select(row => row[i]).Where(double.IsFinite).Order()])),
        ];
    }

    private static double Spread(double[] sorted) =>
        sorted.Length == 0
            ? 1
            : new[] { sorted[sorted.Length * 3 / 4] - sorted[sorted.Length / 4], sorted[^1] - sorted[0], 1 }.First(double.IsNormal);
}
