"""The default solver against SciPy's L-BFGS-B on the suite's functions, with bounds."""

import numpy as np

from common import header, row
from suite import Functions, serve

# A count this many times the other's is a clear loss or a clear win.
CLEAR = 1.5


def cut(start, end):
    """Every other coordinate may go only half of its way."""
    stop = (start + end) / 2
    chosen = np.arange(len(start)) % 2 == 0
    return np.where(chosen & (end < start), stop, -np.inf), np.where(chosen & (end >= start), stop, np.inf)


def corner(start, end):
    """The start is a corner of a box, from which a third of the coordinates would go outwards."""
    side = np.where(np.arange(len(start)) % 3 == 1, -1, 1) * np.where(end < start, -1, 1)
    far = start + 2 * side * np.abs(end - start)
    return np.minimum(start, far), np.maximum(start, far)


def loose(start, end):
    """A box with room all round, which the minimum does not touch."""
    room = np.abs(end - start).max()
    return np.minimum(start, end) - room, np.maximum(start, end) + room


def run():
    header("bounds", "memory", "problems", "UGM solves", "L-BFGS-B solves", "evaluations, UGM / L-BFGS-B", "the same in total", "wins", "losses", "worst loss")
    with serve() as server:
        functions = Functions(server)
        # The bounds are placed by where the peer ends without any.
        ways = [(start, functions.peer(index, 10)[1]) for index, (_, _, start) in enumerate(functions.problems)]
        for shape in [cut, corner, loose]:
            for memory in [10, 30]:
                counts = np.array([functions.race(index, memory, shape(*way)) for index, way in enumerate(ways)])
                both = np.flatnonzero(np.isfinite(counts).all(axis=1))
                ours, theirs = counts[both].T
                ratios = ours / theirs
                worst = both[np.argmax(ratios)]
                row(
                    shape.__name__, memory, len(counts), *np.isfinite(counts).sum(axis=0),
                    np.exp(np.mean(np.log(ratios))), ours.sum() / theirs.sum(), (ratios < 1 / CLEAR).sum(), (ratios > CLEAR).sum(),
                    f"{functions.problems[worst][0]}: {counts[worst][0]:.0f} / {counts[worst][1]:.0f}",
                )
