name: effort-teams
description: Two interleaved teams with curved efforts and different costs, and a faint tie of everyone to everyone.
players: 10
parameters:
  w: 1 + i / n
  team: i - 2 * floor(i / 2)
  c: 0.12 + 0.1 * team[i]
bounds: [0, 4]
payoff: >
  min(if(team[j] == team[i], s[j]^2 / w[j], 99) for j) - c[i] * (s[i]^2 / w[i])^2 - 0.01 * mean((s[j]^2 / w[j] - 0.5 / c[j])^2 for j != i)
equilibrium: sqrt(w[i] / (2 * c[i]))
