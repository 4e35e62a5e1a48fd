from hypothesis import given
from hypothesis import strategies as st

from tests.support.parts import survivors

COSTS = st.lists(st.integers(0, 9), min_size=3, max_size=25)


def best(costs, count, start=0):
    return [start + index for index in sorted(range(len(costs)), key=costs.__getitem__)[:count]]


@given(COSTS, COSTS)
def test_truncation_keeps_the_best_of_all(parents, children):
    assert survivors("truncate", parents, children) == sorted(
        best(parents + children, len(parents))
    )


@given(COSTS, COSTS, st.integers(0, 2))
def test_generational_survival_keeps_elites_and_the_best_children(parents, children, elites):
    size = len(parents)
    staying = max(elites, size - len(children))
    expected = best(parents, staying) + best(children, size - staying, size)
    assert survivors({"name": "generational", "elites": elites}, parents, children) == sorted(
        expected
    )


def test_the_old_best_replaces_the_new_best_only_if_it_is_better():
    assert survivors("replace_best", [5, 1, 9], [7, 8, 3]) == [1, 3, 4]
    assert survivors("replace_best", [5, 3, 9], [7, 8, 3]) == [3, 4, 5]
