#!/usr/bin/env bash
# Builds each release from the history, and with it a plug-in and result folders. Then out/sne must take them over:
# reuse the runs, load the plug-in unchanged, and end with what it computes from nothing.
# SNE names another build of this version. An argument names a folder in which this version has just run the paper
# from nothing; those runs are then not made a second time.
set -euo pipefail

repository=$(cd "$(dirname "$0")/.." && pwd)
new=${SNE:-$repository/out/sne}
paper=${1:+$(realpath "$1")}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# use_release COMMIT: builds it, and works in its folder from here on.
use_release() {
  mkdir "$work/$1"
  cd "$work/$1"
  git clone --quiet --no-checkout "$repository" release
  git -C release checkout --quiet "$1"
  dotnet publish release/src/ReproduceSNE.Cli -c Release -o release/out --use-current-runtime \
    -p:RunAnalyzers=false --nologo -v quiet
  old=$PWD/release/out/sne
  if [[ $paper ]]; then cp -r "$paper" paper-results-anew; fi
}

# cpu_seconds is the tenth column, and no label of these manifests has a comma.
without_times() { cut -d, -f1-9,11- "$1"; }

take_over() {
  local manifest=$1 folder=$2 format
  "$old" run "$manifest" --out "$folder" --no-report
  cp "$folder/runs.csv" before.csv
  format=$(cat "$folder/store/format.json")
  "$new" status "$folder"
  "$new" run "$manifest" --out "$folder" 2>&1 | tee said
  grep -q ' stored, 0 to do' said
  cmp before.csv "$folder/runs.csv"

  "$new" run "$manifest" --out "$folder-anew" --no-report
  diff <(without_times before.csv) <(without_times "$folder-anew/runs.csv")

  # The release must refuse a store that has been migrated, and still open one that has not.
  if [[ $format == "$(cat "$folder/store/format.json")" ]]; then
    "$old" status "$folder"
  else
    if "$old" status "$folder" 2>said; then return 1; fi
    grep -q 'use a newer sne' said
  fi
}

use_release 95ad7e6
"$old" init study >/dev/null
dotnet build study --nologo -v quiet --disable-build-servers
take_over study/manifest.yaml study-results
take_over release/out/experiments/paper.yaml paper-results
echo "Folders and a plug-in of 0.1.0 are taken over."

use_release 9d3b5c0
"$old" init study --project >/dev/null
dotnet build study --nologo -v quiet --disable-build-servers
take_over study/manifest.yaml study-results
"$old" init script-study >/dev/null
take_over script-study/manifest.yaml script-results
"$old" init python-study --python >/dev/null
take_over python-study/manifest.yaml python-results
take_over release/out/experiments/paper.yaml paper-results
echo "Folders, a plug-in and scripts of 0.2.0 are taken over."
