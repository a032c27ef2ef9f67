using ReproduceSNE.Equilibria;

namespace ReproduceSNE.Proofs.Equilibria;

/// <summary>The scripts on which the results for one concept rest, for any solver to check.</summary>
internal sealed class ProofFiles(Concept concept)
{
    private readonly List<SavedQuery> proofs = [];

    public IEnumerable<(string Name, string Text)> Files =>
        proofs
            .GroupBy(proof => proof.Kind)
            .SelectMany(kind => kind.Select((proof, k) => (Name(kind.Key, k + 1, kind.Count()), Text(proof))));

    public void Add(string kind, string claim, Script script, bool isSatisfiable = false) =>
        proofs.Add(new SavedQuery(kind, claim, script, isSatisfiable));

    public void AddEquilibrium(AlgebraicProfile equilibrium, QueryResult proof) =>
        Add("holds", $"{equilibrium} is one: no y refutes it.", proof.Script);

    private string Name(string kind, int number, int count)
    {
        string prefix = concept.Adjective.ToLowerInvariant().Replace(' ', '-').Replace('/', '_');
        string suffix = count > 1 ? string.Create(CultureInfo.InvariantCulture, $"-{number}") : "";
        return $"{prefix}-{kind}{suffix}.smt2";
    }

    private string Text(SavedQuery proof) =>
        proof.Script.Saved([$"On {concept.Adjective} equilibria.", proof.Claim], proof.IsSatisfiable);

    private sealed record SavedQuery(string Kind, string Claim, Script Script, bool IsSatisfiable);
}
