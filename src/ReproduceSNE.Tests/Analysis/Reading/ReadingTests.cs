using System.Text.Json.Nodes;
using ReproduceSNE.Analysis.Comparisons;

namespace ReproduceSNE.Tests.Analysis.Reading;

/// <summary>Result files as other tools write them.</summary>
public class ReadingTests : Sandbox
{
    private static readonly string[] Variants = ["DE", "PSO"];

    /// <summary>DE has the lower value in each of six runs on each of three problems, whose scales differ.</summary>
    private static readonly (string Variant, int Problem, int Run, double Value)[] Truth =
    [
        .. from problem in Enumerable.Range(1, 3)
        from variant in Variants
        from run in Enumerable.Range(1, 6)
        select (variant, problem, run, Math.Pow(10, problem) * ((variant == "DE" ? 10 : 20) + run) / 8),
    ];

    [Theory]
    [InlineData("problem-reversed.csv --metric error", "A A")]
    [InlineData("dim.csv --metric error", "A A A")]
    [InlineData("indicators.csv --metric IndicatorValue", "SMPSO SMPSO")]
    [InlineData("jmetal.csv --metric IndicatorValue --by IndicatorName", "SMPSO SMPSO")]
    [InlineData("jmetal.csv --metric hv", "SMPSO")]
    [InlineData("jmetal.csv --higher-is-better", "SMPSO SMPSO")]
    [InlineData("trace.csv --metric fitness", "-")]
    [InlineData("instance.csv", "A A")]
    [InlineData("criterion.csv --metric criterion", "good")]
    [InlineData("criterion.csv --metric criterion --censor yes", "-")]
    [InlineData("best-cost.csv --metric best_cost", "A")]
    [InlineData("success.csv --metric nfev", "solver")]
    [InlineData("success.csv --metric nfev --censor no", "quitter")]
    [InlineData("success.csv --metric success", "solver")]
    [InlineData("nbsp.csv --metric error", "-")]
    [InlineData("r-write-table.csv --metric error", "A")]
    public void KnownFile_HasItsWinners(string command, string winners) =>
        Assert.Equal(winners, Winners(Known(command + " --json").Json));

    [Theory]
    [InlineData("trace.csv --metric fitness", "each run's last row by 'iteration'")]
    [InlineData(
        "success.csv --metric nfev",
        "status = 'success', metric = 'nfev'; lower nfev is better, 5 runs without success censored."
    )]
    [InlineData("one-per-problem.csv --metric error", "Over 10 instances, DE is better than PSO")]
    [InlineData("wide.csv", "If lower is better, over 10 instances, DE is better than PSO")]
    [InlineData("medians.csv --metric fitness", "median 300.0 against 300.3")]
    [InlineData("zeros.csv --metric score --paired --all", "6.5 [4.0, 9.0]")]
    [InlineData("zeros.csv --metric score", "--lower-is-better if it holds, and --higher-is-better if not")]
    public void KnownFile_IsExplained(string command, string words) =>
        Assert.Contains(words, Known(command).Out, StringComparison.Ordinal);

