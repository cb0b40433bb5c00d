version: 1
title: The paper's experiments
include: [softmax-poly2, softmax-rff, mushrooms, classics, quadratic, rho-study]
