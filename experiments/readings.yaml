name: readings
description: >
  The readings of the paper that its text leaves open, one question at a time, on the minimum effort game.
  The game is labelled by the question, so that only readings of one question are tested against each other.
seeds: 1..30
stop: { evaluations: 2e9, generations: 3000 }
sweeps:
  - games: [{ game: minimum-effort, label: count, players: [5, 10, 15] }]
    variants: [{ variant: a-crde, count: [members, movers, unanimous] }]
  - games: [{ game: minimum-effort, label: count in NPA, players: [10, 25] }]
    variants: [{ variant: npa-crde, count: [members, movers] }]
  - games: [{ game: minimum-effort, label: bounds, players: [5, 10] }]
    variants: [{ variant: a-crde, bounds: [clamp, reflect, resample] }]
  - games: [{ game: minimum-effort, label: sample, players: [5, 10, 15] }]
    variants: [{ variant: pa-crde, p: 10%, sample: [fresh, fixed] }]
  - games: [{ game: minimum-effort, label: crossover, players: [5, 10, 15] }]
    variants: [{ variant: a-crde, crossover: [exponential, exponential-forced, binomial] }]
report:
  tables:
    - { name: count, measure: [success, distance, generations], game: count }
    - { name: count-npa, measure: [success, distance, generations], game: count in NPA }
    - { name: bounds, measure: [success, distance, generations], game: bounds }
    - { name: sample, measure: [success, distance, generations], game: sample }
    - { name: crossover, measure: [success, distance, generations], game: crossover }
  figures:
    - { name: count-15, kind: convergence, game: count, players: 15 }
    - { name: bounds-10, kind: convergence, game: bounds, players: 10 }
    - { name: sample-5, kind: generations, game: sample, players: 5 }
