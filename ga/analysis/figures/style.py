"""One look for every figure: sizes, and a colour and a mark that an operator keeps throughout."""

import math
import zlib
from collections.abc import Iterable, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ga.analysis.results import Case, Results

WIDTH = 7.2  # inches: two columns of a journal
INK, PALE = "#222222", "#c8c8c8"
SETTINGS: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 8,
    "figure.labelsize": 8,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
    "legend.fontsize": 7.5,
    "legend.frameon": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "grid.color": "#e6e6e6",
    "grid.linewidth": 0.5,
    "axes.axisbelow": True,
    "lines.linewidth": 1.2,
    "lines.markersize": 4,
    "text.parse_math": False,  # a $ in a name is a $
    "pdf.fonttype": 42,
}

# Paul Tol's muted scheme, which colour-blind readers can tell apart. Nine colours are its limit, so
# each further nine operators get another mark. The operators of one paper all differ in colour.
COLOURS = (
    "#332288",
    "#cc6677",
    "#117733",
    "#44aa99",
    "#882255",
    "#ddbb44",
    "#66aadd",
    "#999933",
    "#aa4499",
)
_MARKS = "os^D"
_OPERATORS = (
    "laplace", "wright_heuristic", "collective", "one_point", "two_point", "multi_point", "uniform",
    "forward_backward", "same_opposite",
    "combined", "arithmetic", "sbx", "linear_bga", "blx", "ratio_heuristic", "undx", "pcx", "simplex",
    "ga_plus", "de", "pso", "aco", "random_search", "bat", "alo", "kh", "mbo",
    "clone", "mfo", "", "", "", "", "laplace_printed",
)  # fmt: skip
_DASHES = ("-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.2, 1, 1.2)))


def _place(operator: str) -> int:
    return _OPERATORS.index(operator) if operator in _OPERATORS else zlib.crc32(operator.encode())


def operator_colour(operator: str) -> str:
    return COLOURS[_place(operator) % len(COLOURS)]


def looks(results: Results, labels: Iterable[str]) -> dict[str, dict[str, Any]]:
    """Line properties by label. Lines of one colour differ in dash; a user's are black."""
    found: dict[str, dict[str, Any]] = {}
    for label in labels:
        about = results.algorithms[label]
        colour = "#000000" if about["own"] else operator_colour(about["operator"])
        twins = sum(look["color"] == colour for look in found.values())
        mark = (
            "*" if about["own"] else _MARKS[_place(about["operator"]) // len(COLOURS) % len(_MARKS)]
        )
        found[label] = {"color": colour, "linestyle": _DASHES[twins % len(_DASHES)], "marker": mark}
    return found


def shown(results: Results, label: str) -> str:
    """The label, with the encoding where a field mixes two and the label does not say."""
    encodings = [about["encoding"] for about in results.algorithms.values() if not about["reading"]]
    silent = results.algorithms[label]["encoding"] == "binary" and "binary" not in label
    return f"{label} (binary)" if silent and "real" in encodings else label


def case_title(results: Results, case: Case) -> str:
    function = results.about["functions"][case[0]]
    title = (
        case[0]
        if "cec2017" in function["problem"] or function["problem"] in case[0]
        else f"{case[0]} {function['problem'].replace('_', ' ')}"
    )
    return f"{title}, D = {case[1]}" if "dimension" in function else title


def panels(
    count: int, across: int, height: float, extra: float = 0.6, **shared: Any
) -> tuple[Figure, list[Axes]]:
    """A figure with `count` panels, each `height` inches high, and `extra` for labels."""
    down = math.ceil(count / across)
    across = math.ceil(count / down)
    width = WIDTH if across > 1 else 0.75 * WIDTH
    figure = Figure(figsize=(width, down * height + extra), layout="constrained")
    axes = list(figure.subplots(down, across, squeeze=False, **shared).flat)
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def legend(figure: Figure, handles: Sequence[Any], names: Sequence[str]) -> None:
    """Above the panels, where it covers nothing."""
    fitting = int(figure.get_figwidth() / (0.6 + 0.06 * max(map(len, names), default=1))) or 1
    across = math.ceil(len(names) / math.ceil(len(names) / fitting))
    drawn = figure.legend(
        handles, ["x"] * len(names), loc="outside upper center", ncols=across, handlelength=3
    )
    for text, name in zip(drawn.get_texts(), names, strict=True):
        text.set_text(name)  # matplotlib would drop a name that begins with _
