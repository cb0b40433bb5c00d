"""The kernels under JMH, against NumPy and the machine's limits."""
import json
import sys

import numpy as np

from common import WORK, header, java, output, row

MULTIPLY_ADDS = 2 * 1797 * 2144 * 10
# Prints milliseconds: the two products as usually written, and in their best layouts; then the
# multiply-adds a second of a large square product, which stands for the machine's peak.
NUMPY = """
import time, numpy as np
def ms(task, repeats=300):
    times = []
    for _ in range(repeats):
        start = time.perf_counter(); task(); times.append(time.perf_counter() - start)
    return 1e3 * np.median(times)
X, W, R, S = (np.random.rand(*shape) for shape in [(1797, 2144), (2144, 10), (1797, 10), (3000, 3000)])
Wt, Rt = W.T.copy(), R.T.copy()
usual = ms(lambda: (X @ W, X.T @ R))
print(np.__version__, usual, min(usual, ms(lambda: (Wt @ X.T, Rt @ X))), 27e12 / ms(lambda: S @ S, 5))
"""


def run():
    rounds = []
    # The sides take turns, because a shared machine's speed drifts.
    for _ in range(3):
        version, *figures = output([sys.executable, "-c", NUMPY]).split()
        output(java("org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", WORK / "jmh.json"))
        scores = {entry["benchmark"].split(".")[-1]: entry["primaryMetric"]["score"] for entry in json.loads((WORK / "jmh.json").read_text())}
        rounds.append({**scores, **dict(zip(["usual", "best", "peak"], map(float, figures)))})
    ms = {name: float(np.median([each[name] for each in rounds])) for name in rounds[0]}
    header("at 1797 x 2144 x 10", "ms", "time / simd gradient's")
    for title, value in [
        ("simd gradient", ms["simdGradient"]),
        (f"NumPy {version}, X @ W and X.T @ R", ms["usual"]),
        (f"NumPy {version}, best layouts", ms["best"]),
        ("nd4j gradient", ms["nd4jGradient"]),
        ("nd4j, the two bare products", ms["nd4jBareProducts"]),
        ("two calls of Nd4j.gemm on the whole matrix", ms["nd4jWholeProducts"]),
        ("limit: the multiply-adds at the rate of a large dgemm", 1e3 * MULTIPLY_ADDS / ms["peak"]),
        ("limit: one read of the matrix", ms["oneRead"]),
    ]:
        row(title, value, value / ms["simdGradient"])
    print(f"\nThe nd4j gradient takes {ms['nd4jGradient'] / ms['nd4jBareProducts']:.2f} times its bare products.")
    print(f"A sparse logistic gradient over 4 million entries takes {ms['sparseGradient']:.2f} ms.\n")
    header("to a gap of 1e-6", "fgm, ms", "ugm-3, ms", "fgm / ugm-3")
    for features in ["poly2", "rff"]:
        times = np.loadtxt(output(java("TimeToTarget", "softmax", f"features={features}")).splitlines())
        row(features, *map(float, 1e3 * np.median(times, axis=0)), float(np.median(times[:, 0] / times[:, 1])))
