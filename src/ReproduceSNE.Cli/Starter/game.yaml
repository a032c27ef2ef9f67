# Try: sne solve game.yaml
name: team
players: 4
parameters: { cost: 0.3 }
bounds: [0, 5]
payoff: min(s) - cost * s[i]
equilibrium: 5      # optional: runs measure their distance to it
