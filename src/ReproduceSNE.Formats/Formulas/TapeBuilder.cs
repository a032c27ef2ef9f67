using ReproduceSNE.Lanes;

namespace ReproduceSNE.Formats.Formulas;

/// <summary>Folds constants and writes each distinct step once. That is how min(s) comes to be computed once a profile.</summary>
internal sealed class TapeBuilder
{
    private readonly List<Instruction> steps = [];
    private readonly Dictionary<Instruction, int> known = [];

    public int Count => steps.Count;

    public int Strategy(int player) => Intern(new Instruction(Operation.Strategy, player, 0, 0));

    public int Constant(double value) => Intern(new Instruction(Operation.Constant, 0, 0, 0, BitConverter.DoubleToInt64Bits(value)));

    /// <summary>A step's value if it does not depend on the strategies.</summary>
    public double? ValueOf(int step) => steps[step].Operation == Operation.Constant ? steps[step].Constant : null;

    public int Apply(Operation operation, int x, int? second = null, int? third = null)
    {
        (int y, int z) = (second ?? x, third ?? x);
        if (ValueOf(x) is { } a && ValueOf(y) is { } b && ValueOf(z) is { } c)
            return Constant(Lanes64.Sum(Operations<Lanes64>.Apply(operation, Lanes64.Of(a), Lanes64.Of(b), Lanes64.Of(c))));

        // Small powers are products, which vectorise. A strategy is never NaN, so its minimum can take the fast instruction.
        if (operation == Operation.Power && ValueOf(y) is 2 or 3 or 4)
            return Enumerable.Repeat(x, (int)ValueOf(y)!.Value).Aggregate((product, factor) => Apply(Operation.Multiply, product, factor));
        if (
            operation == Operation.Min
            && steps[x].Operation is Operation.Strategy or Operation.Lesser
            && steps[y].Operation == Operation.Strategy
        )
        {
            operation = Operation.Lesser;
        }

        return Intern(new Instruction(operation, x, y, z));
    }

    public Tape Build(int[] results) => new Tape([.. steps], results).Slice(results);

    private int Intern(Instruction step)
    {
        if (known.TryAdd(step, steps.Count))
            steps.Add(step);
        return known[step];
    }
}
