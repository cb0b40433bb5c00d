version: 1
title: The paper's open questions
studies:
  - title: Theta without C
    note: >-
      Every method pays what it would on a plain function: ugm-3 a second gradient for each C,
      and ugm-checked one for each guess that fails.
    problems:
      - {name: softmax, data: digits, features: poly2, kappa: 3000}
      - {name: logistic, data: "${data}/mushrooms", lambda: 3.1834247e-5}
      - {name: quadratic, spectrum: [geometric, high], L: 1e4}
    solvers:
      - fgm
      - tm
      - {name: ugm-3, slope: gradient}
      - ugm-checked
    iterations: 3000
    repeats: 1
  - title: Adaptive constants
    note: >-
      fgm has the true L and mu, or one of them wrong tenfold on the safe side. ugm-adaptive is
      never told L, and with mu=estimated it is told nothing. Its trials are gradients on a plain
      function.
    problems:
      - {name: logistic, data: "${data}/mushrooms", lambda: 3.1834247e-5}
      - {name: quadratic, spectrum: [geometric, high], L: 1e4}
    solvers:
      - fgm
      - {name: fgm, L-factor: 10}
      - {name: fgm, mu-factor: 0.1}
      - {name: ugm-adaptive, mu: [declared, estimated]}
    iterations: 10000
    repeats: 1
  - title: Negative momentum
    note: >-
      Each run tries one theta at every step, and falls back to that of ugm-1 where the check fails.
      All keep the guarantee. Compare iterations as well as gradients.
    problems:
      - {name: softmax, data: digits, features: poly2, kappa: 3000}
      - {name: logistic, data: "${data}/mushrooms", lambda: 3.1834247e-5}
      - {name: quadratic, spectrum: [geometric, high], L: 1e4}
    solvers:
      - ugm-checked
      - {name: ugm-checked, guess: [1, -0.2]}
    iterations: 3000
    repeats: 1
