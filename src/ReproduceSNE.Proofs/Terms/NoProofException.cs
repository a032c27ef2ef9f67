using ReproduceSNE.Equilibria;

namespace ReproduceSNE.Proofs.Terms;

/// <summary>Ends an attempt at a proof. The message is a clause that says why, as in "z3 was killed".</summary>
internal sealed class NoProofException(string reason) : Exception(reason)
{
    /// <summary>Whether the solver was caught in a wrong answer, so that its earlier ones are void too.</summary>
    public bool Discredits => DiscreditedSolver is not null;

    public string? DiscreditedSolver { get; private init; }

    public string Sentence => $"No proof: {Message}.";

    public static NoProofException OutOfTime(string solver) => new($"{solver} {Countdown.Unfinished}");

    public static NoProofException Contradiction(string solver) =>
        new($"{solver} contradicted itself") { DiscreditedSolver = solver };

    public static NoProofException TooLarge() => new("the game's formulas are too large to hand to a solver");

    public static NoProofException WrongModel(string solver) =>
        new($"{solver} gave a model that is wrong when recomputed in fractions") { DiscreditedSolver = solver };
}
