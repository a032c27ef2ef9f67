using ReproduceSNE.Verification;

namespace ReproduceSNE.Equilibria.Solving;

/// <summary>Lets no answer about a user's program stand before the payoffs behind it have been asked again.</summary>
internal static class Confirmation
{
    /// <summary>The most checks whose profiles are singled out. A sample of all payoffs covers the others.</summary>
    private const int MaxChecks = 8;

    /// <exception cref="InconsistentPayoffsException">The game gave two payoffs for one profile.</exception>
    public static T Of<T>(Game game, Countdown time, Func<T> decide, Func<T, IEnumerable<Check>> checksOf)
    {
        if (game is not BlackBoxGame blackBox)
            return decide();
        blackBox.StopsAtInconsistency = true;
        if (PayoffTable.Fits(game) && !Tabulate(blackBox, time))
            return decide();
        T answer = decide();
        IEnumerable<Rational[]> profiles = checksOf(answer)
            .Take(MaxChecks)
            .SelectMany(check => new[] { check.ExactProfile, check.Deviation?.ExactProfile })
            .OfType<Rational[]>();
        blackBox.Confirm(profiles.Select(profile => game.InDoubles(profile)), time.Share(TimePlan.All));
        return answer;
    }

    /// <summary>False if the time ran out, which the solver then reports.</summary>
    private static bool Tabulate(BlackBoxGame game, Countdown time)
    {
        try
        {
            game.Tabulate(time.Share(TimePlan.All));
            return true;
        }
        catch (OperationCanceledException)
        {
            time.End();
            return false;
        }
    }
}
