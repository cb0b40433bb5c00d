"""ND4J against the JVM's kernels, by shape, in fresh JVMs so that its start-up counts."""
import os

import numpy as np

from common import header, java, output, row

ROUNDS = int(os.environ.get("UGM_ROUNDS", 3))
# What one fit typically asks for; BackendChoice assumes the same.
CALLS = {"products": 100, "grams": 4, "cholesky": 4, "features": 1}
# The work, rows, columns and width. A factorization's order is given as columns.
SHAPES = {
    "simd": [
        ("products", 1797, 2144, 10),
        ("products", 200_000, 100, 1),
        ("products", 60_000, 784, 10),
        ("products", 20_000, 1000, 100),
        ("grams", 200_000, 100, 1),
        ("grams", 30_000, 200, 5),
        ("grams", 10_000, 2000, 1),
        ("grams", 40_000, 2000, 1),
        ("cholesky", 8, 1000, 1),
        ("cholesky", 8, 1500, 1),
        ("cholesky", 8, 2000, 1),
        ("cholesky", 8, 2500, 1),
        ("features", 1797, 64, 1000),
        ("features", 20_000, 2000, 2000),
    ],
    "scalar": [
        ("products", 2000, 500, 10),
        ("products", 4000, 1000, 10),
        ("products", 10_000, 1000, 10),
        ("products", 200_000, 100, 1),
        ("grams", 5000, 500, 1),
        ("grams", 5000, 1000, 1),
        ("grams", 40_000, 1000, 1),
        ("cholesky", 8, 1500, 1),
        ("cholesky", 8, 2000, 1),
        ("features", 2000, 500, 1000),
        ("features", 10_000, 1000, 1000),
    ],
}
# As in the launcher, without which the vector code would be slow for longer.
EARLY_COMPILATION = ["-XX:CompileCommand=quiet", "-XX:CompileCommand=CompileThresholdScaling,org.ugm.core.linalg.*::*,0.1"]


def seconds(backend, peer, shape):
    """For all the calls with the start-up, and for the median call."""
    command = java("DenseWork", backend, *shape, CALLS[shape[0]], options=EARLY_COMPILATION)
    if peer == "scalar":
        command.remove("--add-modules=jdk.incubator.vector")
    return [float(figure) for figure in output(command).split()[:2]]


def compare(peer, shapes):
    header("work", "shape", f"{peer}, s", "nd4j, s", f"nd4j / {peer}", "the same for one call")
    for shape in shapes:
        # The sides take turns, because a shared machine's speed drifts.
        theirs, ours = np.median([[seconds(side, peer, shape) for side in (peer, "nd4j")] for _ in range(ROUNDS)], axis=0)
        size = f"order {shape[2]}" if shape[0] == "cholesky" else " x ".join(map(str, shape[1:]))
        row(shape[0], size, float(theirs[0]), float(ours[0]), *map(float, ours / theirs))
    print()


def run():
    for peer, shapes in SHAPES.items():
        compare(peer, shapes)
