"""An algorithm with every choice made."""

from dataclasses import dataclass

from ga.engine.part import Choice


@dataclass(frozen=True)
class Operators:
    """What makes an algorithm a GA."""

    selection: Choice
    mutation: Choice
    repair: Choice
    survival: Choice
    crossovers: tuple[Choice, ...]
    judge: Choice | None  # picks among the broods of several crossovers
    crossover_rate: tuple[float, float]  # each run draws its own from this range
    mutation_rate: float
    offspring: int
    mutants: int
    charge: int  # evaluations that a generation counts for
    bits: int  # a variable; 0 for real genes
    gray: bool

    @property
    def slots(self) -> list[Choice | None]:
        """In the order of the slots in `state`."""
        fixed = [self.selection, self.mutation, self.repair, self.survival, self.judge]
        return [*fixed, *self.crossovers]


@dataclass(frozen=True)
class Algorithm:
    method: Operators | Choice  # a GA, or a baseline
    population: int
    generations: int
    stall: tuple[int, float] = (0, 0.0)  # generations, and mean relative change in each

    @property
    def slots(self) -> list[Choice | None]:
        return self.method.slots if isinstance(self.method, Operators) else [self.method]

    @property
    def bits(self) -> int:
        return self.method.bits if isinstance(self.method, Operators) else 0
