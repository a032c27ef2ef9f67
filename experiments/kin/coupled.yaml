name: coupled
description: A team of the first two fifths of the players, and duels whose centres move with the team's lowest effort.
players: 10
parameters:
  a: 5 + 3 * sin(3 * i)
  other: i + 1 - 2 * (floor(i / 2) == i / 2)
  m: 2 * floor(n / 5)
  w: 0.6 + i / n
bounds: [0, 10]
payoff: >
  if(i <= m, min(s[j] / w[j] for j <= m) - 0.1 * (s[i] / w[i])^2, -(s[i] - a[i] - 0.3 * (min(s[j] / w[j] for j <= m) - 5) - 2 * cos(pi * i) * (s[other[i]] - a[other[i]]))^2)
equilibrium: if(i <= m, 5 * w[i], a[i])
