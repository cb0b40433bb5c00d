"""Whole processes, from a file to a model file: wall time and peak resident memory."""
import pickle
import sys

import numpy as np

from common import CLASSPATH, UGM, WORK, header, median_processes, row, timed_process
from sets import Problem
from warm import sklearn_solvers, sklearn_tolerance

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


def read_liblinear(model):
    head, weights = model.read_text().split("\nw\n")
    first, second = map(int, head.split("label ")[1].split()[:2])
    return np.array(weights.split(), dtype=float) * (1 if first > second else -1)


def read_pickle(model):
    return pickle.loads(model.read_bytes()).coef_


def contestants(problem):
    """Each as a name, a command that ends with its own model file, and a reader of that file."""
    yield "UGM", [UGM, "train", problem.path, "--no-intercept", "--model", WORK / "UGM.model"], problem.read_model
    for name, program in [
        ("LIBLINEAR -s 0", ["liblinear-train", "-s", "0"]),
        ("LIBLINEAR -s 7", ["liblinear-train", "-s", "7"]),
        ("liblinear-java", ["java", "-Xmx12g", "-cp", CLASSPATH, "de.bwaldvogel.liblinear.Train", "-s", "0"]),
    ]:
        model = WORK / f"{name}.model"

        def command(tolerance):
            return [*program, "-q", "-e", f"{tolerance:.15f}", problem.path, model]

        if tolerance := problem.loosest(name, lambda tolerance: timed_process(command(tolerance)) and read_liblinear(model)):
            yield name, command(tolerance), read_liblinear
    for solver in sklearn_solvers(problem):
        if tolerance := sklearn_tolerance(problem, solver, problem.features):
            script = [sys.executable, "-c", SKLEARN, problem.path, solver, tolerance, problem.is_dense, WORK / f"{solver}.model"]
            yield f"scikit-learn {solver}", script, read_pickle


def run():
    header("set", "program", "seconds", "peak MB", "time / UGM's")
    for name in ["heart_scale", "large-sparse", "large-dense"]:
        problem = Problem(name)
        programs, commands, readers = zip(*contestants(problem))
        timed = median_processes(commands, rounds=5, budget=20)
        for program, command, read, (seconds, megabytes, _) in zip(programs, commands, readers, timed):
            reached = "" if problem.is_solved_by(read(command[-1])) else " (missed)"
            row(f"{name}, {problem.path.stat().st_size / 1e6:.3g} MB", program + reached, seconds, megabytes, seconds / timed[0].seconds)
