"""Figures of what happens during the runs."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import EngFormatter, MaxNLocator

from ga.analysis.figures.scales import log_axis
from ga.analysis.figures.style import (
    PALE,
    WIDTH,
    case_title,
    legend,
    looks,
    operator_colour,
    panels,
    shown,
)
from ga.analysis.measures import quantiles
from ga.analysis.ranks import ranking
from ga.analysis.results import Case, Results, View
from ga.analysis.targets import ecdf

Drawn = Iterator[tuple[str, Figure]]  # with the variant's name, if a view gives several
_CROWD, _HIGHLIGHTED, MOST_PANELS = 12, 6, 40


def pages(results: Results, view: View) -> Iterator[tuple[str, list[Case], list[str]]]:
    """The cases that share a figure, with its variant's name and the algorithms that ran on any."""
    blocks = results.blocks(view)
    for block, cases in blocks.items():
        for start in range(0, len(cases), MOST_PANELS):
            names = [block] * (len(blocks) > 1) + [f"part {start // MOST_PANELS + 1}"] * (
                len(cases) > MOST_PANELS
            )
            page = cases[start : start + MOST_PANELS]
            labels = [
                each
                for each in results.field(view)
                if any((case, each) in results.samples for case in page)
            ]
            if labels:
                yield ", ".join(names), page, labels


def convergence(results: Results, view: View) -> Drawn:
    unit = view.get("axis", "evaluations")
    for variant, cases, labels in pages(results, view):
        named = labels
        if len(labels) > _CROWD:
            best = list(ranking(results, labels, cases).means.index[:_HIGHLIGHTED])
            named = list(dict.fromkeys([each for each in results.own if each in labels] + best))
        style = looks(results, named)
        figure, axes = panels(
            len(cases),
            5 if len(cases) > 12 else 3 if len(cases) != 4 else 2,
            1.3 if len(cases) > 12 else 2.0 if len(cases) > 1 else 3.0,
            0.8,
        )
        for case, panel in zip(cases, axes, strict=True):
            _draw_curves(panel, results, case, results.complete(labels, [case]), style, unit)
        handles = [Line2D([], [], **style[label]) for label in named]
        names = [shown(results, label) for label in named]
        if len(named) < len(labels):
            handles, names = (
                [*handles, Line2D([], [], color=PALE)],
                [*names, f"the other {len(labels) - len(named)}"],
            )
        legend(figure, handles, names)
        figure.supxlabel(unit)
        figure.supylabel(results.error_name)
        yield variant, figure


def _draw_curves(
    panel: Axes, results: Results, case: Case, labels: list[str], style: dict[str, Any], unit: str
) -> None:
    curves = {}
    for label in labels:
        sample = results.samples[case, label]
        errors = sample.as_errors(np.stack(list(sample["trace_best"])))
        curves[label] = (
            np.stack(list(sample[f"trace_{unit}"])).max(axis=0),
            quantiles(errors, (0.25, 0.5, 0.75), axis=0),
        )
    panel.set_title(case_title(results, case), pad=2)
    if not curves:
        return
    place = log_axis(panel, "y", np.concatenate([bands.ravel() for _, bands in curves.values()]), 3)
    ends = [times[-1] for times, _ in curves.values()]
    # Unless the axis is logarithmic, a short run beside a long one, or a crowd, is a smudge.
    if max(ends) > 4 * min(ends) or len(curves) > _CROWD:
        curves = {
            label: (times[times > 0], bands[:, times > 0])
            for label, (times, bands) in curves.items()
        }
        log_axis(panel, "x", np.concatenate([times for times, _ in curves.values()]), 3)
    else:
        panel.xaxis.set_major_locator(MaxNLocator(3))
        panel.xaxis.set_major_formatter(EngFormatter(sep=""))
    for label, (times, (low, median, high)) in curves.items():
        if label in style:
            panel.fill_between(
                times, place(low), place(high), color=style[label]["color"], alpha=0.15, lw=0
            )
            panel.plot(
                times,
                place(median),
                **style[label],
                markevery=[-1] if len(times) else None,
                ms=3,
                lw=1,
                zorder=3,
            )
        else:
            panel.plot(times, place(median), color=PALE, lw=0.5, zorder=1)


