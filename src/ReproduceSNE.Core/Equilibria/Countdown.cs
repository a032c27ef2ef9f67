using System.Diagnostics;

namespace ReproduceSNE.Equilibria;

/// <summary>Gives a token that fires once a share of the time that is left has passed.</summary>
internal delegate CancellationToken TimeShare(double share);

/// <summary>A time limit that runs from now, and is handed out in shares.</summary>
internal sealed class Countdown : IDisposable
{
    /// <summary>What a note says of a prover that the limit stopped.</summary>
    public const string Unfinished = "did not finish within the time limit";

    public const double DefaultSeconds = 30;
    public const double MaxSeconds = 1e6;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource ended = new();

    /// <exception cref="ArgumentException">The limit is out of range.</exception>
    public Countdown(TimeSpan limit)
    {
        if (limit <= TimeSpan.Zero || limit.TotalSeconds > MaxSeconds)
            throw new ArgumentException($"the time limit must be above 0 and at most {MaxSeconds:0} seconds");
        Limit = limit;
    }

    private Countdown() => Limit = TimeSpan.MaxValue;

    public TimeSpan Limit { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    /// <summary>One whose tokens never fire, so that the answer does not depend on the machine's speed.</summary>
    public static Countdown Unlimited() => new();

    /// <summary>A token that fires once this share of the time that is left has passed.</summary>
    public CancellationToken Share(double share)
    {
        if (Limit == TimeSpan.MaxValue)
            return CancellationToken.None;
        TimeSpan left = Limit - Elapsed;
        if (left <= TimeSpan.Zero || ended.IsCancellationRequested)
            return new CancellationToken(canceled: true);
        CancellationTokenSource source = new(left * share);
        ended.Token.Register(source.Cancel);
        return source.Token;
    }

    /// <summary>Fires every token now.</summary>
    public void End() => ended.Cancel();

    public void Dispose() => End();
}
