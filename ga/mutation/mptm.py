"""The mutation of Mäkinen, Périaux and Toivanen, MPTM. A higher index gives smaller steps."""

from ga.parts import Positive, Random, mutation


@mutation()
def mptm(gene: float, lower: float, upper: float, rng: Random, index: Positive = 4.0) -> float:
    if upper == lower:
        return gene
    place, draw = (gene - lower) / (upper - lower), rng.random()
    if draw < place:
        return gene - (gene - lower) * ((place - draw) / place) ** index
    return gene + (upper - gene) * ((draw - place) / (1 - place)) ** index
