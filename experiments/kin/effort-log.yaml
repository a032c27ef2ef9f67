name: effort-log
description: A logarithmic benefit and a linear cost, with weights that span a factor of ten.
players: 10
parameters:
  w: 10^(i / n)
bounds: [1, 1000]
payoff: >
  100 * log(1 + min(s[j] / w[j] for j)) - 2.5 * s[i] / w[i]
equilibrium: 39 * w[i]