    // V variant, P problem, R run, X value, H its reciprocal, I row number. After a bar, further rows for each run.
    [Theory]
    [InlineData(",algorithm,problem,run,error", "{I},{V},f{P},{R},{X}", "")]
    [InlineData("\"method\" \"fn\" \"rep\" \"loss\"", "\"{I}\" \"{V}\" \"f{P}\" {R} {X}", "")]
    [InlineData("algId\tfuncId\tDIM\tinstance\tevals", "{V}\t{P}\t5\t{R}\t{X}", "")]
    [InlineData("solver,n_var,Trial,time (s)", "{V},{P},{R},{X}", "")]
    [InlineData("model,dataset,fold,fit_time,test_accuracy", "{V},d{P},{R},{I},{H}", "--metric test_accuracy")]
    [InlineData("problem,run,variable,value", "f{P},{R},{V},{X}", "")]
    [InlineData("ID,funcId,DIM,runtime,run,f(x)", "{V},{P},5,10,{R},9e9|{V},{P},5,20,{R},{X}", "--metric f(x)")]
    [InlineData(
        "algorithm_name,function_id,run_id,evaluations,raw_y",
        "{V},{P},{R},1,9e9|{V},{P},{R},9,1e9|{V},{P},{R},1{I},{X}",
        ""
    )]
    [InlineData("algorithm,problem,seed,n_gen,igd", "{V},f{P},{R},2,{X}|{V},f{P},{R},1,{H}", "")]
    [InlineData("algo,task,gen,min", "{V},t{P},0,9e9|{V},t{P},1,{X}", "")]
    [InlineData(
        "Algorithm,Instance,MetricName,ExecutionId,MetricValue",
        "{V},f{P},HV,{R},{H}|{V},f{P},NHV,{R},{X}",
        "--metric HV"
    )]
    [InlineData("algorithm,problem,Maß,run,Wert", "{V},f{P},HV,{R},{H}|{V},f{P},IGD,{R},{X}", "--where Maß=HV")]
    [InlineData("method,problem,fun,nfev,status,success", "{V},f{P},np.float64({X}),{I},2,False", "--metric fun")]
    [InlineData("solver,instance,seed,status,cost", "{V},tsp{P},{R},TIME_LIMIT,{X}", "")]
    [InlineData("algorithm,noise,run,error", "{V},0.{P},{R},{X}", "")]
    [InlineData(
        "Verfahren;Aufgabe;Fehler",
        "{V};f{P};{X}e0",
        "--metric Fehler --variant-column Verfahren --by Aufgabe"
    )]
    public void LongTable_GivesTheTruth(string header, string rows, string options)
    {
        string format = rows;
        foreach ((int position, char key) in "VPRXHI".Index())
            format = format.Replace($"{{{key}}}", $"{{{position}}}", StringComparison.Ordinal);
        IEnumerable<string> lines = Truth.Select(
            (run, index) =>
                string.Format(
                    CultureInfo.InvariantCulture,
                    format,
                    run.Variant,
                    run.Problem,
                    run.Run,
                    run.Value,
                    1 / run.Value,
                    index
                )
        );
        AssertTruth(Compare($"{header}\n{string.Join('\n', lines).Replace('|', '\n')}", options + " --json").Json);
    }

    [Theory]
    [InlineData("problem,run,DE,PSO", "f{0},{1},{2},{3}", "")]
    [InlineData("problem,run,error.DE,error.PSO", "f{0},{1},{2},{3}", "")]
    [InlineData(",,error,error\nalgorithm,,DE,PSO\nproblem,run,,", "f{0},{1},{2},{3}", "")]
    [InlineData("problem,run,DE_time,PSO_time,DE_error,PSO_error", "f{0},{1},{3},{2},{2},{3}", "--metric error")]
    [InlineData("problem,metric,run,DE,PSO", "f{0},HV,{1},{3},{2}\nf{0},GD,{1},{3},{2}", "--metric HV")]
    [InlineData("problem,run,epoch,DE,PSO", "f{0},{1},1,{3},{2}\nf{0},{1},2,{2},{3}", "")]
    public void WideTable_GivesTheTruth(string header, string row, string options)
    {
        IEnumerable<string> lines =
            from runs in Truth.GroupBy(run => (run.Problem, run.Run))
            let first = runs.First().Value
            let last = runs.Last().Value
            select string.Format(CultureInfo.InvariantCulture, row, runs.Key.Problem, runs.Key.Run, first, last);
        AssertTruth(Compare($"{header}\n{string.Join('\n', lines)}", options + " --json").Json);
    }

    [Theory]
    [InlineData("1,2,3,4,5,6")]
    [InlineData("Run 1,Run 2,Run 3,Run 4,Run 5,Run 6")]
    public void ColumnForEachRun_GivesTheTruth(string runs)
    {
        IEnumerable<string> lines = Truth
            .GroupBy(run => $"{run.Variant},f{run.Problem},", run => run.Value)
            .Select(values => values.Key + string.Join(',', values));
        AssertTruth(Compare($"algorithm,problem,{runs}\n{string.Join('\n', lines)}", "--json").Json);
    }

