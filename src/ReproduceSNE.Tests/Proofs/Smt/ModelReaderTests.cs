using CsCheck;
using ReproduceSNE.Proofs.Smt;

namespace ReproduceSNE.Tests.Proofs.Smt;

public sealed class ModelReaderTests : Sandbox
{
    private const string RootOfTwo = "(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)";

    [Theory]
    [InlineData("((x (/ 2.0 9.0))\n ((+ d 1.0) (- (/ 1 4))))", "2/9 -0.25")]
    [InlineData("((a (/ (- 1) 3)) (b 0.5))", "-1/3 0.5")]
    [InlineData("((a (root-obj (+ (^ x 2) (- 2)) 1)) (b 3))", "the root of x^2 - 2 near -1.414213562 3")]
    [InlineData("((a (root-obj (+ (* 3 (^ x 3)) (* (- 1) (^ x 2)) (* (- 6) x) 2) 2)) (b 0))", "1/3 0")]
    [InlineData("((a (root-obj (+ (^ x 2) 2) 1)) (b 0))", null)]
    [InlineData("((a (/ 1 0)) (b 0))", null)]
    [InlineData("((a 1))", null)]
    [InlineData("((a 1) (b (witness ((z Real)) true)))", null)]
    [InlineData("((a 1) (b 2", null)]
    [InlineData("(error \"no model\")", null)]
    public void Model_IsReadExactlyOrNotAtAll(string text, string? expected)
    {
        RealNumber[]? values = ModelReader.Read(text, 2);
        Assert.Equal(expected, values is null ? null : string.Join(' ', values.AsEnumerable()));
    }

    [Theory]
    [InlineData("<1*x^2 + (-2), (5/4, 3/2)>", "the root of x^2 - 2 near 1.414213562")]
    [InlineData("<1*x^2 + (-30), (21/4, 11/2)>", "the root of x^2 - 30 near 5.477225575")]
    [InlineData("<1*x^3 + (-1775), (12, 49/4)>", "the root of x^3 - 1775 near 12.10782455")]
    [InlineData("<1*x^3 + 3, (-3/2, -5/4)>", "the root of x^3 + 3 near -1.44224957")]
    [InlineData("<(-1*x^2) + 1*x + 1, (3/2, 7/4)>", "the root of x^2 - x - 1 near 1.618033989")]
    [InlineData("<3*x + (-1), (1/4, 1/2)>", "1/3")]
    [InlineData("<2*x + (-3), [3/2]>", "1.5")]
    [InlineData("-3/2", "-1.5")]
    [InlineData("<2*x + (-3), [1]>", null)]
    [InlineData("<1*x^2 + (-2), (-2, 2)>", null)]
    [InlineData("<1*x^2 + (-2), (3/2, 2)>", null)]
    [InlineData("<1*x^2 + (-2), (3/2, 5/4)>", null)]
    [InlineData("<1*x^2 + (-4), (1, 2)>", null)]
    [InlineData("<1*x^2 + (-4), [2, 3)>", null)]
    [InlineData("<1*x^2 + (-2), (5/0, 3/2)>", null)]
    [InlineData("<1*x^2 - 2, (5/4, 3/2)>", null)]
    [InlineData("<1*x^2 + (-2*y), (5/4, 3/2)>", null)]
    [InlineData("<1*x^999999999999 + (-2), (1, 2)>", null)]
    [InlineData("<0, (1, 2)>", null)]
    [InlineData("<1*x^2 + (-2), (5/4, 3/2)", null)]
    public void AlgebraicNumberOfCvc5_IsReadExactlyOrNotAtAll(string number, string? expected) =>
        Assert.Equal(expected, Value($"(_ real_algebraic_number {number})")?.ToString());

