using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Solving;
using ReproduceSNE.Examples;
using ReproduceSNE.Proofs;
using ReproduceSNE.Tests.Manual;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Tests.Core.Equilibria.Solving;

public class EquilibriumSolverTests : Sandbox
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(10);
    private static readonly EquilibriumSolver Solver = new() { TimeLimit = Ample };

    [Fact]
    [Trait("Needs", "Tools")]
    public void Example_PrintsWhatTheManualShows()
    {
        using StringWriter output = new() { NewLine = "\n" };
        SolveExample.Run(output);
        ManualPage page = new(Path.Combine(Repository, "docs/reference/libraries.md"));
        Assert.Contains(output.ToString().TrimEnd(), page.Blocks("text"));
    }

    [Fact]
    public void PrisonersDilemma_HasANashEquilibrium_ThatIsNotCalledStrong()
    {
        Game game = TestGames.Table([2, 2], 3, 3, 4, 0, 0, 4, 1, 1);
        Solution strong = Solver.Solve(game, Concept.Strong);
        Assert.Equal((false, false), (strong.Exists, strong.More));
        Assert.Equal([2, 2], Assert.Single(strong.Checks).Deviation!.Gains);

        Concept[] weaker = [Concept.Nash, Concept.CoalitionProof, Concept.Strong with { MaxSize = 1 }];
        Assert.All(weaker, concept =>
        {
            Check check = Assert.Single(Solver.Solve(game, concept).Equilibria);
            Assert.Equal([2, 2], check.Profile);
            Assert.Equal(Verdict.Equilibrium, check.Verdict);
            Assert.Equal(Verdict.Equilibrium, Solver.Verify(game, concept, [2, 2]).Verdict);
        });
    }

    [Fact]
    public void WithoutASolverProgram_ThereAreOnlyCandidates_AndTheReasonIsGiven()
    {
        Game game = TestGames.BuiltIn("nessah-tian-1").Game;
        SmtProver absent = new(At("absent"));
        EquilibriumSolver solver = new() { Prover = absent, TimeLimit = Ample };
        Solution solution = solver.Solve(game, Concept.Strong);
        Assert.Null(solution.Exists);
        Assert.Empty(solution.Equilibria);
        Assert.Equal([1, -1], Assert.Single(solution.Candidates).Profile);
        Assert.Contains("was not found", Assert.Single(solution.Notes), StringComparison.Ordinal);

        Check[] checks =
        [
            solver.Verify(game, Concept.Strong, [1, -1]),
            absent.Prove(game, Concept.Strong, [1, -1], Ample),
        ];
        Assert.All(checks, check => Assert.Equal(Verdict.NotRefuted, check.Verdict));
        Assert.All(checks, check => Assert.Contains("was not found", check.Obstacle, StringComparison.Ordinal));
    }

    [Fact]
    public void Prove_ReadsAComputedProfile_AsTheFractionsThatWereMeant()
    {
        Game game = TestGames.Formula("s[i]", 1);
        for (int top = 1; top <= 100; top++)
        {
            for (int bottom = 10; bottom <= 100; bottom++)
            {
                double computed = top / 100.0 / (2 * (bottom / 200.0));
                Rational[] read = ExactProfiles.AdmitComputed(game, [Math.Min(computed, 10)]);
                Assert.Equal(Rational.Of(top, bottom), read[0]);
            }
        }
    }

    [Fact]
    public void Prove_KeepsEveryDigit_OfAStrategyThatIsNoSmallFraction()
    {
        GameInstance instance = TestGames.BuiltIn("duels", 78);
        double[] known = instance.KnownEquilibria[0];
        Rational[] typed = [.. known.Select(value => Rational.AsTyped(value))];
        Assert.Equal(typed, ExactProfiles.AdmitComputed(instance.Game, known));
    }

    [Theory]
    [InlineData("-abs(s1 - 1/1000003)", 1.0 / 1000003, Verdict.NotRefuted)]
    [InlineData("s1 == 1/1000003", 1.0 / 1000003, Verdict.NotRefuted)]
    [InlineData("-abs(s1 - 0.3333333333333333)", 1.0 / 3, Verdict.NotRefuted)]
    [InlineData("-abs(s1 - 1/3)", 1.0 / 3, Verdict.StrongNash)]
    [InlineData("-abs(s1 - 1/2)", 1.0 / 3, Verdict.Refuted)]
    [InlineData("s1 > 0.5", 0.5, Verdict.Refuted)]
    [Trait("Needs", "Tools")]
    public void Prove_RefutesOnlyWhatRoundOffCannotExplain(string payoff, double strategy, Verdict expected) =>
        Assert.Equal(
            expected,
            new SmtProver().Prove(TestGames.Formula(payoff, 1), Concept.Strong, [strategy], Ample).Verdict
        );

    [Fact]
    public void BadQuestions_AreRefused()
    {
        Game game = TestGames.Formula("s[i]", 2);
        Assert.Throws<ArgumentException>(() => Concept.Strong with { MaxSize = 0 });
        Assert.Throws<ArgumentException>(() => Concept.Nash with { MaxSize = 2 });
        Assert.Throws<ArgumentException>(() => Solver.Solve(game, Concept.CoalitionProof));
        Assert.Throws<ArgumentException>(() => Solver.Verify(game, Concept.Strong, [1, 11]));
        Assert.Throws<ArgumentException>(() => Solver.Verify(game, Concept.Strong, [1, 1], double.NaN));
        Assert.Throws<ArgumentException>(() => new EquilibriumSolver { TimeLimit = default }.Solve(game, Concept.Nash));
    }

    [Fact]
    public void AGamesException_ReachesTheCaller()
    {
        LambdaGame game = new(2, 0, 1, (_, _) => throw new FormatException());
        Assert.Throws<FormatException>(() => Solver.Verify(game, Concept.Strong, [0, 0]));
    }
}
