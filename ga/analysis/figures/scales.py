"""A logarithmic axis with a place for exact zeros."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, NullLocator

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def power_of_ten(exponent: int) -> str:
    return f"{10.0**exponent:g}" if -2 <= exponent <= 3 else f"10{str(exponent).translate(_RAISED)}"


def log_axis(axes: Axes, which: str, values: Any, ticks: int = 4) -> Callable[[Any], np.ndarray]:
    """Fit the "x" or "y" axis to the values, and return the function that places them on it.

    Zeros get a tick of their own below a dotted line. With negative values the axis is linear.
    """
    values = np.asarray(values, float).ravel()
    values = values[np.isfinite(values)]
    if (values < 0).any():
        return lambda given: np.where(np.isfinite(given), given, np.nan)
    logs = np.log10(np.clip(values[values > 0], 1e-250, 1e250)) if values.any() else np.zeros(1)
    low, high = float(logs.min()), float(logs.max())
    if math.floor(high) - math.ceil(low) < 1:
        low, high = math.floor(low), max(math.ceil(high), math.floor(low) + 1)
    margin = 0.04 * (high - low)
    located = MaxNLocator(ticks, integer=True).tick_values(math.ceil(low), math.floor(high))
    places = [float(each) for each in located if low - margin <= each <= high + margin]
    names = [power_of_ten(round(each)) for each in places]
    bottom = low - 4 * margin if (values == 0).any() else low
    axes.set(
        **{f"{which}scale": "log", f"{which}lim": (10 ** (bottom - margin), 10 ** (high + margin))}
    )
    if bottom < low:
        places, names = [bottom, *places], ["0", *names]
        (axes.axhline if which == "y" else axes.axvline)(
            10 ** (low - 2 * margin), color="#999999", lw=0.5, ls=":"
        )
    axis = axes.yaxis if which == "y" else axes.xaxis
    axis.set_ticks([10**place for place in places], names)
    axis.set_minor_locator(NullLocator())
    return lambda given: np.where(
        np.equal(given, 0), 10**bottom, np.clip(given, 1e-250, 10 ** (high + margin))
    )
