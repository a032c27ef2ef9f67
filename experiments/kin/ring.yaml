name: ring
description: Each chases the next, one of them in reverse, so best responses diverge however they are damped.
players: 10
parameters:
  a: 5 + 3 * sin(3 * i)
  next: if(i == n, 1, i + 1)
bounds: [0, 10]
payoff: >
  -(s[i] - a[i] - if(i == 1, -1.3, 1.3) * (s[next[i]] - a[next[i]]))^2
equilibrium: a[i]
