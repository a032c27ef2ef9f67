#!/usr/bin/env bash
# Runs experiments/NAME.yaml from nothing, and compares all but the times with the committed results/NAME/runs.csv.
set -euo pipefail

cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# cpu_seconds is the tenth column, and no label of these manifests has a comma.
without_times() { cut -d, -f1-9,11-; }

out/sne run "experiments/$1.yaml" --out "$work"
diff <(git show "HEAD:results/$1/runs.csv" | without_times) <(without_times <"$work/runs.csv")
echo "results/$1 is reproduced."
