name: congestion
description: Each driver takes one of three parallel roads, whose delay grows with the number who use it.
players: 4
parameters:
  delay: [2, 3, 5]    # for each user of roads 1, 2 and 3
bounds: [1, 3]
step: 1
payoff: -if(s[i] == 1, delay[1], if(s[i] == 2, delay[2], delay[3])) * sum(s[j] == s[i] for j)
