"""Uniform mutation: the gene is drawn afresh."""

from ga.parts import Random, mutation


@mutation()
def uniform(lower: float, upper: float, rng: Random) -> float:
    return rng.uniform(lower, upper)
