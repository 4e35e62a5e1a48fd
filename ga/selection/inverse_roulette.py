"""Roulette with weights 1 / cost."""

from ga.parts import Array, Random, selection
from ga.selection._wheel import inverse_weights, spin


@selection
def inverse_roulette(costs: Array, chosen: Array, rng: Random, scratch: Array) -> None:
    weights = scratch[: len(costs)]
    inverse_weights(costs, weights)
    spin(weights, chosen, rng)
