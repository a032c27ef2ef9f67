name: duels-network
description: Everyone duels with everyone, with skew-symmetric couplings.
players: 10
parameters:
  a: 5 + 3 * sin(3 * i)
bounds: [-20, 30]
payoff: >
  -(s[i] - a[i])^2 + mean((s[j] - a[j])^2 for j != i) + (s[i] - a[i]) * sum(2 * sin(i * j * (i - j)) * (s[j] - a[j]) for j != i)
equilibrium: a[i]
