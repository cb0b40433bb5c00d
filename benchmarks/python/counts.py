"""Gradients against SciPy's L-BFGS-B, and matrix products against Jacobi-preconditioned CG."""
import json

import numpy as np
from scipy.io import mmread
from scipy.optimize import minimize

import suite
from common import DATA, UGM, header, java, output, row
from sets import Problem

# What the default solver keeps for a bare function of these sizes.
MEMORY = 30
SETS = [("poly2", None), ("mushrooms", 3.1834247e-5), ("a9a", None), ("german.numer", None), ("dna.scale", None), ("pendigits", None)]


def lbfgs_evaluations(problem):
    values = []

    def evaluate(weights):
        value, gradient = problem.evaluate(weights)
        values.append(value)
        if value <= problem.target:
            raise StopIteration
        return value, gradient

    try:
        limits = {"maxcor": MEMORY, "ftol": 0, "gtol": 0, "maxiter": 10**5, "maxfun": 10**5}
        minimize(evaluate, np.zeros(problem.scores * problem.width), jac=True, method="L-BFGS-B", options=limits)
    except StopIteration:
        return len(values)
    raise SystemExit(f"L-BFGS-B missed the target on {problem.name}")


def cg_products(matrix, residual_norm):
    residual = matrix @ np.ones(matrix.shape[0])
    direction = scaled = residual / matrix.diagonal()
    products = 0
    while np.linalg.norm(residual) > residual_norm:
        image, size = matrix @ direction, residual @ scaled
        products += 1
        residual = residual - size / (direction @ image) * image
        scaled = residual / matrix.diagonal()
        direction = scaled + residual @ scaled / size * direction
    return products


def run():
    header("gradients to 1e-8", "L-BFGS-B", "auto", "its Hessians", "its passes", "bare lambda", "lambda with mu", "ugm-adaptive", "fgm")
    ratios = []
    for name, penalty in SETS:
        problem = Problem(name, penalty)
        kind = "logistic" if problem.scores == 1 else "softmax"
        lines = output(java("Counts", problem.target, kind, f"data={problem.path}", f"lambda={problem.penalty}")).splitlines()
        runs = [line.split() for line in lines]
        gradients = [run[1] if run[0] == "true" else "over 20000" for run in runs]
        peer = lbfgs_evaluations(problem)
        ratios.append([int(run[1]) / peer for run in runs[1:3]])
        row(name, peer, gradients[0], *runs[0][2:], *gradients[1:])
    print("\nEvaluations over L-BFGS-B's, in geometric mean: {:.2f} bare, {:.2f} with mu.\n".format(*np.exp(np.mean(np.log(ratios), axis=0))))
    header("products to a residual of 1e-8", "Jacobi CG", "auto")
    for name in ["gr_30_30.mtx", "494_bus.mtx"]:
        ours = json.loads(output([UGM, "solve", "--problem", "quadratic", "-P", f"matrix={DATA / name}", "--grad-tol", "1e-8", "--json"]))
        row(name, cg_products(mmread(DATA / name).tocsr().astype(float), 1e-8), ours["matrixProducts"])
    print()
    suite.run()
