"""Nanoseconds a point on batches of 100, ours and minionpy's; and a child of `collective`."""

import minionpy
import numpy as np

import ga
from ga.engine.kernels import kernel_of
from ga.engine.state import CROSSOVER
from tests.benchmarks.timing import header, row, seconds
from tests.support.parts import ready

DIMENSIONS, NUMBERS = (30, 100), [1, *range(3, 31)]


def evaluation(number, dimension):
    points = np.random.default_rng(1).uniform(-100, 100, (100, dimension))
    ours = seconds(ga.problem(f"cec2017_f{number}", dimension), points, repeats=101)
    return 1e7 * ours, 1e7 * seconds(minionpy.CEC2017Functions(number, dimension), points.tolist())


def collective(dimension):
    run, chosen = ready(dimension, crossover="collective", population=100)
    return 1e7 * seconds(kernel_of(chosen.slots[CROSSOVER].part), run, CROSSOVER, repeats=101)


def show(name, pairs):
    row(name, *(cell for a, b in pairs for cell in (f"{a:,.0f}", f"{b:,.0f}", f"{b / a:.1f}×")))


def main():
    header(
        "", *(f"{name} at D = {d}" for d in DIMENSIONS for name in ("ours", "minionpy", "ratio"))
    )
    times = []
    for number in NUMBERS:
        times.append([evaluation(number, dimension) for dimension in DIMENSIONS])
        show(f"F{number}", times[-1])
    show("mean of 29", np.mean(times, axis=0))
    row("collective", *(cell for d in DIMENSIONS for cell in (f"{collective(d):,.0f}", "", "")))
