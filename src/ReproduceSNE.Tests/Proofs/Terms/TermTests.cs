using CsCheck;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Proofs.Equilibria;
using ReproduceSNE.Proofs.Terms;

namespace ReproduceSNE.Tests.Proofs.Terms;

/// <summary>What a proof takes on trust: that the terms mean what the game does. No solver is needed.</summary>
public sealed class TermTests
{
    [Theory]
    [InlineData("nessah-tian-1", 2)]
    [InlineData("nessah-tian-2", 2)]
    [InlineData("minimum-effort", 7)]
    [InlineData("interior-effort", 24)]
    [InlineData("duels", 6)]
    [InlineData("mixed", 10)]
    public void BuiltInGame_HasTheSamePayoffsInFractions(string name, int players)
    {
        IGameFamily family = BuiltIn.Game(name);
        Settings settings = new(family.Parameters);
        Game game = family.Create(players > 2 ? settings.With("players", players) : settings).Game;
        SeededRandom random = new(1);
        for (int draw = 0; draw < 20; draw++)
        {
            double[] profile = Profiles.Draw(game.Strategies, random);
            ExactValue[] exact = ExactGame.Of(game)!.ExactPayoffs(game.ExactProfile(profile));
            Assert.All(exact, (payoff, i) => Assert.Equal(game.Payoff(i, profile), payoff.Fraction.ToDouble(), 1e-11));
        }
    }

    [Theory]
    [InlineData("bounds: [0, 2]")]
    [InlineData("bounds: [0, 2]; step: 0.5")]
    public void IsDeviation_AgreesWithTheExactPayoffs(string strategies)
    {
        int deviations = 0;
        Gen<string> games = ProofGames.Random(strategies, ProofGames.All, 2);
        Gen.Select(games, ProofGames.Concepts, ProofGames.Profiles().Array[6])
            .ForAll(80, draw =>
            {
                (string text, Concept concept, Rational[][] profiles) = draw;
                Game game = ProofGames.Parse(text);
                GameTerms terms = new(game);
                Condition surely = terms.IsDeviation(concept);
                Condition perhaps = terms.IsDeviation(concept, undefinedGains: true);
                foreach ((Rational[] x, Rational[] y) in from x in profiles from y in profiles select (x, y))
                {
                    bool refutes = new DeviationChecker(game, concept, x).Judge(y) is not null;
                    ExactValue[] payoffs = [.. DeviationChecker.Payoffs(game, x), .. DeviationChecker.Payoffs(game, y)];
                    bool areExact = payoffs.All(IsExact) && IsFinite(x) && IsFinite(y);
                    Assert.False(refutes && terms.At(x, y).Satisfies(perhaps.Not), "a deviation is missed");
                    if (terms.At(x, y).Satisfies(surely))
                        Assert.True(refutes, "a deviation is made up");
                    else
                        Assert.False(refutes && areExact, "a deviation is denied");
                    bool hasNoNumber = payoffs[..x.Length].Any(HasNoValue);
                    Assert.False(IsFinite(x) && hasNoNumber);
                    deviations += refutes ? 1 : 0;
                }

                bool IsExact(ExactValue payoff) => payoff.IsFraction || payoff.IsInfinite;

                // Only in a finite game does the prover know infinities.
                bool HasNoValue(ExactValue payoff) => payoff.IsUndefined || (payoff.IsInfinite && !game.IsFinite);

                bool IsFinite(Rational[] profile) => terms.At(profile).Satisfies(terms.IsDefined);
            });
        Assert.InRange(deviations, 100, 2500);
    }

    [Fact]
    public void Parabola_IsComparedByItsZeros()
    {
        Algebra algebra = new();
        Variable x = algebra.Variable("x", new Enclosure(-5, 5));
        Gen.Select(Gen.Int[-3, 3], Gen.Int[-6, 6], Gen.Int[-6, 6], Gen.Bool)
            .ForAll(400, draw =>
            {
                (int a, int b, int c, bool isEquation) = draw;
                Polynomial parabola = algebra.Power(x, 2).Scaled(a) + ((Polynomial)x).Scaled(b) + (Rational)c;
                foreach (Rational at in Enumerable.Range(-30, 61).Select(sixths => Rational.Of(sixths, 6)))
                {
                    Rational value = (a * at * at) + (b * at) + c;
                    bool holds = new Substitution(algebra, [(x, at)]).Satisfies(algebra.Compare(parabola, isEquation));
                    Assert.Equal(isEquation ? value.IsZero : value.Sign > 0, holds);
                }
            });
    }

    [Fact]
    public void TextbookMove_ExcludesOnlyProfilesThatItRefutes()
    {
        int excluded = 0;
        Rational tiny = ((Rational)10).Pow(-15);
        Gen<string> games = ProofGames.Random("bounds: [0, 2]", ProofGames.All, 2);
        Gen.Select(games, ProofGames.Concepts, ProofGames.Profiles().Array[8])
            .ForAll(30, draw =>
            {
                GameTerms terms = new(ProofGames.Parse(draw.Item1));
                Condition isDeviation = terms.IsDeviation(draw.Item2);
                TextbookMoves textbook = new(terms);
                foreach (MoveRule move in textbook.Nearest().Concat(textbook.Further()))
                {
                    Condition constraint = terms.Algebra.All(move.Constraints(terms, isDeviation));
                    foreach (Rational[] x in draw.Item3.Where(x => terms.At(x).Satisfies(constraint.Not)))
                    {
                        Rational[] y = [.. x];
                        foreach (Shift shift in move.Shifts)
                            y[shift.Player] = terms.At(x).Of(shift.Target + shift.Direction.Scaled(tiny)).Constant;
                        bool mayRefute = terms.IsProfile(y) && !terms.At(x, y).Satisfies(isDeviation.Not);
                        Assert.True(mayRefute, $"{move.Name} at {new AlgebraicProfile(x)}");
                        excluded++;
                    }
                }
            });
        Assert.True(excluded > 250, $"only {excluded} were excluded");
    }
}
