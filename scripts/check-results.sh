#!/usr/bin/env bash
# Runs experiments/NAME.yaml from nothing, and compares all but the times with the committed results/NAME/runs.csv.
# A second argument names a new folder, in which the runs are left.
set -euo pipefail

cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
folder=${2:-$work}

# cpu_seconds is the tenth column, and no label of these manifests has a comma.
without_times() { cut -d, -f1-9,11-; }

out/sne run "experiments/$1.yaml" --out "$folder"
diff <(git show "HEAD:results/$1/runs.csv" | without_times) <(without_times <"$folder/runs.csv")
echo "results/$1 is reproduced."
