"""The compiled operators against the formulas that define them."""

from collections import Counter
from itertools import permutations, product

import numpy as np
import pytest
from scipy import stats

from tests.support.fits import follows, has_shares
from tests.support.parts import children_of

PARENTS = np.array([[1.0, -2.0], [3.0, 2.0]])
GAP = PARENTS[1] - PARENTS[0]
U = np.random.default_rng(1).random(40_000)


def test_laplace_draws_one_variate_a_gene_for_both_children():
    children = children_of({"name": "laplace", "scale": 0.35, "location": 0.1}, PARENTS)
    beta = (children[::2] - PARENTS[0]) / GAP
    np.testing.assert_allclose((children[1::2] - PARENTS[1]) / GAP, beta, atol=1e-14)
    assert follows(beta, stats.laplace(0.1, 0.35).cdf)
    assert abs(np.corrcoef(beta.T)[0, 1]) < 0.04


def test_printed_laplace_follows_equation_3():
    beta = (children_of("laplace_printed", PARENTS)[::2] - PARENTS[0]) / GAP
    assert follows(beta, np.where(U <= 0.5, -0.2 * np.log(U), 0.2 * np.log(U)))


def test_the_heuristic_has_one_uniform_for_all_genes():
    children = children_of("wright_heuristic", PARENTS)
    reach = (PARENTS[0] - children[1::2]) / GAP
    assert (children[::2] == PARENTS[0]).all() and np.allclose(reach[:, 0], reach[:, 1])
    assert follows(reach[:, 0], stats.uniform().cdf)


def test_sbx_follows_its_spread_factor():
    children = children_of("sbx", PARENTS)
    assert follows(
        (children[1::2] - children[::2]) / GAP, np.where(U <= 0.5, 2 * U, 0.5 / (1 - U)) ** (1 / 3)
    )


def test_blends_are_uniform():
    assert follows((children_of("blx", PARENTS) - PARENTS[0]) / GAP, stats.uniform(-0.5, 2).cdf)
    assert follows((children_of("arithmetic", PARENTS)[::2, 0] - 1) / 2, stats.uniform().cdf)


def test_linear_bga_follows_its_sum_of_powers():
    steps = (children_of("linear_bga", PARENTS)[:, 0] - 1) / (100 * GAP[0] / np.hypot(*GAP))
    alphas = (np.round(np.abs(steps) * 2**15).astype(int)[:, None] >> np.arange(16)) & 1
    assert all(has_shares(alpha, [15, 1]) for alpha in alphas.T)
    assert has_shares((steps[steps != 0] > 0).astype(int), [9, 1])


def test_three_parent_operators():
    parents = np.array([[0.0, 0, 0, 0], [2, 0, 0, 0], [5, 3, 0, 0]])
    undx = children_of("undx", parents)[::2]
    assert follows(undx[:, 0], stats.norm(1, 0.5 * 2).cdf)
    assert follows(undx[:, 1:], stats.norm(0, 0.35 / 2 * 3).cdf)
    pcx = children_of("pcx", [[4.0, 0, 0], [-2, 3, 0], [-2, -3, 0]])
    assert follows(pcx[:, 0], stats.norm(4, 0.1 * 4).cdf) and follows(
        pcx[:, 1:], stats.norm(0, 0.3).cdf
    )
    weights = (children_of("simplex", np.eye(3)) - 1 / 3) / 2 + 1 / 3
    assert all(follows(weight, stats.beta(1, 2).cdf) for weight in weights.T)


@pytest.mark.parametrize(
    ("name", "patterns"),
    [("one_point", 5), ("two_point", 10), ("multi_point", 10), ("uniform", 64)],
)
def test_every_set_of_cuts_is_as_likely(name, patterns):
    found = np.unique(children_of(name, [[0] * 6, [1] * 6])[::2], axis=0, return_inverse=True)[1]
    assert has_shares(found.ravel(), [1] * patterns)


@pytest.mark.parametrize(("size", "genes"), [(2, 3), (3, 3), (4, 2), (3, 5)])
def test_collective_equals_drawing_from_a_literal_pool(size, genes):
    pool = [place for place in range(size) for _ in range(size - place)]
    literal, outcomes = Counter(permutations(pool, genes)), list(product(range(size), repeat=genes))
    children = children_of("collective", [[place] * genes for place in range(size)], 60_000)
    codes = children.astype(int) @ size ** np.arange(genes)[::-1]
    assert has_shares(codes, [literal[outcome] for outcome in outcomes])


def test_collective_at_the_papers_size_draws_without_replacement():
    children = children_of("collective", [[place] * 100 for place in range(100)], 20_000)
    assert has_shares(children.astype(int).ravel(), np.arange(100, 0, -1))
    assert (children == 99).sum(axis=1).max() == 1
