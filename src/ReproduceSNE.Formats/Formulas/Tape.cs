using ReproduceSNE.Lanes;

namespace ReproduceSNE.Formats.Formulas;

/// <summary>One step. X, Y and Z number earlier steps, an unused one repeating X; for a strategy, X is the player.</summary>
internal readonly record struct Instruction(Operation Operation, int X, int Y, int Z, long Bits = 0)
{
    public double Constant => BitConverter.Int64BitsToDouble(Bits);

    public bool HasOperands => Operation is not (Operation.Strategy or Operation.Constant);
}

/// <summary>Formulas as straight-line arithmetic, which can name nothing but strategies and numbers.</summary>
internal sealed class Tape(Instruction[] steps, int[] outputs)
{
    public Instruction[] Steps => steps;

    /// <summary>The steps whose values are the results.</summary>
    public int[] Outputs => outputs;

    /// <summary>The steps that some results need, and no others.</summary>
    public Tape Slice(int[] results)
    {
        HashSet<int> needed = [.. results];
        for (Stack<int> open = new(needed); open.TryPop(out int index);)
        {
            Instruction step = steps[index];
            foreach (int operand in step.HasOperands ? [step.X, step.Y, step.Z] : (ReadOnlySpan<int>)[])
            {
                if (needed.Add(operand))
                    open.Push(operand);
            }
        }

        int[] kept = [.. needed.Order()];
        return new Tape(
            [
                .. kept.Select(index => steps[index])
                    .Select(step => step.HasOperands ? step with { X = Moved(step.X), Y = Moved(step.Y), Z = Moved(step.Z) } : step),
            ],
            Array.ConvertAll(results, Moved)
        );

        int Moved(int index) => Array.BinarySearch(kept, index);
    }

    /// <summary>Interprets the tape. <paramref name="scratch"/> holds a value for each step.</summary>
    public void Run<T>(ReadOnlySpan<T> strategies, Span<T> results, Span<T> scratch)
        where T : unmanaged, ILanes<T>
    {
        for (int k = 0; k < steps.Length; k++)
        {
            ref readonly Instruction step = ref steps[k];
            scratch[k] = step.Operation switch
            {
                Operation.Strategy => strategies[step.X],
                Operation.Constant => T.Of(step.Constant),
                _ => Operations<T>.Apply(step.Operation, scratch[step.X], scratch[step.Y], scratch[step.Z]),
            };
        }

        for (int k = 0; k < outputs.Length; k++)
            results[k] = scratch[outputs[k]];
    }
}
