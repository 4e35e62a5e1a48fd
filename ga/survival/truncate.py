"""Merge and truncate: the best of parents and children together. Parents win ties."""

from ga.engine.ordering import keep_best
from ga.parts import Array, survival


@survival
def truncate(costs: Array, keep: Array, size: int, scratch: Array) -> None:
    keep_best(costs, size, keep, scratch)
