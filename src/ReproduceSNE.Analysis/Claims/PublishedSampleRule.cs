using ReproduceSNE.Experiments.Plans;

namespace ReproduceSNE.Analysis.Claims;

/// <summary><paramref name="claimedRuns"/> is the size of the published samples, where the claim gives it.</summary>
internal sealed class PublishedSampleRule(ReportSpec report, int? claimedRuns) : IClaimRule
{
    public string Text =>
        "In each cell, the published mean and deviation, as a pair, could be a sample of the published size from our "
        + "runs. p is the share of our own such samples that lie as far from the others; "
        + $"the pair is rejected at p ≤ {SampleTest.Level}.";

    public bool JudgesSamples => false;

    public IEnumerable<ClaimCheck> Check(IReadOnlyList<CellRuns> cells) =>
        PublishedPair.Of(cells, report).Select(Check);

    private ClaimCheck Check(PublishedPair pair)
    {
        if ((claimedRuns ?? pair.PublishedRuns) is not { } size)
            return new(null, $"{pair}, whose 'runs' are not given");
        if (pair.Cell.Runs.Count < SampleTest.RunsNeeded(size))
            return new(null, $"{pair}, which takes {SampleTest.RunsNeeded(size)} seeds to judge");
        double p = new SampleTest(pair.Distances, size).P(pair.Published);
        return new(p > SampleTest.Level, $"{pair}, {Words.P(p)}");
    }
}
