"""The lasso, warm, from arrays in memory: whole paths against glmnet, and single fits against LIBLINEAR."""
import functools
import warnings

import numpy as np
import sklearn
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from common import GAP, ROOT, WORK, header, kept_tolerance, output, row
from lasso import Lasso
from warm import median_seconds

PATH_SETS = ["a9a", "basehock", "dna.scale", "colon.csv", "riboflavin.csv", "SingaporeAuto.csv", "generated"]
FIT_SETS = ["a9a", "basehock", "colon.csv", "generated", "large-sparse"]
FAMILIES = {"logistic": "binomial", "softmax": "multinomial", "squared": "gaussian", "poisson": "poisson"}


def search(excess, ladder):
    at = functools.cache(lambda rung: excess(ladder[rung]))
    rung = 0
    while at(rung) > 1:
        if rung == len(ladder) - 1:
            return None
        # A rung gains at most about a decade, so most rungs can be skipped on the way down.
        rung = min(len(ladder) - 1, rung + max(1, int(np.log10(min(at(rung), 1e4)))))
    while rung > 0 and at(rung - 1) <= 1:
        rung -= 1
    return ladder[rung]


def loosest(key, excess, first, last):
    """The loosest tolerance, in half decades, whose excess is at most 1; or None."""
    return kept_tolerance(key, lambda: search(excess, [10 ** (-step / 2) for step in range(2 * first, 2 * last + 1)]))


def glmnet(problem, lambdas, layout, thresh, timed):
    request, answer = WORK / "lambdas", WORK / "models"
    lambdas.astype("<f8").tofile(request)
    arguments = [problem.file, layout, FAMILIES[problem.loss], thresh, timed, request, answer]
    seconds = output(["Rscript", ROOT / "benchmarks/r/glmnet.R", *arguments])
    return float(seconds), problem.read_models(answer)


def best_glmnet(problem, lambdas, minima):
    """The seconds, layout and threshold of glmnet's fastest way to the target."""
    layouts = ["dense"] * (problem.rows * problem.width < 2e7) + ["sparse"] * sparse.issparse(problem.features)
    times = []
    for layout in layouts:

        def excess(thresh):
            return problem.excess(glmnet(problem, lambdas, layout, thresh, False)[1], lambdas, minima)

        if thresh := loosest(f"{problem.name} glmnet {layout}", excess, 7, 16):
            times.append((glmnet(problem, lambdas, layout, thresh, True)[0], layout, thresh))
    return min(times)


def timed_ugm(problem, lambdas, minima):
    seconds, models = problem.fit(lambdas, GAP, True)
    assert problem.excess(models, lambdas, minima) <= 1, f"UGM missed the target on {problem.name}"
    return seconds, np.count_nonzero(models[-1][1:])


def run():
    header("ms", "non-zeros at the end", "UGM", "glmnet", "its layout", "its thresh", "glmnet / UGM")
    ratios = []
    for name in PATH_SETS:
        problem = Lasso(name)
        lambdas = problem.greatest * np.geomspace(1, 1e-2 if problem.rows < problem.width else 1e-3, 100)
        minima = problem.minima(lambdas)
        theirs, layout, thresh = best_glmnet(problem, lambdas, minima)
        ours, non_zeros = timed_ugm(problem, lambdas, minima)
        ratios.append(theirs / ours)
        row(name, non_zeros, 1e3 * ours, 1e3 * theirs, layout, f"{thresh:.0e}", ratios[-1])
    print(f"\nThe median ratio is {np.median(ratios):.2f}.")


def liblinear(problem, penalty, tolerance):
    """scikit-learn's copy of LIBLINEAR's -s 6, which needs no file, with the original's limit of 100 Newton steps."""
    model = LogisticRegression(penalty="l1", l1_ratio=1, solver="liblinear", C=1 / (penalty * problem.rows), fit_intercept=False, tol=tolerance, max_iter=100, random_state=1)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return [np.append(0, model.fit(problem.features, problem.labels).coef_)[:, None]]


def single_fits():
    header("ms", "lambda_max / lambda", "non-zeros", "UGM", "LIBLINEAR -s 6", "its tolerance", "LIBLINEAR / UGM")
    for name in FIT_SETS:
        problem = Lasso(name, intercept=False)
        for divisor in (30, 1000):
            lambdas = [problem.greatest / divisor]
            minima = problem.minima(lambdas)
            ours, non_zeros = timed_ugm(problem, lambdas, minima)
            tolerance = loosest(f"{name} {divisor} sklearn {sklearn.__version__} -s 6", lambda tolerance: problem.excess(liblinear(problem, *lambdas, tolerance), lambdas, minima), 3, 7)
            if tolerance:
                theirs = median_seconds(lambda: liblinear(problem, *lambdas, tolerance))
                row(name, divisor, non_zeros, 1e3 * ours, 1e3 * theirs, f"{tolerance:.0e}", theirs / ours)
            else:
                row(name, divisor, non_zeros, 1e3 * ours, "missed", "", "")
