name: scaling
description: The paper's grid, with its budget of 2e9 payoffs, at every player count from 2 to 15.
games:
  - { game: minimum-effort, players: 2..15 }
variants:
  - variant: a-crde
  - { variant: pa-crde, p: 10%..40% step 10% }
seeds: 1..30
stop: { payoffs: 2e9 }
report:
  title: How the cost grows with the players
  baseline: a-crde
