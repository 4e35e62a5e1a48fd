"""The GA that is timed, the clock, and the tables."""

import statistics
import time

SIZE, CROSSOVER_RATE, MUTATION_RATE = 300, 0.9, 0.02
SETTINGS = {
    "population": SIZE,
    "crossover": "one_point",
    "crossover_rate": CROSSOVER_RATE,
    "selection": "tournament",
    "mutation": "uniform",
    "mutation_rate": MUTATION_RATE,
    "survival": "truncate",
}
CASES = [(name, dimension) for name in ("rastrigin", "cec2017_f5") for dimension in (10, 30, 100)]


def timed(action, *arguments, **keywords):
    started = time.perf_counter()
    result = action(*arguments, **keywords)
    return time.perf_counter() - started, result


def seconds(action, *arguments, repeats=15, **keywords):
    """The median of several calls, after one that compiles."""
    action(*arguments, **keywords)
    return statistics.median(timed(action, *arguments, **keywords)[0] for _ in range(repeats))


def header(*names):
    row(*names)
    row(*["---"] * len(names))


def row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)
