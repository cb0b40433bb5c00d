"""Holds a squared-hinge model and its certificate against scikit-learn. Takes DATA and MODEL."""

import json
import sys

import numpy as np
from sklearn.datasets import load_svmlight_file
from sklearn.svm import LinearSVC

rows, labels = load_svmlight_file(sys.argv[1])
signs = np.where(labels == labels.max(), 1.0, -1.0)
with open(sys.argv[2], encoding="utf-8") as file:
    model = json.load(file)
facts = model["provenance"]


def objective(weights):
    return np.mean(np.maximum(0, 1 - signs * (rows @ weights)) ** 2) + facts["lambda"] / 2 * weights @ weights


peer = LinearSVC(C=1 / (facts["lambda"] * len(signs)), dual=False, fit_intercept=False, tol=1e-12, max_iter=10_000)
gap = objective(np.array(model["weights"])) - objective(peer.fit(rows, signs).coef_[0])
print(f"gap {gap:.3g}, certified to {facts['gapBound']:.3g}, on {facts['backend']}")
sys.exit(not -1e-9 < gap <= facts["gapBound"] <= 1e-8)
