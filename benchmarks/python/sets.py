"""The data sets as LIBSVM files, and the one evaluator that judges every solver."""
import functools
import json

import numpy as np
from scipy import sparse
from scipy.special import expit, logsumexp, softmax
from sklearn.datasets import dump_svmlight_file, load_digits, load_svmlight_file
from sklearn.preprocessing import normalize, scale

from common import DATA, GAP, UGM, WORK, kept_tolerance, output

POLY2_LAMBDA = 47.038893434705 / 2999


def read_libsvm(path):
    """With 32-bit indices, which newer readers do not give but their own liblinear needs."""
    features, labels = load_svmlight_file(str(path), zero_based=False)
    features.indices, features.indptr = features.indices.astype(np.int32), features.indptr.astype(np.int32)
    return features, labels


def poly2():
    pixels, labels = load_digits(return_X_y=True)
    u = scale(pixels)
    first, second = np.triu_indices(u.shape[1])
    return scale(np.hstack([u, u[:, first] * u[:, second]])), labels


def news20():
    counts, labels = load_svmlight_file(str(DATA / "news20.bz2"))
    return normalize(counts), labels


def labelled(features, random):
    scores = features @ random.normal(size=features.shape[1])
    return features, np.where(random.random(len(scores)) < expit(3 * scores / scores.std()), 1, -1)


def large_sparse():
    """Like text: 500,000 rows of about 40 real values among 100,000 features of Zipfian frequency."""
    random = np.random.default_rng(1)
    rows, width, length = 500_000, 100_000, 45
    columns = (width ** random.random(rows * length)).astype(np.int32) - 1
    features = sparse.csr_matrix((random.random(rows * length) + 0.2, (np.repeat(np.arange(rows), length), columns)))
    features = normalize(features)
    features.data = features.data.round(5)
    return labelled(features, random)


def large_dense():
    """150,000 rows of 100 Gaussian features, of which neighbours correlate by a half."""
    random = np.random.default_rng(2)
    covariance = 0.5 ** np.abs(np.subtract.outer(np.arange(100), np.arange(100)))
    return labelled(random.multivariate_normal(np.zeros(100), covariance, 150_000).round(4), random)


GENERATED = {"poly2": poly2, "news20": news20, "large-sparse": large_sparse, "large-dense": large_dense}


def write_short(features, labels, path):
    """scikit-learn's writer prints 16 digits, which few real files have."""
    features = sparse.csr_matrix(features)
    with open(path, "w") as out:
        for label, start, end in zip(labels, features.indptr, features.indptr[1:]):
            entries = zip((features.indices[start:end] + 1).tolist(), features.data[start:end].tolist())
            out.write(f"{label} {' '.join(f'{index}:{value:g}' for index, value in entries)}\n")


def file_of(name):
    if name not in GENERATED:
        return DATA / name
    path, draft = WORK / name, WORK / f"{name}.part"
    if not path.exists():
        if name.startswith("large"):
            write_short(*GENERATED[name](), draft)
        else:
            dump_svmlight_file(*GENERATED[name](), str(draft), zero_based=False)
        draft.rename(path)
    return path


class Problem:
    """Mean loss + lambda/2 |W|^2 without intercept. Weights have a row for each score."""

    def __init__(self, name, penalty=None):
        self.name, self.path = name, file_of(name)
        self.csr, self.labels = read_libsvm(self.path)
        self.rows, self.width = self.csr.shape
        self.is_dense = self.csr.nnz > 0.5 * self.rows * self.width
        self.features = self.csr.toarray() if self.is_dense else self.csr
        classes, self.codes = np.unique(self.labels, return_inverse=True)
        self.scores = 1 if len(classes) == 2 else len(classes)
        self.penalty = penalty or (POLY2_LAMBDA if name == "poly2" else 1 / self.rows)
        self.c = 1 / (self.penalty * self.rows)
        self.target = self.certified_minimum() + GAP

    def evaluate(self, flat):
        weights = np.reshape(flat, (self.scores, self.width))
        scores = self.features @ weights.T
        if self.scores == 1:
            losses = np.logaddexp(0, (1 - 2 * self.codes) * scores[:, 0])
            residuals = expit(scores) - self.codes[:, None]
        else:
            losses = logsumexp(scores, axis=1) - scores[np.arange(self.rows), self.codes]
            residuals = softmax(scores, axis=1) - np.eye(self.scores)[self.codes]
        gradient = (self.features.T @ residuals).T / self.rows + self.penalty * weights
        return losses.mean() + self.penalty / 2 * np.sum(weights**2), gradient.ravel()

    def certified_minimum(self):
        """UGM supplies a point, but its value and its certificate are computed here."""
        model = WORK / "reference.json"
        output([UGM, "train", self.path, "--no-intercept", "--lambda", self.penalty, "--tol", "0", "--grad-tol", "1e-10", "--model", model])
        value, gradient = self.evaluate(self.read_model(model))
        assert gradient @ gradient / (2 * self.penalty) < 1e-4 * GAP
        return value

    def read_model(self, path):
        return np.reshape(json.loads(path.read_text())["weights"], (self.width, self.scores)).T

    def is_solved_by(self, weights):
        return self.evaluate(weights)[0] <= self.target

    def loosest(self, peer, fit, first=1e-1):
        """The loosest tolerance, in half decades, at which fit reaches the target; or None."""
        return kept_tolerance(f"{self.name} {peer}", lambda: self.search(fit, first))

    def search(self, fit, first):
        ladder = [first * 10 ** (-step / 2) for step in range(2 * int(np.log10(first) + 12) + 1)]
        excess = functools.cache(lambda rung: (self.evaluate(fit(ladder[rung]))[0] - self.target) / GAP)
        rung, before = 0, None
        while excess(rung) > 0:
            # The same answer at a tight tolerance means that another of the peer's rules stops it.
            if rung == len(ladder) - 1 or (ladder[rung] < 1e-6 and excess(rung) == before):
                return None
            before = excess(rung)
            # A rung gains about a decade of gap, so most rungs can be skipped on the way down.
            rung = min(len(ladder) - 1, rung + max(1, int(0.8 * np.log10(1 + excess(rung)))))
        while rung > 0 and excess(rung - 1) <= 0:
            rung -= 1
        return ladder[rung]
