"""Whole processes, from a file to a model file: wall time and peak resident memory."""
import pickle
import sys

import numpy as np

from common import CLASSPATH, UGM, WORK, header, median_process, row
from sets import Problem
from warm import sklearn_solvers, sklearn_tolerance

MODEL = WORK / "model"
SKLEARN = """
import pickle, sys
from sklearn.datasets import load_svmlight_file
from sklearn.linear_model import LogisticRegression
path, solver, tolerance, dense, out = sys.argv[1:]
X, y = load_svmlight_file(path)
if solver == "liblinear":
    X.indices, X.indptr = X.indices.astype("int32"), X.indptr.astype("int32")
model = LogisticRegression(fit_intercept=False, solver=solver, tol=float(tolerance), max_iter=100000)
pickle.dump(model.fit(X.toarray() if dense == "True" else X, y), open(out, "wb"))
"""


def read_liblinear():
    head, weights = MODEL.read_text().split("\nw\n")
    first, second = map(int, head.split("label ")[1].split()[:2])
    return np.array(weights.split(), dtype=float) * (1 if first > second else -1)


def contestants(problem):
    """Each as a name, a command, and a reader of the model that it writes."""
    yield "UGM", [UGM, "train", problem.path, "--no-intercept", "--model", MODEL], lambda: problem.read_model(MODEL)
    for name, program in [
        ("LIBLINEAR -s 0", ["liblinear-train", "-s", "0"]),
        ("LIBLINEAR -s 7", ["liblinear-train", "-s", "7"]),
        ("liblinear-java", ["java", "-Xmx12g", "-cp", CLASSPATH, "de.bwaldvogel.liblinear.Train", "-s", "0"]),
    ]:

        def command(tolerance):
            return [*program, "-q", "-e", f"{tolerance:.15f}", problem.path, MODEL]

        if tolerance := problem.loosest(name, lambda tolerance: median_process(command(tolerance), 1) and read_liblinear()):
            yield name, command(tolerance), read_liblinear
    for solver in sklearn_solvers(problem):
        if tolerance := sklearn_tolerance(problem, solver, problem.features):
            script = [sys.executable, "-c", SKLEARN, problem.path, solver, tolerance, problem.is_dense, MODEL]
            yield f"scikit-learn {solver}", script, lambda: pickle.loads(MODEL.read_bytes()).coef_


def run():
    header("set", "program", "seconds", "peak MB", "time / UGM's")
    for name in ["heart_scale", "large-sparse", "large-dense"]:
        problem = Problem(name)
        ours = None
        for program, command, read in contestants(problem):
            runs = []
            while len(runs) < 7 and sum(seconds for seconds, _ in runs) < 20:
                runs.append(median_process(command, 1)[:2])
            seconds, megabytes = np.median(runs, axis=0)
            ours = ours or seconds
            reached = "" if problem.is_solved_by(read()) else " (missed)"
            row(f"{name}, {problem.path.stat().st_size / 1e6:.3g} MB", program + reached, float(seconds), float(megabytes), float(seconds / ours))
