name: convention
description: Players pay for leaving the mean, so Nash equilibria lie on both sides of the strong one.
players: 10
parameters:
  w: 1 + i / n
bounds: [0, 10]
payoff: >
  -(mean(s[j] / w[j] for j) - 3)^2 - 8 * abs(s[i] / w[i] - mean(s[j] / w[j] for j != i))
equilibrium: 3 * w[i]
