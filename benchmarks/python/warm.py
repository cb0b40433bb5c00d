"""Warm solves from arrays in memory to weights, with every conversion included."""
import subprocess
import time
import warnings

import numpy as np
import sklearn
from sklearn.linear_model import LogisticRegression
from sklearn.utils.fixes import parse_version

from common import GAP, header, java, row
from sets import Problem

PUBLIC = ["mushrooms", "a9a", "german.numer", "dna.scale", "pendigits", "news20", "poly2"]
GENERATED = ["large-sparse", "large-dense"]


def median_seconds(task):
    times = []
    while sum(times) < (8 if len(times) < 3 else 1):
        start = time.perf_counter()
        task()
        times.append(time.perf_counter() - start)
    return float(np.median(times))


def sklearn_solvers(problem):
    """Those that fit several classes as one against the rest are left out, since that is another objective."""
    binary = problem.scores == 1
    has_hessian = problem.width * problem.scores <= 5000 and (binary or parse_version(sklearn.__version__) >= parse_version("1.6"))
    return ["lbfgs", "newton-cg"] + ["liblinear"] * binary + ["newton-cholesky"] * has_hessian


def sklearn_fit(problem, solver, features, tolerance):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        model = LogisticRegression(C=problem.c, fit_intercept=False, solver=solver, tol=tolerance, max_iter=100_000)
        return model.fit(features, problem.labels).coef_


def sklearn_tolerance(problem, solver, features):
    # Some of its tolerances apply to the summed loss, so the ladder starts high.
    peer = f"sklearn {sklearn.__version__} {solver} {type(features).__name__}"
    return problem.loosest(peer, lambda tolerance: sklearn_fit(problem, solver, features, tolerance), first=10)


def sklearn_times(problem):
    layouts = [problem.features]
    if not problem.is_dense and problem.rows * problem.width < 1e7:
        layouts.append(problem.csr.toarray())
    times = {}
    for solver in sklearn_solvers(problem):
        times[solver] = np.inf
        for features in layouts:
            if tolerance := sklearn_tolerance(problem, solver, features):
                times[solver] = min(times[solver], median_seconds(lambda: sklearn_fit(problem, solver, features, tolerance)))
    return times


def java_times(problem):
    # As in a JVM that has run for a while, the heap's pages have all been touched.
    heap = ["-Xms6g" if problem.csr.nnz > 1e7 else "-Xms2g", "-Xmn512m", "-XX:+AlwaysPreTouch"]
    command = java("RaceServer", problem.path, problem.c, problem.is_dense, options=heap)
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:

        def ask(solver, tolerance, mode):
            print(solver, tolerance, mode, file=server.stdin, flush=True)
            numbers = np.array(server.stdout.readline().split(), dtype=float)
            return float(numbers[0]), numbers[1:]

        ours, weights = ask("ugm", GAP, "timed")
        assert problem.is_solved_by(weights), f"UGM missed the target on {problem.name}"
        if problem.scores > 1:
            return ours, {}
        tolerance = problem.loosest("liblinear-java", lambda tolerance: ask("liblinear", tolerance, "once")[1])
        return ours, {"liblinear-java": ask("liblinear", tolerance, "timed")[0] if tolerance else np.inf}


def run(sets=PUBLIC + GENERATED):
    peers = ["lbfgs", "newton-cg", "newton-cholesky", "liblinear", "liblinear-java"]
    header("ms", "UGM", *peers, "best peer / UGM")
    ratios = []
    for name in sets:
        problem = Problem(name)
        ours, times = java_times(problem)
        times.update(sklearn_times(problem))
        ratios.append(min(times.values()) / ours)
        cells = ["" if peer not in times else "missed" if times[peer] == np.inf else 1e3 * times[peer] for peer in peers]
        row(name, 1e3 * ours, *cells, ratios[-1])
    public = ratios[: len(PUBLIC)]
    print(f"\nOn the public sets the median ratio is {np.median(public):.2f}, from {min(public):.2f} to {max(public):.1f}; scikit-learn {sklearn.__version__}.")
