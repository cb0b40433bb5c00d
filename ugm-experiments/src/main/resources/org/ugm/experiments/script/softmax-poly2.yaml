version: 1
title: Softmax on Digits with degree-2 features
note: With slope=gradient, C costs a second gradient. Otherwise it comes from cached scores.
problems:
  - {name: softmax, data: digits, features: poly2, kappa: 3000}
solvers:
  - fgm
  - ugm-1
  - ugm-2
  - ugm-3
  - {name: ugm-2, slope: gradient}
  - {name: ugm-3, slope: gradient}
iterations: 1000
targets: [1e-6]
