#!/usr/bin/env bash
# Times whole commands, as a user meets them, and prints a Markdown table. Needs GNU time, and two idle cores.
set -euo pipefail

sne=$(cd "$(dirname "$0")/.." && pwd)/out/sne
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# row NAME REPEATS ARGUMENTS...: the run with the median time.
row() {
  local name=$1 repeats=$2
  shift 2
  for ((k = 0; k < repeats; k++)); do
    rm -rf results
    env time -f '%e %M' -o time.txt "$sne" "$@" >/dev/null 2>&1
    cat time.txt
  done | sort -n | awk -v name="$name" -v middle=$(((repeats + 1) / 2)) 'NR == middle { printf "| %s | %s | %.0f |\n", name, $1, $2 / 1024 }'
}

# random_game LAST: eight players with four strategies each, but LAST for the eighth.
random_game() {
  awk -v last="$1" 'BEGIN {
    srand(1)
    print "NFG 1 R \"\" { \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" } { 4 4 4 4 4 4 4", last, "}"
    for (k = 0; k < 8 * 4^7 * last; k++) printf "%d ", rand() * 1000
  }' >"random-$1.nfg"
}

tiny_runs() {
  printf 'games: [{ game: minimum-effort, players: 3 }]\nvariants: [a-crde, npa-crde]\nseeds: 1..%d\n' $(($1 / 2)) >"tiny-$1.yaml"
}

random_game 4
random_game 40
tiny_runs 10000
tiny_runs 100000

printf '| Command | Seconds | Peak MB |\n| --- | ---: | ---: |\n'
row 'sne --help' 21 --help
row 'sne solve nessah-tian-1' 11 solve nessah-tian-1
row 'sne solve cournot' 11 solve cournot
row 'sne solve, 8 players with 4 strategies (2 MB)' 5 solve random-4.nfg
row 'sne solve, ten times that size' 5 solve random-40.nfg
row 'sne run paper, report included' 3 run paper
row 'sne run paper --no-report --jobs 2' 3 run paper --no-report --jobs 2
row 'sne run paper --no-report --jobs 1' 3 run paper --no-report --jobs 1
row '10,000 tiny runs, report included' 3 run tiny-10000.yaml
row '100,000 tiny runs, report included' 3 run tiny-100000.yaml
