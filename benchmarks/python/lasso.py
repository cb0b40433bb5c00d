"""Lasso problems as arrays, and the one evaluator that judges every path."""
import csv
import subprocess

import numpy as np
from scipy import sparse
from scipy.special import expit, logsumexp, softmax, xlogy

from common import DATA, GAP, WORK, java
from sets import file_of, read_libsvm

# The loss, the label, the exposure and the columns left out.
TABLES = {
    "colon.csv": ("logistic", "y", None, []),
    "riboflavin.csv": ("squared", "y", None, []),
    "SingaporeAuto.csv": ("poisson", "Clm_Count", "Exp_weights", ["LNWEIGHT"]),
}


def encoded(cells):
    """Numbers are standardized, and text has a column for each level."""
    try:
        numbers = np.array(cells, dtype=float)
    except ValueError:
        return [np.array([cell == level for cell in cells], dtype=float) for level in sorted(set(cells))]
    return [(numbers - numbers.mean()) / numbers.std()] if numbers.std() > 0 else []


def table(name):
    loss, label, exposure, ignored = TABLES[name]
    with open(DATA / name, newline="") as file:
        columns = {cells[0]: cells[1:] for cells in zip(*csv.reader(file))}
    labels = np.array(columns.pop(label))
    offsets = np.log(np.array(columns.pop(exposure), dtype=float)) if exposure else None
    features = [column for key, cells in columns.items() if key not in ignored for column in encoded(cells)]
    return loss, np.column_stack(features), labels, offsets


def generated():
    """100 MB: 25,000 rows of 500 Gaussian features, of which neighbours correlate by a half and a tenth matter."""
    random = np.random.default_rng(3)
    features = random.normal(size=(25_000, 500))
    for j in range(1, 500):
        features[:, j] = 0.5 * features[:, j - 1] + np.sqrt(0.75) * features[:, j]
    scores = features @ (random.normal(size=500) * (random.random(500) < 0.1))
    return "logistic", features, random.random(len(scores)) < expit(3 * scores / scores.std()), None


def load(name):
    if name in TABLES:
        return table(name)
    if name == "generated":
        return generated()
    features, labels = read_libsvm(file_of(name))
    return "logistic" if len(set(labels)) == 2 else "softmax", features, labels, None


class Lasso:
    """Mean loss + lambda |W|_1. A model has a column for each score, and the intercepts as its first row."""

    def __init__(self, name, intercept=True):
        self.name, self.intercept = name, intercept
        self.loss, self.features, labels, self.offsets = load(name)
        self.rows, self.width = self.features.shape
        if self.loss in ("logistic", "softmax"):
            labels = np.unique(labels, return_inverse=True)[1]
        self.labels = labels.astype(float)
        self.targets = np.eye(labels.max() + 1)[labels] if self.loss == "softmax" else self.labels[:, None]
        self.scores = self.targets.shape[1]
        null = np.vstack([self.null_intercepts(), np.zeros((self.width, self.scores))])
        self.null_value, residuals = self.mean_loss(null)
        self.greatest = float(np.abs(self.features.T @ residuals).max() / self.rows)
        self.file = WORK / f"{name}.arrays"
        self.write()

    def null_intercepts(self):
        means = self.targets.mean(axis=0) * self.intercept
        if not self.intercept or self.loss == "squared":
            return means
        if self.loss == "poisson":
            return np.log(means / np.exp(self.offsets).mean())
        return np.log(means / (1 - means) if self.loss == "logistic" else means)

    def write(self):
        """Counts and compressed rows as 32-bit integers; then the values, labels and offsets as doubles."""
        rows = sparse.csr_matrix(self.features)
        offsets = [] if self.offsets is None else self.offsets
        with open(self.file, "wb") as out:
            np.concatenate([[self.rows, self.width, len(offsets)], rows.indptr, rows.indices]).astype("<i4").tofile(out)
            np.concatenate([rows.data, self.labels, offsets]).astype("<f8").tofile(out)

    def mean_loss(self, model):
        """With the residuals."""
        scores = self.features @ model[1:] + model[0] + (0 if self.offsets is None else self.offsets[:, None])
        y = self.targets
        if self.loss == "squared":
            return np.mean((scores - y) ** 2) / 2, scores - y
        if self.loss == "poisson":
            return np.mean(np.exp(scores) - y * scores + xlogy(y, y) - y), np.exp(scores) - y
        if self.loss == "logistic":
            return np.mean(np.logaddexp(0, scores) - y * scores), expit(scores) - y
        return np.mean(logsumexp(scores, axis=1) - np.sum(y * scores, axis=1)), softmax(scores, axis=1) - y

    def value(self, model, penalty):
        return self.mean_loss(model)[0] + penalty * np.abs(model[1:]).sum()

    def lower_bound(self, model, penalty):
        """The dual's value at the scaled residuals, which sum to zero if the intercepts are at their best."""
        residuals = self.mean_loss(model)[1]
        assert not self.intercept or np.abs(residuals.mean(axis=0)).max() < 1e-12
        r = residuals * min(1, penalty * self.rows / np.abs(self.features.T @ residuals).max())
        y = self.targets
        if self.loss == "squared":
            return -np.mean(r * (r / 2 + y))
        if self.loss == "poisson":
            return -np.mean(xlogy(r + y, r + y) - r - xlogy(y, y) - r * self.offsets[:, None])
        entropy = xlogy(r + y, r + y) + (xlogy(1 - y - r, 1 - y - r) if self.loss == "logistic" else 0)
        return -entropy.sum() / self.rows

    def fit(self, lambdas, gap, timed):
        """UGM's seconds and models, to a gap relative to the null model."""
        request, answer = WORK / "lambdas", WORK / "models"
        np.asarray(lambdas, dtype="<f8").tofile(request)
        # As in a JVM that has run for a while, the heap's pages have all been touched.
        heap = ["-Xms4g", "-Xmn1g", "-XX:+AlwaysPreTouch"]
        arguments = [self.file, sparse.issparse(self.features), self.loss, self.intercept, gap * self.null_value, timed, request, answer]
        done = subprocess.run(java("PathRace", *arguments, options=heap), capture_output=True, text=True)
        assert done.returncode == 0, done.stderr[-3000:]
        return float(done.stdout), self.read_models(answer)

    def read_models(self, path):
        return np.fromfile(path, dtype="<f8").reshape(-1, self.scores, self.width + 1).transpose(0, 2, 1)

    def minima(self, lambdas):
        """UGM supplies the points, but their values and certificates are computed here."""
        models = self.fit(lambdas, GAP / 100, False)[1]
        values = np.array([self.value(*point) for point in zip(models, lambdas)])
        bounds = np.array([self.lower_bound(*point) for point in zip(models, lambdas)])
        assert np.abs(values - bounds).max() < GAP / 50 * self.null_value
        return values

    def excess(self, models, lambdas, minima):
        """The worst point's distance from its minimum, in multiples of what is allowed."""
        if len(models) < len(lambdas):
            return np.inf
        return max(self.value(*point) - least for *point, least in zip(models, lambdas, minima)) / (GAP * self.null_value)
