name: cournot
description: Firms choose quantities, and the price falls with their sum. The Nash equilibrium is not strong, as all gain by producing less.
players: 3
parameters: { intercept: 100, cost: 20 }
bounds: [0, 100]
payoff: s[i] * (max(0, intercept - sum(s)) - cost)
