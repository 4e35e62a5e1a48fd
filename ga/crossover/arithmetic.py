"""Arithmetic crossover: two weighted means of the parents, with one random weight."""

from ga.parts import Family, Random, crossover


@crossover(parents=2, children=2)
def arithmetic(parents: Family, children: Family, rng: Random) -> None:
    (mother, father), (first, second) = parents, children
    weight = rng.random()
    for gene in range(len(mother)):
        step = weight * (mother[gene] - father[gene])
        first[gene], second[gene] = father[gene] + step, mother[gene] - step
