using ReproduceSNE.Engines;
using ReproduceSNE.Games.Families;
using ReproduceSNE.Relations;
using ReproduceSNE.Verification;

namespace ReproduceSNE.Tests.Core.Relations;

/// <summary>
/// The paper's example, and a counter-example to each statement that is false as printed (docs/reference/paper.md).
/// </summary>
public class PaperStatementTests
{
    private static readonly Game Game1 = NessahTian1.Family.Create(new Settings([])).Game;

    [Fact]
    public void Example1_HasTwoNashEquilibria_OneStrong()
    {
        Game game = TestGames.Table([2, 2], 5, 5, 2, 3, 3, 1, 4, 4);
        Assert.Equal(
            [
                [1, 1],
                [2, 2],
            ],
            new FiniteSolver(game).NashEquilibria().Select(check => check.Profile.ToArray())
        );
        Assert.Equal(
            [
                [1, 1],
            ],
            Strong(game)
        );
        Assert.Equal(
            [
                [1, 1],
            ],
            NonDominated(game)
        );
    }

    [Theory]
    [InlineData(CountRule.Members, 1)]
    [InlineData(CountRule.Movers, 1)]
    [InlineData(CountRule.Unanimous, 0)]
    public void Proposition1_HoldsOnlyUnderUnanimous(CountRule rule, long gainers) =>
        Assert.Equal(gainers, new ReferenceEngine(Game1).Gainers([1, -1], [0.5, 0], rule));

    [Fact]
    public void StrongEquilibrium_CanBeDominated()
    {
        Game game = TestGames.Table([2, 2], 2, 0, 3, 4, 2, 4, 1, 2);
        Assert.Contains([1, 2], Strong(game));
        Assert.DoesNotContain([1, 2], NonDominated(game));
    }

    [Fact]
    public void NonDominatedProfile_NeedNotBeStrong()
    {
        double[][] byDigits =
        [
            [0, 4, 1],
            [2, 3, 1],
            [4, 2, 4],
            [3, 0, 1],
            [0, 0, 4],
            [1, 4, 2],
            [0, 1, 2],
            [0, 2, 3],
        ];
        int[] tableOrder = [0, 4, 2, 6, 1, 5, 3, 7];
        Game game = TestGames.Table([2, 2, 2], [.. tableOrder.SelectMany(profile => byDigits[profile])]);
        Assert.Equal(
            [
                [1, 1, 2],
            ],
            Strong(game)
        );
        Assert.Contains([1, 1, 1], NonDominated(game));
    }

    [Fact]
    public void ParetoEfficientNashEquilibrium_NeedNotBeStrong()
    {
        const string Payoffs = "[2*s1*s2 - s1, 2*s1*s2 - s2, -s1 - s2 - s3]";
        Game game = TestGames.Yaml($"bounds: [0, 1]\nstep: 1\npayoffs: {Payoffs}").Game;
        Check check = new FiniteSolver(game).NashEquilibria()[0];
        Assert.Equal([0, 0, 0], check.Profile);
        Assert.Single(game.AllProfiles(), profile => game.Payoff(2, profile) >= 0);
        Assert.Equal([0, 1], check.Deviation!.Coalition);
    }

    [Fact]
    public void Game1_HasASecondNashEquilibrium_WhichIsNotStrong()
    {
        double[] strategies = [.. StrategySet.Grid(-1, 1, 0.001).Points];
        Assert.Equal(Game1.Payoff(0, [-1, -1]), strategies.Max(s => Game1.Payoff(0, [s, -1])));
        Assert.Equal(Game1.Payoff(1, [-1, -1]), strategies.Max(s => Game1.Payoff(1, [-1, s])));
        Assert.Equal([0, 1], Verifier.Verify(Game1, [-1, -1]).Deviation!.Coalition);
    }

    private static double[][] Strong(Game game) =>
        [
            .. new FiniteSolver(game)
                .NashEquilibria()
                .Where(check => check.Verdict == Verdict.StrongNash)
                .Select(check => check.Profile.ToArray()),
        ];

    private static double[][] NonDominated(Game game)
    {
        ReferenceEngine engine = new(game);
        return [.. game.AllProfiles().Where(profile => !game.AllProfiles().Any(other => Dominates(other, profile)))];

        bool Dominates(double[] a, double[] b) => engine.Advantage(a, b, CountRule.Members, null) > 0;
    }
}
