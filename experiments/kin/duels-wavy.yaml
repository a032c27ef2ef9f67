name: duels-wavy
description: Duels on wide bounds, with wavy best responses and a large constant payoff.
players: 10
parameters:
  a: 500 + 300 * sin(5 * i)
  other: i + 1 - 2 * (floor(i / 2) == i / 2)
bounds: [0, 1000]
payoff: >
  1e4 - (s[i] - a[i] - cos(pi * i) * (3 * (s[other[i]] - a[other[i]]) + 40 * sin((s[other[i]] - a[other[i]]) / 20)))^2
equilibrium: a[i]
