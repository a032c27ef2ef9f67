name: paper
description: >
  This report repeats the experiments of Gaskó, Lung and Dumitrescu (arXiv:1405.0108) with their parameters, and tests
  the paper's nine empirical claims. The paper searches for strong Nash equilibria by differential evolution, and
  reports ten runs where we have up to 100. Two readings of it are ours. We infer from its tables that the budget of
  2e9 counts single payoffs. And we count every coalition member who gains, since the formula as printed does not give
  those tables.
seeds: 1..100
search: { population: 50, f: 0.5, cr: 0.9, count: members, bounds: clamp, crossover: exponential, sample: fresh }
stop: { payoffs: 2e9, distance: 1e-6 }

variants:
  - { variant: a-crde, label: A-CrDE }
  - { variant: pa-crde, label: pA-CrDE, p: [10%, 20%, 30%, 40%] }
  - &npa { variant: npa-crde, label: NPA-CrDE }

sweeps:
  - games:
      - game: nessah-tian-1
      - { game: minimum-effort, players: [2, 5, 10, 15], alpha: 0.5 }
  - games:
      - { game: minimum-effort, players: [25, 50, 75, 100, 125, 150], alpha: 0.5 }
    variants: [*npa]
    seeds: 1..10

report:
  title: "Computing Strong Nash Equilibria for Multiplayer Games: a reproduction"
  baseline: A-CrDE
  published: paper-published.csv
  # The fast engines would hide what the relations cost, so the table of times is that of `make timings`.
  timings: paper-timings

  claims:
    - claim: All three relations find the equilibrium of Game 1 (nessah-tian-1) in every run.
      rule: all-reach
      game: nessah-tian-1
    - claim: A-CrDE and pA-CrDE solve the minimum effort game for 2, 5 and 10 players in every run.
      rule: all-reach
      <<: &coalitional { game: minimum-effort, variants: [a-crde, pa-crde] }
      players: [2, 5, 10]
    - claim: A-CrDE and pA-CrDE can locate the equilibrium even for 15 players.
      rule: some-reach
      <<: *coalitional
      players: 15
    - claim: At 15 players the mean distances and their deviations are those of the paper's table.
      rule: published-sample
      <<: *coalitional
      players: 15
    - claim: The cost of A-CrDE and pA-CrDE grows exponentially with the players.
      rule: exponential-cost
      <<: *coalitional
    - claim: In evaluations, pA-CrDE converges fastest for small p, and A-CrDE is slowest.
      rule: cost-order
      game: minimum-effort
      players: [5, 10]
      variants: [pa-crde, a-crde]
    - claim: A-CrDE and pA-CrDE do not differ significantly in generations, for 5 and 10 players.
      rule: same-generations
      <<: *coalitional
      players: [5, 10]
    - claim: NPA-CrDE solves the minimum effort game for up to 150 players.
      rule: all-reach
      <<: &nash-pareto { game: minimum-effort, variants: npa-crde }
    - claim: NPA-CrDE is significantly faster than A-CrDE and pA-CrDE.
      rule: cheapest
      game: minimum-effort
      players: [5, 10, 15]
      variants: [npa-crde, a-crde, pa-crde]

  tables:
    - { name: distance, measure: distance, <<: *coalitional }
    - { name: relative-cost, measure: relative-cost, <<: *coalitional }
    - { name: time, measure: time, game: minimum-effort, players: [2, 5, 10, 15] }
    - { name: npa, measure: [distance, time], <<: *nash-pareto }
    - { name: proofs, measure: proofs }
    - { name: success, measure: success }
    - { name: answers, measure: answer-success, within: 1e-3 }
    - { name: generations, measure: generations }
    - { name: evaluations, measure: evaluations }
    - { name: wilcoxon, measure: generation-tests, <<: *coalitional, players: [5, 10] }

  figures:
    - { name: published-15, kind: published, <<: *coalitional, players: 15 }
    - { name: game1-payoffs, kind: payoffs, game: nessah-tian-1 }
    - { name: minimum-effort-payoffs, kind: payoffs, game: minimum-effort, players: 2 }
    - { name: convergence-5, kind: convergence, <<: *coalitional, players: 5 }
    - { name: generations-5, kind: generations, <<: *coalitional, players: 5 }
    - { name: convergence-10, kind: convergence, <<: *coalitional, players: 10 }
    - { name: generations-10, kind: generations, <<: *coalitional, players: 10 }
    - { name: convergence-15, kind: convergence, <<: *coalitional, players: 15 }
