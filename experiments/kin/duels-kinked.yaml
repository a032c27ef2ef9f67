name: duels-kinked
description: Pursuit and evasion with a kink at every best response.
players: 10
parameters:
  a: 5 + 3 * sin(3 * i)
  other: i + 1 - 2 * (floor(i / 2) == i / 2)
bounds: [0, 10]
payoff: >
  -abs(s[i] - a[i] - 2 * cos(pi * i) * (s[other[i]] - a[other[i]]))
equilibrium: a[i]