    [Fact]
    public void FileForEachVariant_IsNamedAfterIt()
    {
        foreach (var runs in Truth.GroupBy(run => run.Variant))
        {
            IEnumerable<string> lines = runs
                .GroupBy(run => run.Run, run => run.Value)
                .Select(row => $"{row.Key},{string.Join(',', row)}");
            Write($"{runs.Key}.csv", $"run,F1,F2,F3\n{string.Join('\n', lines)}");
        }

        AssertTruth(Sne("compare", At("DE.csv"), At("PSO.csv"), "--json").Ok().Json);
    }

    [Fact]
    public void PlatEmoTable_IsReadByItsMeans()
    {
        string rows = string.Concat(
            from problem in Enumerable.Range(1, 4)
            from objectives in new[] { 3, 5 }
            select $"{(objectives == 3 ? $"DTLZ{problem}" : "")},100,{objectives},12,1e4,"
                + $"{problem}.1e-1 (2.0e-3) -,{problem}.{objectives}e-1 (1e-3)\n"
        );
        string csv = $"Problem,N,M,D,FE,NSGAII,RVEA\n{rows}+/-/=,,,,,0/8/0,\n";
        JsonNode overall = Compare(csv, "--metric HV --json").Json["overall"]![0]!;
        Assert.Equal((8, "RVEA"), ((int)overall["instances"]!, (string?)overall["better"]));
    }

    [Fact]
    public void WideTable_NamesWhatItDoesNotUse()
    {
        string text = Compare("problem,Best-first,Beam,Random,time\np,1,2,3,9\nq,1,,3,9\nAverage,1,2,3,9", "").Out;
        Assert.Contains("variants ('Best-first', 'Beam', 'Random')", text, StringComparison.Ordinal);
        Assert.Contains("the row 'Average' is left out, without 'time'", text, StringComparison.Ordinal);
        Assert.Contains("Beam on q: 1 run without a value", text, StringComparison.Ordinal);
    }

    [Fact]
    public void UnknownGroups_AreNamed_AndKeptApartIfMixingMisleads()
    {
        string reversed = File.ReadAllText(Fixture("other-tools/problem-reversed.csv"))
            .Replace("problem", "landscape", StringComparison.Ordinal);
        JsonNode apart = Compare(reversed, "--json").Json;
        Assert.Equal("A A", Winners(apart));
        Assert.Equal("--pool landscape", (string?)Assert.Single(apart.Assumptions())["settle_with"]);

        JsonNode pooled = Compare(reversed, "--pool landscape --json").Json;
        Assert.Equal(("B", 0), (Winners(pooled), pooled["warnings"]!.AsArray().Count));

        JsonNode even = Compare(
            "variant,host,error\n" + string.Concat(Truth.Select(run => $"{run.Variant},h{run.Problem},{run.Value}\n")),
            "--json"
        ).Json;
        Assert.Single(even["comparisons"]!.AsArray());
        Assert.Contains("'host' is not understood", (string)even["warnings"]![0]!, StringComparison.Ordinal);
    }

    [Fact]
    public void SettingOfOneVariant_MakesVariants()
    {
        const string Csv = "algorithm,F,run,error\nDE,0.5,1,1\nDE,0.5,2,2\nDE,0.9,1,3\nDE,0.9,2,4\nPSO,,1,5\nPSO,,2,6";
        JsonArray samples = Compare(Csv, "--json").Json["samples"]!.AsArray();
        Assert.Equal(["DE F=0.5", "DE F=0.9", "PSO"], samples.Select(sample => (string?)sample!["variant"]));
    }

    [Theory]
    [InlineData(
        "variant,run,evaluations,raw_y\na,1,1,3\na,1,5,4\na,1,9,7\nb,1,1,2\nb,1,4,3\nb,1,8,5",
        "If lower raw_y is better"
    )]
    [InlineData("variant,nfev\na,100\na,120\nb,-1\nb,-1", "If '-1' in 'nfev' marks no failure")]
    public void ValuesThatContradictTheReading_AreWarnedOf(string csv, string words) =>
        Assert.Contains(words, Compare(csv, "").Out, StringComparison.Ordinal);

