name: effort-unequal
description: Costs differ, so the player with the highest cost sets the level.
players: 10
parameters:
  w: 1 + 0.4 * cos(2 * i)
  c: 0.05 + 0.05 * i / n
bounds: [-5, 15]
payoff: >
  min(s[j] / w[j] for j) - c[i] * (s[i] / w[i])^2
equilibrium: 5 * w[i]
