namespace ReproduceSNE.Tests.Proofs.Smt;

/// <summary>Debian's cvc5 finds no irrational numbers, so a script stands in for the builds that do.</summary>
[Trait("Needs", "Tools")]
public sealed class OfficialCvc5Tests : Sandbox
{
    [Theory]
    [InlineData("bounds: [0, 2]\npayoffs: [2*s1 - s1^3/3, -s2]", "x^2 - 2 near 1.414213562")]
    [InlineData("bounds: [-2, 0]\npayoffs: [s1^3/3 - s1^2/2 - s1, s2]", "x^2 - x - 1 near -0.6180339887")]
    [InlineData("bounds: [0, 2]\npayoffs: [s1 + s1^2/2 - s1^4/4, -s2]", "x^3 - x - 1 near 1.324717957")]
    public void IrrationalEquilibrium_IsProvedAsWithZ3(string game, string root)
    {
        Execute("install", Fixture("cvc5_with_libpoly.py"), "cvc5").Ok();
        string[] solve = ["solve", Write("g.yaml", game), "--seconds", "900", "--prover"];
        string answer = Sne([.. solve, At("cvc5")]).Ok().Out;
        Assert.Contains($"the root of {root}", answer, StringComparison.Ordinal);
        Assert.Contains("real_algebraic_number", Read("cvc5.log"), StringComparison.Ordinal);
        Assert.Equal(Sne([.. solve, "z3"]).Ok().Out.Replace("z3", "cvc5", StringComparison.Ordinal), answer);
    }
}
