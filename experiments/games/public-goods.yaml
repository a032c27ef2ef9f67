name: public-goods
description: Each gives 0 to 4 tokens, and everyone earns the prize if the gifts meet the threshold. Meeting it exactly is strong; giving nothing is only Nash.
players: 3
parameters: { threshold: 9, prize: 5 }
bounds: [0, 4]
step: 1
payoff: if(sum(s) >= threshold, prize, 0) - s[i]
