bounds: [-1, 1]
payoffs: [s1, sqrt(s2)]
