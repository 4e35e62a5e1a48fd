"""Same-opposite crossover, SOX (Hussain et al., 2018).

From a position in the first half to one in the second, one child gets 1 where the parents agree and
the other where they differ. A real gene counts as true unless it is zero.
"""

from ga.crossover._exchange import exchange
from ga.parts import Family, Random, crossover


@crossover(parents=2, children=2, encodings=("real", "binary"))
def same_opposite(parents: Family, children: Family, rng: Random) -> None:
    (mother, father), (same, opposite) = parents, children
    length = len(mother)
    first, last = rng.integers(0, (length + 1) // 2), rng.integers(length // 2, length)
    exchange(parents, children, 0, 0)
    for position in range(first, last + 1):
        agree = (mother[position] != 0) == (father[position] != 0)
        same[position], opposite[position] = agree, not agree
