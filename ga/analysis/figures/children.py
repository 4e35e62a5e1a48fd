"""Figures of where a crossover puts its children."""

import numpy as np
import pandas as pd
from matplotlib.colors import to_rgba_array
from matplotlib.lines import Line2D

from ga.analysis.figures.progress import Drawn
from ga.analysis.figures.style import COLOURS, INK, legend, looks, panels, shown
from ga.analysis.results import Results

_REACH = 5.0


def spread(results: Results, samples: pd.DataFrame) -> Drawn:
    figure, [panel] = panels(1, 1, 2.2)
    edges, handles, names = np.linspace(-_REACH, _REACH, 161), [], []
    for place, (label, family) in enumerate(samples.groupby("label", sort=False)):
        genes = family.loc[family["role"] == "child", ["x", "y"]].to_numpy()
        parents = family.loc[family["role"] == "parent", "x"].to_numpy()
        if samples["label"].nunique() > 1:  # to compare shapes, each child less its own parent
            genes, parents = genes - np.resize(parents, len(genes))[:, None], np.zeros(1)
        density = np.histogram(genes, edges)[0] / genes.size / np.diff(edges)
        dash = ("-", "--", ":")[place % 3]
        handles += panel.plot(
            (edges[1:] + edges[:-1]) / 2, density, color=COLOURS[place % len(COLOURS)], ls=dash
        )
        names.append(str(label))
        panel.plot(parents, 0 * parents, "X", color=INK, ms=6, clip_on=False, zorder=3)
    measured = "child less parent, in units of the parents' distance" if len(names) > 1 else "gene"
    panel.set(xlim=(-_REACH, _REACH), ylim=(0, None), xlabel=measured, ylabel="density of children")
    legend(figure, [*handles, Line2D([], [], ls="", marker="X", color=INK)], [*names, "parent"])
    yield "", figure


def gallery(results: Results, samples: pd.DataFrame) -> Drawn:
    families = dict(list(samples.groupby("label", sort=False)))
    style = looks(results, map(str, families))
    figure, axes = panels(
        len(families), 5, 1.5 if len(families) > 3 else 2.6, 0.4, sharex=True, sharey=True
    )
    for (label, family), panel in zip(families.items(), axes, strict=True):
        parents, children = family[family["role"] == "parent"], family[family["role"] == "child"]
        points = children[["x", "y"]].round(2).value_counts()
        common = points.to_numpy() / len(children)
        x, y = np.array(points.index.tolist()).T
        colour = to_rgba_array(style[str(label)]["color"], np.where(common > 0.01, 0.8, 0.4))
        panel.scatter(
            x,
            y,
            3 + 150 * np.sqrt(common) * (common > 0.01),
            colour,
            lw=0,
        )
        panel.plot(parents["x"], parents["y"], "X", mfc="white", mec=INK, mew=0.7, ms=5)
        limits = (-_REACH, _REACH)
        panel.set(
            title=shown(results, str(label)),
            xlim=limits,
            ylim=limits,
            aspect=1,
            xticks=[-4, 0, 4],
            yticks=[-4, 0, 4],
        )
    figure.supxlabel("first gene")
    figure.supylabel("second gene")
    yield "", figure
