name: beyond
description: >
  Not from the paper: settle-refute against the paper's variants, on games whose equilibrium lies inside the bounds.
  It was tuned on seeds from 1001 up. A game labelled "unaided" gives no signal when the answer is near: the search
  stops by itself or on the budget, so such runs count in the table of answers and not as having reached a target.
seeds: 1..30
stop: { evaluations: 2e7, distance: 1e-3 }
variants: [settle-refute, a-crde, { variant: pa-crde, p: [10%] }, npa-crde]
sweeps:
  - games:
      - { game: interior-effort, players: [10, 24] }
      - { game: duels, players: [10, 24] }
      - { game: mixed, players: [10, 24] }
  - games:
      - { game: interior-effort, players: [50, 100] }
      - { game: duels, players: [50, 100] }
      - { game: mixed, players: [50, 100] }
    variants: [settle-refute, npa-crde]
  - games: [nessah-tian-1, { game: minimum-effort, players: [15, 150] }]
    variants: [settle-refute]
  - games:
      - { game: interior-effort, label: interior-effort unaided, players: [10, 24, 50, 100] }
      - { game: duels, label: duels unaided, players: [10, 24, 50, 100] }
      - { game: mixed, label: mixed unaided, players: [10, 24, 50, 100] }
      - { game: nessah-tian-1, label: nessah-tian-1 unaided }
      - { game: minimum-effort, label: minimum-effort unaided, players: [15, 150] }
    variants: [settle-refute]
    stop: { distance: 0 }
  # Other constants, bounds, scales and couplings. The first eight were used in tuning; the last four were written after it.
  - games:
      - { game: kin/effort-flipped.yaml, players: &sizes [10, 24] }
      - { game: kin/effort-teams.yaml, players: *sizes }
      - { game: kin/convention.yaml, players: *sizes }
      - { game: kin/duels-steep.yaml, players: *sizes }
      - { game: kin/duels-kinked.yaml, players: *sizes }
      - { game: kin/duels-network.yaml, players: *sizes }
      - { game: kin/ring.yaml, players: *sizes }
      - { game: kin/coupled.yaml, players: *sizes }
      - { game: kin/effort-log.yaml, players: *sizes }
      - { game: kin/effort-neighbours.yaml, players: *sizes }
      - { game: kin/effort-unequal.yaml, players: *sizes }
      - { game: kin/duels-wavy.yaml, players: *sizes }
    variants: [settle-refute]
report:
  title: Equilibria inside the bounds
  baseline: settle-refute
  tables:
    - { name: answers, measure: answer-success, within: 1e-3 }
    - { name: answer-distance, measure: answer-distance }
    - { name: evaluations, measure: evaluations, game: [interior-effort, duels, mixed] }
  figures:
    - { name: interior-effort-10, kind: convergence, game: interior-effort, players: 10 }
    - { name: duels-10, kind: convergence, game: duels, players: 10 }
    - { name: mixed-10, kind: convergence, game: mixed, players: 10 }
