"""Our figures against the published ones."""

from typing import Any

import numpy as np
from matplotlib.lines import Line2D

from ga.analysis import measures
from ga.analysis.figures.progress import Drawn
from ga.analysis.figures.scales import log_axis
from ga.analysis.figures.style import INK, legend, panels

_LOOKS: dict[str, dict[str, Any]] = {
    "not comparable": {"color": "#aaaaaa", "marker": "x"},
    "differs": {"color": "#cc3311", "marker": "v"},
    "close": {"color": "#ddaa33", "marker": "s"},
    "consistent": {"color": "#004488", "marker": "o"},
}
_TITLES = measures.NAMES | {"mean": "mean error", "best": "least error", "median": "median error"}


def against_published(rows: list[dict[str, Any]]) -> Drawn:
    groups: dict[str, list[dict[str, Any]]] = {}
    for row in rows:
        sizes = row["published_size"], row["our_size"]
        if row["statistic"] not in ("seconds", "successes") and all(
            each is not None and 0 <= each < np.inf for each in sizes
        ):
            groups.setdefault(row["statistic"], []).append(row)
    if not groups:
        return
    figure, axes = panels(len(groups), 3, (3.6, 3.2, 2.4)[min(len(groups), 3) - 1])
    for (statistic, members), panel in zip(groups.items(), axes, strict=True):
        theirs, ours = (
            np.array([row[key] for row in members]) for key in ("published_size", "our_size")
        )
        both = np.concatenate([theirs, ours])
        across, up = log_axis(panel, "x", both), log_axis(panel, "y", both)
        line = np.array([both[both > 0].min() / 2, both.max() * 2]) if both.any() else np.ones(2)
        panel.fill_between(line, line / 2, line * 2, color="#e4e9f1", lw=0)
        panel.plot(line, line, color=INK, lw=0.5)
        for verdict, look in _LOOKS.items():
            chosen = [row["verdict"] == verdict for row in members]
            panel.plot(
                across(theirs[chosen]), up(ours[chosen]), ls="", ms=3.2, mew=0.7, alpha=0.8, **look
            )
        panel.set(
            title=_TITLES.get(statistic, statistic), xlabel="published", ylabel="ours", box_aspect=1
        )
    names = list(reversed(_LOOKS))
    legend(figure, [Line2D([], [], ls="", **_LOOKS[name]) for name in names], names)
    yield "", figure
