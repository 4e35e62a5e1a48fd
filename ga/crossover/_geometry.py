"""Lines and the space across them, for UNDX and PCX. An axis may be zero."""

import math

from ga.parts import Genes, Random


def dot(a: Genes, b: Genes) -> float:
    total = 0.0
    for gene in range(len(a)):
        total += a[gene] * b[gene]
    return total


def distance_from_line(point: Genes, through: Genes, axis: Genes) -> float:
    along, length = 0.0, dot(axis, axis)
    for gene in range(len(point)):
        along += (point[gene] - through[gene]) * axis[gene]
    along = along / length if length > 0 else 0.0
    squared = 0.0
    for gene in range(len(point)):
        squared += (point[gene] - through[gene] - along * axis[gene]) ** 2
    return math.sqrt(squared)


def draw_step(step: Genes, axis: Genes, along: float, across: float, rng: Random) -> None:
    """Fill `step` with normals: deviation `along` in units of the axis, and `across` beside it."""
    for gene in range(len(step)):
        step[gene] = rng.normal(0.0, across)
    length = dot(axis, axis)
    share = rng.normal(0.0, along) - (dot(step, axis) / length if length > 0 else 0.0)
    for gene in range(len(step)):
        step[gene] += share * axis[gene]
