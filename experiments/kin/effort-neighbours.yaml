name: effort-neighbours
description: Each depends on the weakest of its two neighbours on a ring and itself.
players: 10
parameters:
  w: 1 + 0.4 * sin(i)
  left: if(i == 1, n, i - 1)
  right: if(i == n, 1, i + 1)
bounds: [0, 10]
payoff: >
  min(s[left[i]] / w[left[i]], s[i] / w[i], s[right[i]] / w[right[i]]) - 0.1 * (s[i] / w[i])^2
equilibrium: 5 * w[i]
