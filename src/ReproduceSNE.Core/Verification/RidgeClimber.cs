namespace ReproduceSNE.Verification;

/// <summary>
/// Maximises a coalition's smallest gain by BFGS with a weak Wolfe line search. The smallest gain has sharp ridges,
/// on which a search along single coordinates stalls; BFGS learns their direction from the gradients on either side.
/// </summary>
internal static class RidgeClimber
{
    private const double Armijo = 1e-4,
        Wolfe = 0.5,
        FirstStep = 0.1,
        SmallestStep = 3e-11;
    private const int MaxTrials = 30;

    public static void Climb(CoalitionGain gain, double[] start, long allowance)
    {
        int size = gain.Size;
        long end = gain.Spent + allowance;
        double[] point = [.. start],
            next = new double[size],
            gradient = new double[size],
            nextGradient = new double[size],
            direction = new double[size];
        double value = gain.At(point);
        gain.Gradient(point, gradient);
        double[][] inverse = new double[size][];
        for (int k = 0; k < size; k++)
            (inverse[k] = new double[size])[k] = FirstStep / Math.Sqrt(Dot(gradient, gradient));

        while (gain.Spent < end)
        {
            Multiply(inverse, gradient, direction);
            double slope = Dot(gradient, direction);
            if (!(slope > 0 && double.IsFinite(slope)) || LineSearch(slope) is not { } reached)
                return;
            for (int k = 0; k < size; k++)
                (point[k], gradient[k]) = (next[k] - point[k], gradient[k] - nextGradient[k]);
            if (Dot(point, point) < SmallestStep * SmallestStep)
                return;
            Update(inverse, point, gradient, direction);
            (point, next, gradient, nextGradient, value) = (next, point, nextGradient, gradient, reached);
        }

        double? LineSearch(double slope)
        {
            double low = 0,
                high = double.PositiveInfinity,
                length = 1;
            for (int trial = 0; trial < MaxTrials; trial++)
            {
                for (int k = 0; k < size; k++)
                    next[k] = point[k] + (length * direction[k]);
                double reached = gain.At(next);
                if (reached >= value + (Armijo * length * slope))
                {
                    gain.Gradient(next, nextGradient);
                    if (Dot(nextGradient, direction) < Wolfe * slope)
                        return reached;
                    low = length;
                }
                else
                {
                    high = length;
                }

                length = double.IsFinite(high) ? (low + high) / 2 : 2 * length;
            }

            return null;
        }
    }

    private static void Update(double[][] inverse, double[] step, double[] change, double[] scratch)
    {
        Multiply(inverse, change, scratch);
        double rho = 1 / Dot(step, change),
            weight = rho * (1 + (rho * Dot(change, scratch)));
        for (int row = 0; row < step.Length; row++)
        {
            double ofStep = (weight * step[row]) - (rho * scratch[row]),
                ofScratch = rho * step[row];
            for (int column = 0; column < step.Length; column++)
                inverse[row][column] += (ofStep * step[column]) - (ofScratch * scratch[column]);
        }
    }

    private static void Multiply(double[][] matrix, double[] vector, double[] product)
    {
        for (int row = 0; row < product.Length; row++)
            product[row] = Dot(matrix[row], vector);
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }
}
