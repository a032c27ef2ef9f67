#!/usr/bin/env bash
# Uses sne under Wine or qemu, and compares what it gives with the committed runs and with out/sne.
# Usage: check.sh win-x64|linux-arm64 FOLDER, where publish.sh has filled FOLDER.
set -euo pipefail

platform=$1
builds=$(realpath "$2")
repository=$(cd "$(dirname "$0")/../.." && pwd)
native=$repository/out/sne
work=$(mktemp -d)
background=

finish() {
  [[ -z $background ]] || kill -9 "$background" 2>/dev/null || true
  stop_emulator
  rm -rf "$work"
}

fail() {
  echo "$platform: $*" >&2
  exit 1
}

step() {
  local begin=$SECONDS
  "$1"
  echo "$platform: $1 passed in $((SECONDS - begin)) s"
}

# wait_for COMMAND...
wait_for() {
  local end=$((SECONDS + 120))
  until "$@"; do
    ((SECONDS < end)) || fail "this never became true: $*. $(cat background.log)"
    sleep 0.05
  done
}

kill_background() {
  kill -9 "$background"
  wait "$background" 2>/dev/null || true
  background=
}

# cpu_seconds is the tenth column, and no label here has a comma.
without_times() { cut -d, -f1-9,11- "$@"; }

has_stored_runs() { (($(cat paper/store/*.runs 2>/dev/null | wc -l) >= 3)); }

killed_sweep_resumes_with_the_committed_runs() {
  sed "/^sweeps:/,\$d; s/^seeds:.*/seeds: 1..$seeds/" "$repository/experiments/paper.yaml" >paper.yaml
  echo 'games: [nessah-tian-1, { game: minimum-effort, players: [2, 5, 10, 15], alpha: 0.5 }]' >>paper.yaml
  "${sne[@]}" run paper.yaml --out paper --jobs 1 --no-report >background.log 2>&1 &
  background=$!
  wait_for has_stored_runs
  kill_background

  "${sne[@]}" run paper.yaml --out paper --no-report >resumed.log 2>&1 || fail "$(cat resumed.log)"
  grep -Eq ' runs, [1-9][0-9]* stored, [1-9][0-9]* to do' resumed.log || fail "the sweep was not resumed halfway"
  git -C "$repository" show HEAD:results/paper/runs.csv \
    | awk -F, -v seeds="$seeds" 'NR == 1 || ($2 <= 15 && $4 <= seeds)' >committed.csv
  diff <(without_times committed.csv) <(without_times paper/runs.csv)
}

no_run_is_too_short_for_the_clock() {
  awk -F, 'NR > 1 && $10 <= 0 { print; found = 1 } END { exit found }' paper/runs.csv || fail "these runs have no time"
  grep -qF "\"clock\":\"$clock\"" paper/store/*.origin || fail "the clock is not $clock"
}

# The starter study has a formula game, a plug-in as an assembly, and here another as a script.
plugins_give_the_same_runs() {
  cp -r "$builds/study" "a stúdy"
  cat >"a stúdy/manifest.yaml" <<'END'
name: study
games: [game.yaml]
variants:
  - { variant: my-variant, assembly: plugins/MyVariant.dll }
  - { variant: my-search, script: MySearch.cs }
seeds: 1..3
stop: { generations: 20 }
END
  "$native" run "a stúdy/manifest.yaml" --out expected >/dev/null 2>&1

  # As Git checks them out on Windows.
  sed -i 's/$/\r/' "a stúdy"/*.{yaml,cs}
  XDG_CACHE_HOME=cache "${sne[@]}" run "a stúdy/manifest.yaml" --out study --jobs 1 --no-report >said 2>&1 \
    || fail "$(cat said)"
  diff <(without_times expected/runs.csv) <(without_times study/runs.csv)
  diff expected/store/plan.json study/store/plan.json
}

report_is_the_same_and_has_its_figures() {
  cp -r study native
  "$native" report native >/dev/null
  "${sne[@]}" report study >/dev/null
  diff -r native study --exclude='*.png' --exclude='*.pdf' --exclude='*.svg' --exclude='*.html'
  diff <(ls native/figures) <(ls study/figures)

  # Each system smooths text in its own way, so the pictures are only alike in size.
  for figure in native/figures/*.png; do
    local expected actual
    expected=$(wc -c <"$figure")
    actual=$(wc -c <"study/${figure#native/}")
    ((actual * 10 > expected * 8 && actual * 10 < expected * 12)) || fail "$figure has $actual bytes, not $expected"
  done
}

# prints_the_same ARGUMENT...
prints_the_same() {
  "$native" "$@" >expected.txt
  "${sne[@]}" "$@" >actual.txt
  diff --strip-trailing-cr expected.txt actual.txt
}

solve_prints_the_same() { prints_the_same solve plurality --all --seconds 600; }

compare_prints_the_same() { prints_the_same compare paper/runs.csv --baseline A-CrDE --all; }

if [[ $platform == win-x64 ]]; then
  source "$repository/scripts/emulation/wine.sh"
else
  sne=("$builds/$platform/sne")
  seeds=2
  clock=thread
  start_emulator() { export DOTNET_ROOT=${SNE_TEST_DOTNET_ROOT-}; }
  stop_emulator() { :; }
  own_steps=()
fi

trap finish EXIT
cd "$work"
export LC_ALL=C.UTF-8
start_emulator
step killed_sweep_resumes_with_the_committed_runs
step no_run_is_too_short_for_the_clock
step plugins_give_the_same_runs
step report_is_the_same_and_has_its_figures
step solve_prints_the_same
step compare_prints_the_same
for name in "${own_steps[@]}"; do step "$name"; done
