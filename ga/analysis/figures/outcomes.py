"""Figures of how the runs ended."""

import numpy as np
from matplotlib import cbook
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ga.analysis import audit
from ga.analysis.comparisons import LEVEL, NO_TEST
from ga.analysis.figures.progress import Drawn, pages
from ga.analysis.figures.scales import log_axis
from ga.analysis.figures.style import INK, WIDTH, case_title, legend, looks, panels, shown
from ga.analysis.performance import WEIGHTS, performance_index
from ga.analysis.ranks import ranking
from ga.analysis.results import Results, View

_ROW = 0.16  # inches for one algorithm


def _name_rows(panel: Axes, results: Results, labels: list[str]) -> None:
    panel.set_yticks(range(len(labels)), [shown(results, label) for label in labels])
    panel.set_ylim(len(labels) - 0.4, -0.6)
    panel.tick_params(axis="y", length=0)


def boxes(results: Results, view: View) -> Drawn:
    for variant, cases, labels in pages(results, view):
        style = looks(results, labels)
        figure, axes = panels(
            len(cases), 2 if len(cases) < 9 else 3, _ROW * len(labels) + 0.55, 0.3, sharey=True
        )
        for case, panel in zip(cases, axes, strict=True):
            errors = {
                label: results.samples[case, label].errors()
                for label in results.complete(labels, [case])
            }
            place = log_axis(panel, "x", list(errors.values()))
            for label, runs in errors.items():
                if np.isfinite(runs).any():
                    [box], colour = (
                        cbook.boxplot_stats(runs[np.isfinite(runs)]),
                        style[label]["color"],
                    )
                    box = {
                        key: place(box[key])
                        for key in ("med", "q1", "q3", "whislo", "whishi", "fliers")
                    }
                    row = labels.index(label)
                    panel.hlines(
                        [row] * 2,
                        [box["whislo"], box["q1"]],
                        [box["whishi"], box["q3"]],
                        colour,
                        lw=[0.8, 6],
                    )
                    panel.plot(box["fliers"], [row] * len(box["fliers"]), ".", color=colour, ms=2.5)
                    panel.plot(box["med"], row, "o", ms=3.5, mfc="white", mec=INK, mew=0.7)
            panel.set_title(case_title(results, case))
            panel.grid(axis="x")
            _name_rows(panel, results, labels)
        figure.supxlabel(f"final {results.error_name}")
        yield variant, figure


def ranks(results: Results, view: View) -> Drawn:
    blocks = results.blocks(view)
    labels = results.complete(results.field(view), results.cases(view))
    if not blocks or not labels:
        return
    style = looks(results, labels)
    figure, axes = panels(len(blocks), 3, 0.3 * len(labels) + 0.5, 0.4, sharey=True)
    for (block, cases), panel in zip(blocks.items(), axes, strict=True):
        means = ranking(results, labels, cases, np.mean).means[labels]
        bars = panel.barh(
            range(len(labels)), means, 0.7, color=[style[each]["color"] for each in labels]
        )
        panel.bar_label(bars, fmt="%.2f", padding=2)
        panel.set(title=block, xlim=(0, 1.15 * len(labels)))
        _name_rows(panel, results, labels)
    figure.supxlabel("mean rank (lower is better)")
    yield "", figure


def critical_difference(results: Results, view: View) -> Drawn:
    """An algorithm a row, so that it stays legible with two dozen of them."""
    blocks = results.blocks(view)
    for block, cases in blocks.items():
        ranked = ranking(results, results.field(view), cases)
        means, labels = ranked.means.to_numpy(), list(ranked.means.index)
        if not labels:
            continue
        figure = Figure(figsize=(0.85 * WIDTH, _ROW * len(labels) + 1.1), layout="constrained")
        panel, bars = figure.subplots(1, 2, sharey=True, width_ratios=[4, 1])
        for row, look in enumerate(looks(results, labels).values()):
            panel.plot(means[row], row, color=look["color"], marker=look["marker"], ms=6)
            panel.annotate(
                f"{means[row]:.1f}",
                (means[row], row),
                (6, 0),
                textcoords="offset points",
                va="center",
                size=7,
            )
        _name_rows(panel, results, labels)
        panel.set(
            xlim=(0.5, len(labels) + 0.5 + 0.05 * len(labels)), xlabel="mean rank (lower is better)"
        )
        panel.grid(axis="y")
        bars.set_axis_off()
        if ranked.p is None:
            panel.set_title(f"Friedman's test: {NO_TEST}")
        else:
            width = ranked.critical_difference
            panel.axvspan(means[0], means[0] + width, color="#eef1f6", lw=0, zorder=0)
            panel.set_title(
                f"shaded: the critical difference, {width:.1f}, from the best", loc="left"
            )
            level = ranked.pairwise_p.loc[labels, labels].to_numpy() >= LEVEL
            ends = [int(np.flatnonzero(row).max()) for row in level]
            groups = [(row, end) for row, end in enumerate(ends) if end > max(row, *ends[:row], 0)]
            for place, (first, last) in enumerate(groups):
                bars.plot([place] * 2, [first, last], color=INK, lw=2)
            bars.set(xlim=(-1, max(len(groups), 6)), title="not told apart")
        yield block * (len(blocks) > 1), figure


