# The folder beside this file is shards 1 to 5 of 6 of this sweep, in store format 1. Never regenerate it.
name: format-1
description: One of everything that a store holds.
games: [nessah-tian-1, cosine, undefined.yaml, { game: minimum-effort, players: 4, alpha: [0.5] }]
variants: [a-crde, { variant: pa-crde, p: [20%] }, npa-crde]
seeds: [1, 7]
search: { population: 10 }
stop: { evaluations: 1e4, generations: [12] }
report:
  baseline: a-crde generations=12
  published: published.csv
  claims: [{ claim: It works., rule: all-reach, game: nessah-tian-1 }]
  tables: [{ name: both, measure: [distance, answer-success], within: 0.1, variants: a-crde }]
  figures: [{ name: cloud, kind: payoffs, game: minimum-effort, players: 2 }]
sweeps:
  - {}
  - { games: [{ game: minimum-effort, players: 2, alpha: [0.5] }], variants: [a-crde] }
