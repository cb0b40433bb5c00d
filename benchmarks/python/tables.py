"""Whole processes on CSV files, against pandas with scikit-learn and against the release."""
import json
import sys

import numpy as np
import pandas as pd
import sklearn
from scipy.special import expit

from common import GAP, UGM, WORK, header, kept_tolerance, median_processes, released, row, timed_process

NUMBERS = 28
LEVELS = {"region": 50, "product": 12, "channel": 5, "device": 3}
MODEL = WORK / "table.json"
# It prints the objective only if asked to, so that the timed runs do no more than a user's would.
PEER = """
import pickle, sys
import numpy as np, pandas as pd
from sklearn.linear_model import LogisticRegression
path, solver, tolerance, out, judge = sys.argv[1:]
frame = pd.read_csv(path)
y = frame.pop("label")
numbers = frame.select_dtypes("number")
frame[numbers.columns] = (numbers - numbers.mean()) / numbers.std(ddof=0)
X = pd.get_dummies(frame).to_numpy(dtype=float)
model = LogisticRegression(solver=solver, tol=float(tolerance), max_iter=10000).fit(X, y)
pickle.dump(model, open(out, "wb"))
if judge == "judge":
    print((np.logaddexp(0, (1 - 2 * y) * model.decision_function(X)).sum() + (model.coef_ ** 2).sum() / 2) / len(y))
"""


def table(rows):
    """Numbers with four decimals, of which neighbours correlate by a half; four text columns; a binary label."""
    path = WORK / f"table-{rows}.csv"
    if not path.exists():
        random = np.random.default_rng(3)
        covariance = 0.5 ** np.abs(np.subtract.outer(np.arange(NUMBERS), np.arange(NUMBERS)))
        numbers = random.multivariate_normal(np.zeros(NUMBERS), covariance, rows)
        scores = numbers @ random.normal(0, 0.3, NUMBERS)
        frame = pd.DataFrame(numbers.round(4)).add_prefix("x")
        for name, count in LEVELS.items():
            codes = (count * random.random(rows) ** 2).astype(int)
            scores += random.normal(0, 0.5, count)[codes]
            frame[name] = np.array([f"{name[:5]}{code}" for code in range(count)])[codes]
        frame["label"] = (random.random(rows) < expit(scores)).astype(int)
        frame.to_csv(path.with_suffix(".part"), index=False)
        path.with_suffix(".part").rename(path)
    return path


def peer_command(path, target):
    """Newton-Cholesky is scikit-learn's fastest here. Its loosest tolerance, in decades, is kept for later runs."""
    command = lambda tolerance, judge: [sys.executable, "-c", PEER, path, "newton-cholesky", tolerance, WORK / "table.pickle", judge]
    reaches = lambda tolerance: float(timed_process(command(tolerance, "judge")).output) <= target
    search = lambda: next(filter(reaches, 10.0 ** -np.arange(3, 12)))
    return command(kept_tolerance(f"{path.name} {sklearn.__version__}", search), "")


def run(runs=5):
    header("CSV", "program", "seconds", "peak MB", "time / UGM's", "memory / UGM's")
    for rows in [100_000, 1_000_000]:
        path = table(rows)
        name = f"{path.stat().st_size / 1e6:.0f} MB"
        train = [UGM, "train", path, "--model", MODEL]
        timed_process(train)
        provenance = json.loads(MODEL.read_text())["provenance"]
        ours, peer = median_processes([train, peer_command(path, provenance["value"] - provenance["gapBound"] + GAP)], runs, budget=60)
        for program, timed in [("UGM", ours), (f"pandas {pd.__version__}, scikit-learn {sklearn.__version__}", peer)]:
            row(f"{name}, to a model", program, timed.seconds, timed.megabytes, timed.seconds / ours.seconds, timed.megabytes / ours.megabytes)
    # Each predicts by a model of its own, which the small table gives it.
    commands = {}
    for program, launcher in [("UGM", UGM), ("UGM 0.1.0", released())]:
        model = WORK / f"{program}.json"
        timed_process([launcher, "train", table(100_000), "--model", model])
        commands[program] = [launcher, "predict", model, path, "--output", WORK / "predictions.csv"]
    predictions = median_processes(commands.values(), runs)
    ours = predictions[0]
    for program, timed in zip(commands, predictions):
        row(f"{name}, predict", program, timed.seconds, timed.megabytes, timed.seconds / ours.seconds, timed.megabytes / ours.megabytes)
