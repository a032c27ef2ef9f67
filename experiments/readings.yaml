name: readings
description: >
  The readings of the paper that its text leaves open, one question at a time, on the minimum effort game.
  The game is labelled by the question, so that only readings of one question are tested against each other.
seeds: 1..30
sweeps:
  - games: [{ game: minimum-effort, label: budget in payoffs, players: 15 }]
    variants: &paper
      - { variant: a-crde, label: A-CrDE }
      - { variant: pa-crde, label: pA-CrDE, p: [10%, 20%, 30%, 40%] }
    seeds: 1..100
    stop: { payoffs: 2e9 }
  - games: [{ game: minimum-effort, label: budget in evaluations, players: 15 }]
    variants: *paper
    seeds: 1..100
    stop: { evaluations: 2e9 }
  - games: [{ game: minimum-effort, label: as printed, players: 15 }]
    variants: [{ variant: a-crde, label: A-CrDE, count: movers }]
    seeds: 1..100
    stop: { payoffs: 2e9 }
  - games: [{ game: minimum-effort, label: count, players: [5, 10, 15] }]
    variants: [{ variant: a-crde, count: [members, movers, unanimous] }]
    stop: &long { evaluations: 2e9, generations: 3000 }
  - games: [{ game: minimum-effort, label: count in NPA, players: [10, 25] }]
    variants: [{ variant: npa-crde, count: [members, movers] }]
    stop: *long
  - games: [{ game: minimum-effort, label: bounds, players: [5, 10] }]
    variants: [{ variant: a-crde, bounds: [clamp, reflect, resample] }]
    stop: *long
  - games: [{ game: minimum-effort, label: sample, players: [5, 10, 15] }]
    variants: [{ variant: pa-crde, p: 10%, sample: [fresh, fixed] }]
    stop: *long
  - games: [{ game: minimum-effort, label: crossover, players: [5, 10, 15] }]
    variants: [{ variant: a-crde, crossover: [exponential, exponential-forced, binomial] }]
    stop: *long
report:
  title: Other readings of the paper
  published: readings-published.csv
  claims:
    - claim: The 15-player table comes from a budget of 2e9 payoffs.
      rule: published-sample
      game: budget in payoffs
    - claim: Its A-CrDE cell comes from a budget of 2e9 evaluations.
      rule: published-sample
      game: budget in evaluations
      variants: A-CrDE
    - claim: Its pA-CrDE cells come from a budget of 2e9 evaluations.
      rule: published-sample
      game: budget in evaluations
      variants: [pA-CrDE p=10%, pA-CrDE p=20%, pA-CrDE p=30%, pA-CrDE p=40%]
    - claim: "Its A-CrDE cell comes from the formula as printed (count: movers)."
      rule: published-sample
      game: as printed
  tables:
    - { name: budget, measure: distance, game: [budget in payoffs, budget in evaluations, as printed] }
    - { name: budget-cost, measure: relative-cost, game: [budget in payoffs, budget in evaluations] }
    - { name: count, measure: [success, distance, generations], game: count }
    - { name: count-npa, measure: [success, distance, generations], game: count in NPA }
    - { name: bounds, measure: [success, distance, generations], game: bounds }
    - { name: sample, measure: [success, distance, generations], game: sample }
    - { name: crossover, measure: [success, distance, generations], game: crossover }
  figures:
    - { name: budget-payoffs, kind: published, game: budget in payoffs }
    - { name: budget-evaluations, kind: published, game: budget in evaluations }
    - { name: count-15, kind: convergence, game: count, players: 15 }
    - { name: bounds-10, kind: convergence, game: bounds, players: 10 }
    - { name: sample-5, kind: generations, game: sample, players: 5 }
