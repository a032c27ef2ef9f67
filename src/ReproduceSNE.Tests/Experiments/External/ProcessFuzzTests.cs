using ReproduceSNE.Engines;
using ReproduceSNE.Experiments.Manifests;
using ReproduceSNE.Experiments.Plans;
using ReproduceSNE.Experiments.Running;
using ReproduceSNE.Experiments.Sweeps;
using ReproduceSNE.Proofs.Smt;
using Xunit.Abstractions;

namespace ReproduceSNE.Tests.Experiments.External;

/// <summary>What other programs say to us.</summary>
public class ProcessFuzzTests(ITestOutputHelper log) : Fuzzer(log)
{
    [Fact]
    public void SolverReplies()
    {
        string[] models =
        [
            "((x0 (/ 1.0 3.0))\n (x1 (- 2.5)))",
            "((a (/ (- 7) 2)) (b 0))",
            "((x0 (root-obj (+ (^ x 2) (- 2)) 2)) (x1 1.0))",
            "((x0 0.0) (x1 (root-obj (+ (* 4 (^ x 3)) (* (- 3) x) (- 5)) 1)))",
            "((x0 (_ real_algebraic_number <2*x^3 + (-3*x) + (-5), (3/2, 7/4)>)) (x1 1.0))",
            "((x0 (* 2.0 (_ real_algebraic_number <1*x^2 + (-2), (-3/2, -5/4)>))) (x1 1.0))",
            "((x0 (witness ((z Real)) (and (= (+ (* z z) (- 2)) 0) (< 1 z) (< z 2)))) (x1 1.0))",
        ];
        Fuzz(40_000, models, text => ModelReader.Read(text, 2) is not null);
    }

    /// <summary>Each input is played by a real process, so the share is small.</summary>
    [UnixFact]
    public void VariantProtocol()
    {
        string[] conversations =
        [
            """
            {"call":"first_population","size":3}
            {"call":"advantage","profiles":[[1,2]],"others":[[3,4.5]],"p":0.5,"count":"movers"}
            {"call":"log","name":"f","value":"NaN"}
            {"call":"generation","profiles":[[1,2],[0,10]]}
            {"call":"rank_answer","relation":"npa-crde"}
            {"call":"answer"}

            """,
            """
            {"call":"ready"}
            printed text
            {"call":"payoffs","profiles":1}
            AAAAAAA?AAAAAAA?{"call":"payoff","player":1,"profiles":[[1,2]]}
            {"call":"nash_pareto","profiles":[[1,2]],"others":[[3,4]]}
            {"call":"strategies","player":0}
            {"call":"budget"}
            {"call":"first_population","size":1}
            {"call":"answer","profiles":[[5,5]]}

            """,
        ];

        // The replies are read beside the calls, so that neither side waits for the other.
        Write("play.sh", "exec 3<&0; cat <&3 >/dev/null 2>&1 &\nexec cat calls\n");
        string manifest = Write(
            "m.yaml",
            "games: [minimum-effort]\nvariants: [{ variant: v, command: [sh, play.sh] }]"
        );
        Job job = Manifest.Load(manifest, Engine.Auto).Jobs()[0];
        SolveRunner solver = new("", () => null);
        using Dispatcher dispatcher = new(new JobRunner(Engine.Auto, "fuzz"), solver, null, CancellationToken.None);
        Fuzz(4_000, conversations, text =>
        {
            WriteInput("calls", text);
            string? error = dispatcher.Run(job).Record.Error;
            Assert.DoesNotMatch(@"^\w+Exception: ", error ?? "");
            return error is null;
        });
    }
}
