name: scaling
description: The paper's grid at every player count from 2 to 15.
games:
  - { game: minimum-effort, players: 2..15 }
variants:
  - variant: a-crde
  - { variant: pa-crde, p: 10%..40% step 10% }
seeds: 1..10
report:
  baseline: a-crde
