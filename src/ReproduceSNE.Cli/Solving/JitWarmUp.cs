using ReproduceSNE.Analysis.Answers;
using ReproduceSNE.Equilibria;
using ReproduceSNE.Equilibria.Enumeration;

namespace ReproduceSNE.Cli.Solving;

/// <summary>
/// Most of the time for a Gambit file goes into compiling the solver, since Core is not precompiled. Solving a tiny
/// game on another core does that while the file is being read.
/// </summary>
internal static class JitWarmUp
{
    private const string StagHunt = "NFG 1 R \"\" { \"\" \"\" } { 2 2 } 5 5 3 0 0 3 4 4";

    public static void StartIfWorthwhile(string[] arguments)
    {
        bool readsGambit = arguments.Any(word => word.EndsWith(".nfg", StringComparison.OrdinalIgnoreCase));
        if (arguments is ["solve" or "verify", ..] && readsGambit && Environment.ProcessorCount > 1)
            new Thread(SolveTinyGame) { IsBackground = true }.Start();
    }

    private static void SolveTinyGame()
    {
        Game game = Formats.Nfg.NfgReader.Parse("", StagHunt);
        Solution solution = new Enumerator(game).Solve(Concept.Strong);
        new SolutionText(game, solution, phrase => phrase).Text();
    }
}