def cost(results: Results, view: View) -> Drawn:
    blocks = results.blocks(view)
    for block, cases in blocks.items():
        costs = {}
        for label in results.complete(results.field(view), cases):
            samples = [results.samples[case, label] for case in cases]
            each = np.concatenate(
                [1e9 * sample["seconds"] / sample["evaluations"] for sample in samples]
            )
            costs[label] = np.quantile(each, [0.25, 0.5, 0.75])
        if not costs:
            continue
        style, labels = looks(results, costs), sorted(costs, key=lambda label: costs[label][1])
        figure, [panel] = panels(1, 1, _ROW * len(labels) + 0.3)
        for row, label in enumerate(labels):
            low, median, high = costs[label]
            panel.plot(
                [low, median, high],
                [row] * 3,
                color=style[label]["color"],
                marker=style[label]["marker"],
                markevery=[1],
                ms=5,
            )
        _name_rows(panel, results, labels)
        panel.set(xlim=(0, None), xlabel="nanoseconds an offspring")
        panel.grid()
        yield block * (len(blocks) > 1), figure


def performance(results: Results, view: View) -> Drawn:
    cases, term = results.cases(view), view.get("weight", "successes")
    fields = {
        reading: results.complete(results.field(view, reading), cases)
        for reading in results.readings
    }
    fields = {reading: labels for reading, labels in fields.items() if labels and cases}
    if not fields:
        return
    style = looks(results, dict.fromkeys(label for labels in fields.values() for label in labels))
    figure, axes = panels(len(fields), 2, 2.4, sharey=True)
    for (reading, labels), panel in zip(fields.items(), axes, strict=True):
        index = performance_index(results, labels, cases, term)
        for label in labels:
            panel.plot(WEIGHTS, index[label], **style[label], markevery=25)
        panel.set(
            title=reading and f"reading: {reading}", xlabel=f"weight on {term}", ylim=(0, 1.03)
        )
        panel.grid()
    axes[0].set_ylabel("performance index")
    legend(figure, [Line2D([], [], **look) for look in style.values()], list(style))
    yield "", figure


def audit_ratios(results: Results, view: View) -> Drawn:
    blocks, labels = results.blocks(view), results.field(view)
    for block, cases in blocks.items():
        ratios = {label: audit.ratios(results, label, cases) for label in labels}
        steps = [
            step for step in (*audit.BIASES, "axes") if any(each[step] for each in ratios.values())
        ]
        if not steps:
            continue
        bases = list(
            dict.fromkeys(base for each in ratios.values() for step in steps for base in each[step])
        )
        style, marks = (
            looks(results, labels),
            dict(zip(bases, "os^Dv<>p" * len(bases), strict=False)),
        )
        figure, axes = panels(
            len(steps), 4, (0.1 + 0.05 * len(bases)) * len(labels) + 0.5, 0.8, sharey=True
        )
        for step, panel in zip(steps, axes, strict=True):
            ends = [
                end
                for each in ratios.values()
                for ratio in each[step].values()
                for end in ratio.interval or [ratio.estimate]
            ]
            log_axis(panel, "x", [0.1, 10, *ends], 3)
            panel.axvline(1, color=INK, lw=0.5)
            for row, label in enumerate(labels):
                panel.axhspan(
                    row - 0.5, row + 0.5, color="#f3f3f3" if row % 2 else "white", lw=0, zorder=0
                )
                for base, ratio in ratios[label][step].items():
                    height, colour = (
                        row + 0.8 * ((bases.index(base) + 0.5) / len(bases) - 0.5),
                        style[label]["color"],
                    )
                    low, high = ratio.interval or (ratio.estimate, ratio.estimate)
                    panel.plot(
                        [low, ratio.estimate, high], [height] * 3, color=colour, lw=0.7, marker=marks[base],
                        markevery=[1], ms=3.2, mew=0.6, mfc=colour if ratio.worse else "white",
                    )  # fmt: skip
            panel.set_title(f"without {'the ' * (step != 'round numbers')}{step}")
            _name_rows(panel, results, labels)
        legend(
            figure,
            [Line2D([], [], ls="", color=INK, mfc="white", marker=mark) for mark in marks.values()],
            bases,
        )
        figure.supxlabel("error ratio (above 1 is worse)")
        yield block * (len(blocks) > 1), figure
