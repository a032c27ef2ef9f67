# Run it with --engine reference, as `make timings` does. It takes about a quarter of an hour on two cores.
name: timings
description: >
  The paper's table of times, like for like: its ten seeds on the reference engine, which evaluates every coalition
  as the paper's program does and takes no shortcut.
seeds: 1..10
search: { population: 50, f: 0.5, cr: 0.9, count: members, bounds: clamp, crossover: exponential, sample: fresh }
stop: { payoffs: 2e9, distance: 1e-6 }

games:
  - { game: minimum-effort, players: [2, 5, 10, 15], alpha: 0.5 }
variants:
  - { variant: a-crde, label: A-CrDE }
  - { variant: pa-crde, label: pA-CrDE, p: [10%, 20%, 30%, 40%] }
  - { variant: npa-crde, label: NPA-CrDE }

report:
  title: The paper's times, on the reference engine
  baseline: A-CrDE
  tables:
    - { name: time, measure: time }
    - { name: success, measure: success }
  figures:
    - { name: convergence-15, kind: convergence, players: 15 }
