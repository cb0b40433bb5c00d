version: 1
title: The classical methods
studies:
  - title: Every method on one quadratic
    problems:
      - {name: quadratic, spectrum: geometric, mu: 1, L: 100}
    solvers:
      - gd
      - gd-optimal
      - heavy-ball
      - fgm
      - tm
      - sc-ogm
      - aor-hb
      - item
      - ugm-1
      - ugm-2
      - ugm-3
      - ugm-adaptive
      - auto
      - {name: fixed, q: 0.9, theta: 7}
    seeds: [1, 2, 3]
    iterations: 300
    targets: [1e-3, 1e-10]
  - title: The heavy-ball trap
    note: From 3.3, heavy ball settles into a cycle of three points. The others converge.
    problems: [heavy-ball-trap]
    solvers: [heavy-ball, fgm, tm, aor-hb, ugm-3]
    iterations: 100
    targets: [1e-10]
