"""The mutation of Mäkinen, Périaux and Toivanen, MPTM. A higher index gives smaller steps."""

from ga.mutation._power import power
from ga.parts import Positive, Random, mutation


@mutation()
def mptm(gene: float, lower: float, upper: float, rng: Random, index: Positive = 4.0) -> float:
    if upper == lower:
        return gene
    place, draw = (gene - lower) / (upper - lower), rng.random()
    bound, room = (lower, place) if draw < place else (upper, 1 - place)
    return gene + (bound - gene) * power(abs(draw - place) / room, index)