    [Fact]
    public void IterationThatMayBeARepetition_IsPointedOut()
    {
        JsonNode json = Compare("variant,iteration,error\na,1,3\na,2,1\na,3,2\nb,1,5\nb,2,6\nb,3,4", "--json").Json;
        Assert.Equal(3, (int)json["samples"]![0]!["runs"]!);
        Assert.Contains("counts up as in a log", (string)json["findings"]![0]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Gask\u00F3", "Gasko\u0301")]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t")]
    [InlineData("\uD55C", "\u1112\u1161\u11AB")]
    [InlineData("DE", "ＤＥ")]
    [InlineData("CMA-ES 2", "CMA\u2011ES\u00A0 2\u200B")]
    public void LabelsThatLookTheSame_AreTheSame(string plain, string pasted) =>
        Assert.Equal(plain, Labels.Clean(pasted));

    [Theory]
    [InlineData("nfev NumEvaluations totalFEs n_iter wallTime cpu_seconds", true, false)]
    [InlineData("time_to_best evals_to_target_error search_cost", true, false)]
    [InlineData("criterion best_cost tour_cost eval_loss literal sentiment_gap", false, false)]
    [InlineData("error_at_1000_evals hv_gap 1-accuracy NHV", false, false)]
    [InlineData("HV hypervolume val_acc eval_accuracy mean_test_score episode_reward success_rate F1", false, true)]
    public void MetricNames_CountByWholeWords(string names, bool isCost, bool higherIsBetter) =>
        Assert.All(names.Split(' '), name =>
            Assert.Equal((isCost, higherIsBetter), (new Metric(name).IsCost, new Metric(name).HigherIsBetter))
        );

    [Theory]
    [InlineData(
        "Verfahren,Aufgabe,Lauf,Fehler\na,f,1,1\na,f,2,2\nb,f,1,3\nb,f,2,4",
        "The columns are 'Verfahren', 'Aufgabe', 'Lauf', 'Fehler'"
    )]
    [InlineData("who,error,time\na,1,2\nb,3,4", "--variant-column")]
    [InlineData(",features,accuracy,f1,fit_time,memory_KB\na,9,0.5,0.4,3,7\nb,8,0.6,0.5,2,6", "--metric")]
    [InlineData("method,nfev,status\na,1,0\nb,3,1", "0 is a success in some tools")]
    [InlineData("PK\u0003\u0004\u00E9\u00E9\u00E9", "save the sheet as CSV")]
    public void UnclearFile_IsRefused(string text, string words) =>
        Sne("compare", Write("r.csv", text)).Refused("r.csv", words);

    [Fact]
    public void FiftyTitleRows_ArePassedOver() =>
        Compare(string.Concat(Enumerable.Repeat("A study, by algorithm\n", 50)) + "variant,error\na,1\nb,2", "");

    [Fact]
    public void FileOverTheLimit_IsRefusedByItsLength()
    {
        using (FileStream sparse = File.Create(At("huge.csv")))
            sparse.SetLength(500_000_001);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Sne("compare", At("huge.csv")).Refused("limit of 500 MB");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void OutOfMemory_GetsAMessage()
    {
        Write("r.csv", "variant,error\n" + string.Concat(Enumerable.Repeat("a,1\nb,2\n", 1_500_000)));
        (string, string) smallHeap = ("DOTNET_GCHeapHardLimit", "0x3000000");
        Outcome outcome = Finish(Start("dotnet", [Program, "compare", "r.csv"], smallHeap));
        Assert.Equal(1, outcome.Code);
        Assert.StartsWith("error: out of memory", outcome.Error, StringComparison.Ordinal);
    }

    private static string Winners(JsonNode json) =>
        string.Join(' ', json["comparisons"]!.AsArray().Select(pair => (string?)pair!["better"] ?? "-"));

    // Six runs against six, wholly apart, are 2 of the 924 ways to choose.
    private static void AssertTruth(JsonNode json)
    {
        Assert.Equal("DE DE DE", Winners(json));
        Assert.All(json["comparisons"]!.AsArray(), pair => Assert.Equal(2.0 / 924, (double)pair!["p"]!));
    }

    private static Outcome Known(string command) =>
        Sne(["compare", Fixture("other-tools/" + command.Split(' ')[0]), .. command.Split(' ').Skip(1)]).Ok();

    private Outcome Compare(string csv, string options) =>
        Sne(["compare", Write("r.csv", csv), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Ok();
}
