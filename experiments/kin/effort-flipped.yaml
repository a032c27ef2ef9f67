name: effort-flipped
description: Every second effort runs downwards, on wide bounds, with payoff scales from 0.001 to 1000.
players: 10
parameters:
  w: (1 + i / n) * 20 * cos(pi * i)
  scale: 10^(3 * sin(i))
bounds: [-200, 200]
payoff: >
  scale[i] * (min(s[j] / w[j] for j) - 0.15 * (s[i] / w[i])^2 + 40)
equilibrium: w[i] / 0.3
