version: 1
title: Logistic regression on mushrooms
note: >-
  The data is the file "mushrooms" of the LIBSVM Data collection,
  https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary.html#mushrooms
problems:
  - {name: logistic, data: "${data}/mushrooms", lambda: 3.1834247e-5}
solvers: [fgm, ugm-1, ugm-2, ugm-3]
iterations: 3000
targets: [1e-6, 1e-12]
