"""Collective crossover (Kiraz et al.): each gene comes from a pool of the whole population.

The pool holds N copies of the best, N - 1 of the next and so on, and is drawn without replacement.
Such draws are exchangeable, so the paper's random order of genes changes nothing.
"""

from ga.parts import Array, Family, Random, crossover


# The one selected parent matters only when crossover is skipped.
@crossover(parents=1, children=1)
def collective(
    children: Family, population: Array, ranking: Array, rng: Random, scratch: Array
) -> None:
    child, size = children[0], len(population)
    pool, drawn = size * (size + 1) // 2, scratch[:size]
    for start in range(0, len(child), pool):  # a tiny pool runs out, and is filled again
        for place in range(size):
            drawn[place] = 0
        gene, stop = start, min(start + pool, len(child))
        while gene < stop:
            # The triangle of (place, copy) and its mirror image tile a size × (size + 1) rectangle.
            row, column = rng.integers(size), rng.integers(size + 1)
            mirrored = column >= size - row
            place = size - 1 - row if mirrored else row
            copy = size - column if mirrored else column
            if copy >= drawn[place]:  # that copy is still in the pool
                drawn[place] += 1
                child[gene] = population[ranking[place], gene]
                gene += 1
