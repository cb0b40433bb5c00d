version: 1
title: Softmax on Digits with random Fourier features
note: With slope=gradient, C costs a second gradient. Otherwise it comes from cached scores.
problems:
  - {name: softmax, data: digits, features: rff, kappa: 3000}
solvers:
  - fgm
  - ugm-1
  - ugm-2
  - ugm-3
  - {name: ugm-2, slope: gradient}
  - {name: ugm-3, slope: gradient}
seeds: [1, 2, 3]
iterations: 1000
targets: [1e-6]
