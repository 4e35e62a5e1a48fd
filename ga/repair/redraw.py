"""Draw the gene afresh, uniformly."""

from ga.parts import Random, repair


@repair
def redraw(lower: float, upper: float, rng: Random) -> float:
    return rng.uniform(lower, upper)
