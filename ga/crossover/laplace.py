"""Laplace crossover, LX (Deep and Thakur, 2007), with a true Laplace variate for each gene."""

from ga.parts import Family, Positive, Random, crossover


@crossover(parents=2, children=2)
def laplace(
    parents: Family, children: Family, rng: Random, scale: Positive = 0.2, location: float = 0.0
) -> None:
    (mother, father), (first, second) = parents, children
    for gene in range(len(mother)):
        step = rng.laplace(location, scale) * abs(mother[gene] - father[gene])
        first[gene], second[gene] = mother[gene] + step, father[gene] + step
