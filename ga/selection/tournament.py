"""Tournament selection, with replacement."""

from ga.parts import Array, Count, Random, selection


@selection
def tournament(costs: Array, chosen: Array, rng: Random, size: Count = 2) -> None:
    for pick in range(len(chosen)):
        winner = rng.integers(len(costs))
        for _ in range(size - 1):
            rival = rng.integers(len(costs))
            # Arithmetic and not a branch, which would be mispredicted every second time.
            winner += (rival - winner) * (costs[rival] < costs[winner])
        chosen[pick] = winner