def runtime_ecdf(results: Results, view: View) -> Drawn:
    """Over all functions, then over each class."""
    blocks = results.blocks(view)
    for block, cases in blocks.items():
        labels = results.complete(results.field(view), cases)
        cases = [
            case
            for case in cases
            if labels and results.samples[case, labels[0]].optimum is not None
        ]
        groups: dict[str, list[Case]] = {}
        for case in cases:
            groups.setdefault(results.about["functions"][case[0]].get("class", "other"), []).append(
                case
            )
        prefix, height = [block] * (len(blocks) > 1), max(2.6, 0.14 * len(labels) + 0.7)
        if cases:
            figure = Figure(figsize=(WIDTH, height + 0.6), layout="constrained")
            _draw_ecdf(figure.subplots(), results, labels, cases)
            yield ", ".join(prefix), figure
        if len(groups) > 1:
            figure, axes = panels(len(groups), 2, height, 0.1)
            for (name, members), panel in zip(groups.items(), axes, strict=True):
                _draw_ecdf(panel, results, labels, members)
                panel.set_title(f"{name} ({len(members)})")
            yield ", ".join([*prefix, "by class"]), figure


def _draw_ecdf(panel: Axes, results: Results, labels: list[str], cases: list[Case]) -> None:
    """Each curve is named at its end, since no legend can hold two dozen lines apart."""
    samples = {label: [results.samples[case, label] for case in cases] for label in labels}
    spent = [
        (each["trace_evaluations"][0][0], each["evaluations"].max())
        for row in samples.values()
        for each in row
    ]
    budgets = np.geomspace(np.min(spent), np.max(spent) + 1, 100)
    curves = {label: ecdf(row, budgets) for label, row in samples.items()}
    style, top = looks(results, labels), 1.03 * max(0.01, *(curve[-1] for curve in curves.values()))
    log_axis(panel, "x", budgets)
    panel.set(
        xlim=budgets[[0, -1]],
        ylim=(0, top),
        xlabel="evaluations",
        ylabel="share of targets reached",
    )
    panel.grid()
    for place, label in enumerate(sorted(labels, key=lambda label: -curves[label][-1])):
        panel.plot(
            budgets, curves[label], **style[label], markevery=[-1], lw=1, ms=3, clip_on=False
        )
        line = {
            "arrowstyle": "-",
            "color": style[label]["color"],
            "lw": 0.7,
            "relpos": (0, 0.5),
            "shrinkB": 0,
        }
        height = 1 - (place + 0.5) / len(labels)
        panel.annotate(
            shown(results, label), (budgets[-1], curves[label][-1]), (1.1, height), textcoords="axes fraction",
            va="center", size=7, arrowprops=line, annotation_clip=False,
        )  # fmt: skip


def choices(results: Results, view: View) -> Drawn:
    contests = [label for label in results.field(view) if results.algorithms[label]["entrants"]]
    cases = results.cases(view)[:8]
    contests = results.complete(contests, cases)
    if not contests or not cases:
        return
    figure, axes = panels(len(contests) * len(cases), len(cases), 1.25, 0.9, sharey=True)
    entrants: dict[str, str] = {}
    for index, panel in enumerate(axes):
        label, case = contests[index // len(cases)], cases[index % len(cases)]
        names, runs = results.algorithms[label]["entrants"], results.samples[case, label]["choices"]
        length = max(map(len, runs))
        kept = np.array([np.pad(run, (0, length - len(run)), constant_values=-1) for run in runs])
        shares = [
            (kept == place).sum(axis=0) / (kept >= 0).sum(axis=0) for place in range(len(names))
        ]
        entrants |= {name: operator_colour(name) for name in names}
        panel.stackplot(
            np.arange(1, length + 1), shares, colors=[entrants[name] for name in names], lw=0
        )
        panel.set(
            ylim=(0, 1),
            title=case[0] if index < len(cases) else "",
            ylabel="" if index % len(cases) else label,
        )
        panel.margins(x=0)
        panel.xaxis.set_major_locator(MaxNLocator(3, integer=True))
    legend(figure, [Patch(color=colour) for colour in entrants.values()], list(entrants))
    figure.supxlabel("generation")
    figure.supylabel("share of the runs")
    yield "", figure
