name: duels-steep
description: Duels with couplings from 2 to 12, a quartic term, and payoff scales from 0.01 to 100.
players: 10
parameters:
  a: 5 + 3 * sin(3 * i)
  other: i + 1 - 2 * (floor(i / 2) == i / 2)
  k: 7 + 5 * sin(i + other[i])
  scale: 10^(2 * cos(i))
bounds: [0, 10]
payoff: >
  scale[i] * (-(s[i] - a[i])^2 - 0.1 * (s[i] - a[i])^4 + (s[other[i]] - a[other[i]])^2 + 0.1 * (s[other[i]] - a[other[i]])^4 + cos(pi * i) * k[i] * (s[i] - a[i]) * (s[other[i]] - a[other[i]]))
equilibrium: a[i]
