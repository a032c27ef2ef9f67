name: nash-demand
description: Each demands a share of a pie, and gets it if the demands fit. Every exact division is a strong equilibrium.
players: 2
bounds: [0, 1]
payoff: if(sum(s) <= 1, s[i], 0)
