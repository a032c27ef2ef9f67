#!/usr/bin/env bash
# Checks that out/sne and what it starts find a .NET that is out of its usual place.
# Both `make build` and this script must run within one scripts/with-moved-dotnet.sh.
set -euo pipefail

repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export XDG_CACHE_HOME=$work/cache

# A copy has lost its way to .NET. If it starts, so would any program, and the checks below would show nothing.
mkdir -p far/from/the/build
cp "$repository"/out/{sne,sne.dll} far/from/the/build
far/from/the/build/sne --version >said 2>&1 || true
grep -q 'You must install .NET' said || { echo "This .NET is found without any help." >&2; exit 1; }

# The study has a C# script, so sne starts the compiler and its workers.
ln -s "$repository/out" out
out/sne init experiments >/dev/null
sed 's/^seeds:.*/seeds: 1/' experiments/manifest.yaml >experiments/paper.yaml
make --file "$repository/Makefile" --assume-old build reproduce
grep -q ',my-variant' results/my-study/runs.csv

out/sne run experiments/paper.yaml --fresh --no-report

export SNE=$PWD/out/sne PYTHONPATH=$repository/src/python
/usr/bin/python3 -B -c 'import sne; assert sne.solve("stag-hunt")["exists"]'
echo "sne finds a moved .NET."
