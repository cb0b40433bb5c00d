"""The default solver against SciPy's L-BFGS-B, at equal memory, on functions that we did not design."""

import os
import subprocess
import warnings
from contextlib import contextmanager

import numpy as np
from scipy.optimize import Bounds, minimize

from common import header, java, row

MOST_EVALUATIONS = 10_000
# A problem is solved on coming this near to the least value that either side has found.
RELATIVE, ABSOLUTE = 1e-6, 1e-9


@contextmanager
def silence():
    """The peer's Fortran prints notes that no option turns off."""
    kept = os.dup(1)
    with open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(kept, 1)
        os.close(kept)


def words(numbers):
    return [str(float(u)).replace("inf", "Infinity").replace("nan", "NaN") for u in numbers]


class Functions:
    """The suite, evaluated by the Java process for both sides."""

    def __init__(self, server):
        self.server = server
        lines = [server.stdout.readline().split() for _ in range(int(server.stdout.readline()))]
        self.problems = [(line[0], float(line[1]), np.array(line[2:], dtype=float)) for line in lines]

    def ask(self, *request):
        print(*request, file=self.server.stdin, flush=True)
        return np.array(self.server.stdout.readline().split(), dtype=float)

    def peer(self, index, memory, bounds=None):
        """Every value that the peer asks for, and the lowest point."""
        values = []
        best = [np.inf, self.problems[index][2]]

        def evaluate(x):
            answer = self.ask("at", index, *words(x))
            values.append(answer[0])
            if answer[0] < best[0]:
                best[:] = answer[0], x.copy()
            # It backs away from infinity, but not from NaN.
            return (answer[0], answer[1:]) if np.isfinite(answer).all() else (np.inf, np.zeros_like(x))

        limits = {"maxcor": memory, "ftol": 0, "gtol": 0, "maxls": 100, "maxiter": MOST_EVALUATIONS, "maxfun": MOST_EVALUATIONS}
        with warnings.catch_warnings(), silence():
            warnings.simplefilter("ignore")
            box = None if bounds is None else Bounds(*bounds)
            minimize(evaluate, self.problems[index][2], jac=True, method="L-BFGS-B", bounds=box, options=limits)
        return np.array(values[:MOST_EVALUATIONS]), best[1]

    def race(self, index, memory, bounds=None):
        """The evaluations that UGM and the peer take to solve a problem; infinite if they do not."""
        box = [] if bounds is None else words(np.concatenate(bounds))
        runs = [self.ask("solve", index, memory, MOST_EVALUATIONS, *box), self.peer(index, memory, bounds)[0]]
        least = min(np.nanmin(values) for values in runs)
        target = least + RELATIVE * abs(least) + ABSOLUTE * self.problems[index][1]
        return [np.argmax(values <= target) + 1 if (values <= target).any() else np.inf for values in runs]


def serve():
    return subprocess.Popen(java("SuiteServer"), stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)


def run():
    header("functions", "memory", "problems", "UGM solves", "L-BFGS-B solves", "evaluations, UGM / L-BFGS-B", "the same in total")
    with serve() as server:
        functions = Functions(server)
        standard = np.array(["@" in name for name, _, _ in functions.problems])
        for memory in [10, 30]:
            counts = np.array([functions.race(index, memory) for index in range(len(standard))])
            for name, chosen in [("standard", counts[standard]), ("convex", counts[~standard])]:
                ours, theirs = chosen[np.isfinite(chosen).all(axis=1)].T
                row(name, memory, len(chosen), *np.isfinite(chosen).sum(axis=0), np.exp(np.mean(np.log(ours / theirs))), ours.sum() / theirs.sum())
