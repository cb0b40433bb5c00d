version: 1
title: Quadratics
# The budget is piecewise linear in log10(kappa) through (1, 50), (3, 300) and (6, 5000).
studies:
  - title: Quadratics with mu = 1, L = 100
    problems:
      - {name: quadratic, spectrum: [geometric, u-shaped, central, low, high], mu: 1, L: 100}
    solvers: [fgm, ugm-1, ugm-2, ugm-3]
    seeds: [1, 2, 3, 4, 5]
    iterations: 175
    targets: [1e-1, 1e-4, 1e-20]
    repeats: 3
  - title: Quadratics with mu = 1, L = 1000
    problems:
      - {name: quadratic, spectrum: [geometric, u-shaped, central, low, high], mu: 1, L: 1000}
    solvers: [fgm, ugm-1, ugm-2, ugm-3]
    seeds: [1, 2, 3, 4, 5]
    iterations: 300
    targets: [1e-1, 1e-4, 1e-20]
    repeats: 3
  - title: Quadratics with mu = 1, L = 1000000
    problems:
      - {name: quadratic, spectrum: [geometric, u-shaped, central, low, high], mu: 1, L: 1000000}
    solvers: [fgm, ugm-1, ugm-2, ugm-3]
    seeds: [1, 2, 3, 4, 5]
    iterations: 5000
    targets: [1e-1, 1e-4, 1e-20]
    repeats: 1
  - title: Quadratics with mu = 10, L = 100
    problems:
      - {name: quadratic, spectrum: [geometric, u-shaped, central, low, high], mu: 10, L: 100}
    solvers: [fgm, ugm-1, ugm-2, ugm-3]
    seeds: [1, 2, 3, 4, 5]
    iterations: 50
    targets: [1e-1, 1e-4, 1e-20]
    repeats: 3
  - title: Quadratics with mu = 100, L = 10000
    problems:
      - {name: quadratic, spectrum: [geometric, u-shaped, central, low, high], mu: 100, L: 10000}
    solvers: [fgm, ugm-1, ugm-2, ugm-3]
    seeds: [1, 2, 3, 4, 5]
    iterations: 175
    targets: [1e-1, 1e-4, 1e-20]
    repeats: 3
