name: quick
description: A small sweep that takes seconds.
games:
  - game: nessah-tian-1
  - { game: minimum-effort, players: [5, 8] }
variants:
  - variant: a-crde
  - { variant: pa-crde, p: [20%, 40%] }
  - variant: npa-crde
seeds: 1..10
stop: { evaluations: 2e6 }
