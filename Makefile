ENGINE ?= auto
FILTER ?= *
BENCH_OUT ?= results/performance
PLATFORMS ?= current
BASELINE ?=
VARIANTS ?= a-crde pa-crde npa-crde settle-refute coalition-search coalition-search random-search best-response
# Through dotnet, so that it runs wherever that does.
SNE := dotnet out/sne.dll
LONG_TEST := dotnet test src/ReproduceSNE.Tests -c Release --nologo --logger "console;verbosity=detailed"

.PHONY: build test soak fuzz reproduce timings readings scaling beyond benchmark
.PHONY: bench bench-commands bench-games pack clean

# Compiled ahead of time for this machine, so that short commands start quickly.
build:
	dotnet publish src/ReproduceSNE.Cli -c Release -o out --use-current-runtime -p:PublishReadyToRun=true --nologo -v quiet

test:
	dotnet test src/ReproduceSNE.Tests -c Release --nologo --filter "Needs!=Tools&Needs!=Time"

soak:
	SNE_SOAK_FAULTS=1000 $(LONG_TEST) --filter FullyQualifiedName~SoakTests

fuzz:
	SNE_FUZZ=all $(LONG_TEST) --filter FullyQualifiedName~FuzzTests

# Runs that this code has already made in the folder are reused; `sne run --fresh` repeats them.
reproduce: build
	$(SNE) run experiments/paper.yaml --engine $(ENGINE)

# The paper's report reads the copy, which also comes with the installed tool.
timings: build
	$(SNE) run experiments/timings.yaml --engine reference
	cp results/timings/runs.csv results/timings/provenance.json experiments/paper-timings/

readings scaling beyond: build
	$(SNE) run experiments/$@.yaml --engine $(ENGINE)

# Runs the baselines named in VARIANTS again, and keeps the others. The second build puts them beside the program.
benchmark: build
	for variant in $(VARIANTS); do for setting in "" --quick; do \
	  $(SNE) benchmark $$variant $$setting --fresh --out out/baselines/$$variant$$setting \
	    --save-baselines experiments/suite/baselines.jsonl || exit 1; \
	done; done
	$(MAKE) build
	$(SNE) benchmark --out results/benchmark

bench:
	dotnet run --project src/ReproduceSNE.Benchmarks -c Release -- $(BENCH_OUT) --filter '$(FILTER)'

# BASELINE names the sne of another build, which is then measured side by side.
bench-commands: build
	scripts/bench-commands.sh $(BASELINE)

bench-games: build
	scripts/bench-games.sh $(BASELINE)

# A release takes PLATFORMS="linux-x64 linux-arm64 osx-arm64 win-x64".
pack:
	dotnet pack -c Release -o out/packages "-p:ToolPlatforms=$(PLATFORMS)" --nologo -v quiet

clean:
	rm -rf out src/*/bin src/*/obj
