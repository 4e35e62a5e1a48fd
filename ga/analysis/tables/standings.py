"""Tables that rank a field of algorithms, one for each dimension."""

from collections.abc import Iterator

import numpy as np

from ga.analysis import measures
from ga.analysis.comparisons import LEVEL, NO_TEST, compare, holm
from ga.analysis.ranks import Ranking, ranking
from ga.analysis.results import Case, Results, View
from ga.analysis.tables.model import Entry, Table, embolden, fixed, listed, number, plain
from ga.analysis.targets import expected_running_time

_TARGETS = (1e3, 1e2, 1e1, 1e0, 1e-2, 1e-8)


def rankings(results: Results, view: View) -> Iterator[tuple[str, list[Case], Ranking]]:
    """For each dimension: its name if there are several, its cases, and their ranking."""
    blocks = results.blocks(view)
    for block, cases in blocks.items():
        ranked = ranking(results, results.field(view), cases)
        if len(ranked.means):
            yield block * (len(blocks) > 1), cases, ranked


def kind(results: Results, label: str) -> str:
    about = results.algorithms[label]
    return about["encoding"] + ", yardstick" * about["yardstick"] + ", yours" * about["own"]


def ranking_table(results: Results, view: View) -> Iterator[Table]:
    for variant, cases, ranked in rankings(results, view):
        leader, places, rows = ranked.means.index[0], ranked.means.rank(method="min"), []
        level = [each for each in places.index if ranked.pairwise_p.loc[leader, each] >= LEVEL]
        for label, mean in ranked.means.items():
            samples = [results.samples[case, label] for case in cases]
            rank = fixed(mean)
            rank.mark = "†" * bool(ranked.p is not None and label in level and places[label] > 1)
            solved = 100 * np.mean([each.succeeded.mean() for each in samples])
            firsts = int((ranked.scores[label] == ranked.scores.min(axis=1)).sum())
            cost = np.median([1e9 * each["seconds"] / each["evaluations"] for each in samples])
            numbers = [rank, number(firsts), fixed(float(solved), 1), fixed(cost, 0)]
            rows.append(
                [number(int(places[label])), Entry(label), Entry(kind(results, label)), *numbers]
            )
        embolden([row[3] for row in rows], list(ranked.means))
        columns = plain(
            "place",
            "algorithm",
            "encoding",
            "mean rank",
            "best on",
            "runs solved in %",
            "ns an offspring",
        )
        note = f"Friedman's test: {NO_TEST}."
        if ranked.p is not None:
            note = (
                f"Friedman's test: p = {number(ranked.p, 2).text}. † is not significantly behind the "
                f"first by Nemenyi's test, whose critical difference is {ranked.critical_difference:.2f}."
            )
        contenders = [each for each in level if not results.algorithms[each]["yardstick"]]
        finding = _ranking_finding(results, ranked, len(cases))
        yield Table(columns, rows, note, variant, finding, {"contenders": contenders})


def _ranking_finding(results: Results, ranked: Ranking, functions: int) -> str:
    means = ranked.means
    if len(means) == 1:
        return f"{means.index[0]} ran alone: {NO_TEST}."
    if means.nunique() == 1:
        return f"All {len(means)} algorithms have the same mean rank."
    first = [f"{label} ({mean:.1f})" for label, mean in means.iloc[:3].items()]
    text = f"Of {len(means)} algorithms on {functions} function{'s' * (functions > 1)}, the best mean ranks are those of {listed(first)}."
    if ranked.p is None:
        return f"{text} Whether the order is more than chance: {NO_TEST}."
    level = int((ranked.pairwise_p.loc[means.index[0]] >= LEVEL).sum()) - 1
    text += f" Nemenyi's test cannot tell the first from {level} of the other {len(means) - 1}."
    for label in means.index:
        if results.algorithms[label]["operator"] == "clone":
            behind = sum(
                mean > means[label] and not results.algorithms[each]["yardstick"]
                for each, mean in means.items()
            )
            text += f" Crossovers that rank below the same GA with none: {behind}."
    return text


def classes(results: Results, view: View) -> Iterator[Table]:
    for variant, cases, overall in rankings(results, view):
        groups, labels = dict[str, list[Case]](), list(overall.means.index)
        for case in cases:
            groups.setdefault(results.about["functions"][case[0]].get("class", "other"), []).append(
                case
            )
        rows, columns, tests = [[Entry(label)] for label in labels], plain("algorithm"), []
        for name, members in groups.items():
            ranked = ranking(results, labels, members)
            entries = [fixed(ranked.means[label]) for label in labels]
            best = embolden(entries, [entry.value for entry in entries])
            for place, (row, entry) in enumerate(zip(rows, entries, strict=True)):
                level = ranked.pairwise_p.loc[labels[best[0]], labels[place]] >= LEVEL
                entry.mark = "†" * bool(ranked.p is not None and level and place not in best)
                row.append(entry)
            columns += plain(f"{name} ({len(members)})")
            tests.append(
                f"{name}, {NO_TEST if ranked.p is None else f'p = {number(ranked.p, 2).text}'}"
            )
        note = f"† is not significantly behind the best by Nemenyi's test. Friedman's test: {'; '.join(tests)}."
        yield Table(columns, rows, note, variant)


def errors(results: Results, view: View) -> Iterator[Table]:
    rows = []
    for case in results.cases(view):
        labels = results.complete(results.field(view), [case])
        if not labels:
            continue
        runs = np.array([results.samples[case, label].errors() for label in labels])
        low, median, high = measures.quantiles(runs, (0.25, 0.5, 0.75))
        medians = list(map(number, median))
        best = embolden(medians, list(median)) or [0]
        others = [place for place in range(len(labels)) if place not in best]
        if others:
            tests = compare(runs[[best[0]] * len(others)], runs[others])
            for place, test in zip(others, holm(tests, runs.shape[1]), strict=True):
                medians[place].mark = "*" * (test.outcome == 1)
        for place, label in enumerate(labels):
            spread = measures.size(results.samples[case, label], "sd")
            numbers = map(number, (low[place], high[place], runs[place].mean(), spread))
            names = [
                Entry(case[0]),
                number(case[1]),
                Entry(label),
                Entry(results.algorithms[label]["encoding"]),
            ]
            rows.append([*names, medians[place], *numbers])
    columns = plain(
        "function",
        "D",
        "algorithm",
        "encoding",
        "median",
        "lower quartile",
        "upper quartile",
        "mean",
        "sd",
    )
    yield Table(
        columns,
        rows,
        f"Of the {results.error_name}. A function's best median is bold; * is significantly worse "
        "than it by the rank-sum test at 5%, with Holm's correction over the algorithms.",
    )


def running_time(results: Results, view: View) -> Iterator[Table]:
    places = [
        int(np.argmin(np.abs(np.log(np.array(results.about["error_targets"]) / each))))
        for each in _TARGETS
    ]
    rows = []
    for case in results.cases(view):
        labels = results.complete(results.field(view), [case])
        samples = {label: results.samples[case, label] for label in labels}
        group = [
            [Entry(case[0]), number(case[1]), Entry(label)]
            + [number(expected_running_time(sample, place)) for place in places]
            for label, sample in samples.items()
            if sample.optimum is not None
        ]
        for place in range(3, 3 + len(places)):
            embolden([row[place] for row in group], [row[place].value for row in group])
        rows += group
    columns = plain("function", "D", "algorithm") + [
        ("to an error of", f"{each:g}") for each in _TARGETS
    ]
    note = "The evaluations of all runs, divided by the runs that reached the error; ∞ if none did."
    yield Table(columns, rows, f"{note} A function's least is bold.")
