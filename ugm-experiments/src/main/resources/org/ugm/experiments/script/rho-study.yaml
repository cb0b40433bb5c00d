version: 1
title: The rate of UGM-I
# Four evenly spaced rates, from the least allowed to 0.99 (kappa - 1)/(kappa + 1).
studies:
  - title: The rate of UGM-I with mu = 1, L = 100
    problems:
      - {name: quadratic, spectrum: [geometric, high], mu: 1, L: 100}
    solvers:
      - {name: ugm-1, rho: [0.863491, 0.899126, 0.934761, 0.970397]}
    seeds: [1, 2, 3, 4, 5]
    iterations: 175
    targets: [1e-1, 1e-4, 1e-20]
  - title: The rate of UGM-I with mu = 1, L = 10000
    problems:
      - {name: quadratic, spectrum: [geometric, high], mu: 1, L: 10000}
    solvers:
      - {name: ugm-1, rho: [0.985908, 0.987206, 0.988504, 0.989803]}
    seeds: [1, 2, 3, 4, 5]
    iterations: 1867
    targets: [1e-1, 1e-4, 1e-20]
  - title: The rate of UGM-I with mu = 100, L = 10000
    problems:
      - {name: quadratic, spectrum: [geometric, high], mu: 100, L: 10000}
    solvers:
      - {name: ugm-1, rho: [0.863491, 0.899126, 0.934761, 0.970397]}
    seeds: [1, 2, 3, 4, 5]
    iterations: 175
    targets: [1e-1, 1e-4, 1e-20]
