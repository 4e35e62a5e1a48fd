import numpy as np
import pytest
from scipy import stats

from tests.support.fits import follows, has_shares
from tests.support.parts import mutants_of

U, V = np.random.default_rng(1).random((2, 40_000))


@pytest.mark.parametrize("rate", [0, 0.005, 0.3, 1])
def test_each_gene_mutates_on_its_own_at_the_rate(rate):
    changed = mutants_of("uniform", [0.5] * 3, rate) != 0.5
    ones = np.array([bin(code).count("1") for code in range(8)])
    assert has_shares(changed @ [1, 2, 4], rate**ones * (1 - rate) ** (3 - ones))


def test_uniform_and_gaussian():
    assert follows(mutants_of("uniform", [3.0], 1, box=(2, 6)), stats.uniform(2, 4).cdf)
    assert follows(mutants_of("gaussian", [3.0], 1, box=(2, 6)), stats.norm(3, 0.4).cdf)


@pytest.mark.parametrize("index", [4, 2.5])
def test_mptm_follows_its_formula(index):
    t = 0.25
    moved = np.where(
        t > U,
        t - t * np.abs((t - U) / t) ** index,
        t + (1 - t) * np.abs((U - t) / (1 - t)) ** index,
    )
    assert follows(
        mutants_of({"name": "mptm", "index": index}, [3.0], 1, box=(2, 6)), 2 + 4 * moved
    )


@pytest.mark.parametrize("progress", [0.1, 0.7])
def test_non_uniform_follows_its_formula(progress):
    moved = 3 + np.where(V < 0.5, 3, -1) * (1 - U ** ((1 - progress) ** 4))
    assert follows(mutants_of("non_uniform", [3.0], 1, box=(2, 6), progress=progress), moved)


@pytest.mark.parametrize("gene", [2.0, 6.0])
def test_bounded_mutations_stay_inside_from_the_bounds(gene):
    for name in ("mptm", "non_uniform"):
        assert (np.abs(mutants_of(name, [gene], 1, box=(2, 6)) - 4) <= 2).all()


@pytest.mark.parametrize(("length", "rate", "count"), [(30, 0.1, 3), (100, 0.07, 7), (4, 0.1, 1)])
def test_the_subset_mutation_moves_exactly_so_many_genes(length, rate, count):
    steps = mutants_of("gaussian_subset", [0.0] * length, rate, 4000, box=(-1, 1))
    assert ((steps != 0).sum(axis=1) == count).all()
    assert has_shares(np.nonzero(steps)[1], [1] * length)
    assert follows(steps[steps != 0], stats.norm(0, 0.2).cdf)


def test_one_bit_of_a_variable_flips():
    flipped = mutants_of("flip_one_bit", [0b10110], 1, bits=5).ravel() ^ 0b10110
    assert has_shares(flipped, [word in (1, 2, 4, 8, 16) for word in range(32)])


def test_swap_exchanges_two_positions_in_its_share_of_children():
    genes = [0.1, 0.2, 0.3]
    mutants = mutants_of("swap", genes, 0.1)
    assert (np.sort(mutants) == genes).all()
    assert has_shares((mutants != genes).sum(axis=1), [9, 0, 1])
    words = mutants_of("swap", [0b000, 0b111], 1, bits=3)
    assert (np.bitwise_count(words).sum(axis=1) == 3).all()
    assert has_shares((words[:, 0] > 0).astype(int), [6, 9])
    assert (mutants_of("swap", [0.5], 1) == 0.5).all()


def test_a_real_mutation_acts_on_the_decoded_variable():
    assert follows(mutants_of("gaussian", [2**29], 1, bits=30) / 2**30, stats.norm(0.5, 0.1).cdf)
