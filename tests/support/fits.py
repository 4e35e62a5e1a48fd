"""Goodness of fit. The samples are seeded, so a test that passes once always does."""

import numpy as np
from scipy import stats


def follows(sample, cdf):
    return stats.kstest(np.ravel(sample), cdf).pvalue > 1e-4


def has_shares(draws, weights):
    weights = np.asarray(weights, float)
    counts, possible = np.bincount(draws, minlength=len(weights)), weights > 0
    if counts[~possible].any() or possible.sum() == 1:
        return not counts[~possible].any()
    expected = weights[possible] / weights.sum() * counts.sum()
    return stats.chisquare(counts[possible], expected).pvalue > 1e-4
