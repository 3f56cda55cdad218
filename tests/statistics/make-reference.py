"""The values that the statistics are tested against: python make-reference.py > reference.json, then deno fmt.

Needs SciPy, and statsmodels for Holm's adjustment.
"""

import itertools
import json

import numpy as np
import scipy
import statsmodels
from scipy import stats
from statsmodels.stats.multitest import multipletests

random = np.random.default_rng(1)
EVERY_PERMUTATION = stats.PermutationMethod(n_resamples=np.inf)


def distinct(size, shift):
    return np.round(random.normal(shift, 1, size), 6)


def tied(size, shift):
    return np.round(random.normal(shift, 2, size))


def signed_rank(differences, method):
    p = stats.wilcoxon(differences, method=method).pvalue
    positive = stats.wilcoxon(differences, alternative="greater", method="asymptotic").statistic
    return {"differences": differences.tolist(), "statistic": positive, "p": p}


def rank_sum(first, second, method):
    result = stats.mannwhitneyu(first, second, method=method)
    return {"first": first.tolist(), "second": second.tolist(), "statistic": result.statistic, "p": result.pvalue}


def friedman(rows):
    blocks = len(rows)
    result = stats.friedmanchisquare(*rows.T)
    means = stats.rankdata(rows, axis=1).mean(axis=0)
    # The variance of a difference in mean rank, by enumerating the pairs of ranks that each row could give two columns.
    squares = [np.mean([(a - b) ** 2 for a, b in itertools.permutations(row, 2)]) for row in stats.rankdata(rows, axis=1)]
    error = np.sqrt(sum(squares)) / blocks
    pairs = [2 * stats.norm.sf(abs(a - b) / error) for a, b in itertools.combinations(means, 2)]
    return {
        "rows": rows.tolist(),
        "meanRanks": means.tolist(),
        "statistic": result.statistic,
        "p": result.pvalue,
        "adjusted": holm(pairs)["adjusted"],
    }


def holm(values):
    return {"values": list(values), "adjusted": multipletests(values, method="holm")[1].tolist()}


def bootstrap(values, level):
    interval = stats.bootstrap(
        (values,), np.mean, n_resamples=400_000, confidence_level=level, method="percentile", rng=random
    ).confidence_interval
    return {"values": values.tolist(), "level": level, "mean": values.mean(), "low": interval.low, "high": interval.high}


reference = {
    "versions": {"scipy": scipy.__version__, "statsmodels": statsmodels.__version__},
    "signedRank": [signed_rank(distinct(size, 0.4), "exact") for size in (1, 2, 5, 10, 20, 50)]
    + [signed_rank(tied(size, 1), EVERY_PERMUTATION) for size in (4, 7, 10, 13, 15)]
    + [signed_rank(distinct(size, shift), "asymptotic") for size, shift in ((51, 0.1), (120, 2))]
    + [signed_rank(tied(size, 0.5), "asymptotic") for size in (80, 200)],
    "rankSum": [rank_sum(distinct(a, 0.7), distinct(b, 0), "exact") for a, b in ((1, 1), (3, 5), (20, 20), (35, 25))]
    + [rank_sum(tied(a, 1.5), tied(b, 0), EVERY_PERMUTATION) for a, b in ((2, 3), (7, 4), (4, 9), (8, 8))]
    + [rank_sum(distinct(a, shift), distinct(31, 0), "asymptotic") for a, shift in ((30, 0.2), (90, -3))]
    + [rank_sum(tied(a, 1), tied(b, 0), "asymptotic") for a, b in ((40, 40), (100, 15))],
    "friedman": [friedman(distinct(shape, np.arange(shape[1]) * 0.4)) for shape in ((2, 3), (6, 4), (40, 7))]
    + [friedman(tied(shape, np.arange(shape[1]) * 0.5)) for shape in ((5, 3), (20, 6))],
    "holm": [holm(values) for values in ([0.2], [0.01, 0.01, 0.5], [0, 1, 0.4, 0.03], random.random(12) ** 4)],
    "chiSquared": [
        {"value": value, "degrees": degrees, "tail": stats.chi2.sf(value, degrees)}
        for degrees in (1, 2, 5, 30, 400)
        for value in (1e-6, 0.5, 3, 4, 7, 33, 403, 900)
    ],
    "bootstrap": [bootstrap(distinct(20, 1), 0.95), bootstrap(np.round(random.exponential(1, 40), 6), 0.8)],
}
print(json.dumps(reference))