    [Theory]
    [InlineData($"(- {RootOfTwo})", "the root of x^2 - 2 near -1.414213562")]
    [InlineData($"(+ 1.0 (* (/ 1 2) {RootOfTwo}))", "the root of 2x^2 - 4x + 1 near 1.707106781")]
    [InlineData($"(* {RootOfTwo} {RootOfTwo})", null)]
    [InlineData($"(- {RootOfTwo} (_ real_algebraic_number <1*x^2 + (-3), (3/2, 7/4)>))", null)]
    [InlineData($"(/ 1 {RootOfTwo})", null)]
    [InlineData("(* (/ 1 2) real.pi)", null)]
    [InlineData(
        "(witness ((z Real)) (and (= (+ (- 2) (* 1 (* z z))) 0.0) (< (/ 5 4) z) (< z (/ 3 2))))",
        "the root of x^2 - 2 near 1.414213562"
    )]
    [InlineData("(witness ((z Real)) (and (= (+ (- 2) (* z z)) 1.0) (< 1 z) (< z 2)))", null)]
    [InlineData("(witness ((z Real)) (and (>= z (/ 741455 524288)) (>= (* (- 1.0) z) (/ (- 3) 2))))", null)]
    public void TermAroundARoot_IsReadExactlyOrNotAtAll(string term, string? expected) =>
        Assert.Equal(expected, Value(term)?.ToString());

    /// <summary>z3 says whether the interval holds no root, several, or one, and which one.</summary>
    [Fact]
    [Trait("Needs", "Tools")]
    public void AlgebraicNumberOfCvc5_IsTheOneThatZ3Finds()
    {
        List<(int[] Coefficients, int Low, int High, int Factor)> cases = [];
        Gen.Select(Gen.Int[-6, 6].Array[2, 7], Gen.Int[-12, 4], Gen.Int[1, 16], Property.OneOf(1, 1, -1, 3))
            .Where(each => each.Item1[^1] != 0)
            .ForAll(200, each => cases.Add((each.Item1, each.Item2, each.Item2 + each.Item3, each.Item4)));
        string script = string.Concat(cases.Select(each => Query(each.Coefficients, each.Low, each.High, each.Factor)));
        string[] replies = Execute("z3", Write("roots.smt2", script)).Out.Split("end\n")[..^1];
        Assert.Equal(cases.Count, replies.Length);

        int irrational = 0;
        foreach (((int[] coefficients, int low, int high, int factor), string reply) in cases.Zip(replies))
        {
            string number = $"(_ real_algebraic_number <{Infix(coefficients)}, ({low}/4, {high}/4)>)";
            RealNumber? ours = Value($"(* {Numeral(factor)} {number})");
            string[] lines = reply.Split('\n', 3);
            Assert.True(ours is not null == lines is ["unsat", "sat", _], $"{number}\n{reply}");
            if (ours is null)
                continue;
            RealNumber theirs = ModelReader.Read(lines[2], 1)![0];
            Assert.True(ours.Root is null == theirs.Root is null, number);
            Assert.True((ours.Value - theirs.Value).Abs() <= ours.Error + theirs.Error, number);
            irrational += ours.Root is null ? 0 : 1;
        }

        Assert.InRange(irrational, 40, 160);
    }

    private static RealNumber? Value(string term) => ModelReader.Read($"(((ite (< a b) a b) {term}))", 1)?[0];

    private static string Numeral(int number) => number < 0 ? $"(- {-number})" : $"{number}";

    private static string Infix(int[] coefficients)
    {
        IEnumerable<string> monomials =
            from k in Enumerable.Range(0, coefficients.Length).Reverse()
            where coefficients[k] != 0
            let monomial = coefficients[k] + k switch { 0 => "", 1 => "*x", _ => $"*x^{k}" }
            select coefficients[k] < 0 ? $"({monomial})" : monomial;
        return string.Join(" + ", monomials);
    }

    /// <summary>Asks for two roots between low/4 and high/4, and then for a multiple of one.</summary>
    private static string Query(int[] coefficients, int low, int high, int factor)
    {
        string horner = Enumerable.Reverse(coefficients).Aggregate("0", (sum, c) => $"(+ {Numeral(c)} (* t {sum}))");
        string oneRoot = $"""
            (set-logic QF_NRA)
            (define-fun root ((t Real)) Bool (and (= {horner} 0) (< {Numeral(low)} (* 4 t) {Numeral(high)})))
            (declare-const x Real)
            (assert (root x))
            """;
        return $"""
            {oneRoot} (declare-const y Real) (assert (and (root y) (< x y))) (check-sat) (reset)
            {oneRoot} (check-sat) (get-value ((* {Numeral(factor)} x))) (echo "end") (reset)

            """;
    }
}
