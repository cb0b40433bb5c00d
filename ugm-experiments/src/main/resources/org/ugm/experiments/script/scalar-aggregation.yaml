version: 1
title: Scalar aggregation on Spark
note: >-
  To choose theta, ugm-3 needs one double from each of four partitions; with slope=gradient it
  collects a whole gradient instead. ugm-checked needs no second job: it checks a guess on the next
  gradient. Payloads are the numbers that one job returns. The other byte
  counts are Spark's own, and include its metrics and task descriptions.
problems:
  - {name: softmax, data: digits, features: poly2, kappa: 3000, spark: "local[2]", partitions: 4}
solvers:
  - fgm
  - ugm-3
  - {name: ugm-3, slope: gradient}
  - ugm-checked
iterations: 1000
targets: [1e-6]
repeats: 1
