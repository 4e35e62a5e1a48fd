"""Tables in the shapes that papers print, one for each reading that changes them."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ga.analysis import measures
from ga.analysis.comparisons import TESTS, Comparison, compare, tally_text
from ga.analysis.results import Case, Results, View
from ga.analysis.tables.model import Entry, Table, embolden, fixed, number, plain

_ON_ERRORS = ("mean", "median", "mean_error", "median_error", "relative_error_percent")


def _fields(results: Results, view: View) -> Iterator[tuple[str, list[str], list[list[str]]]]:
    """For each reading that matters: its name, or none for the default; algorithms; pairs."""
    default = results.field(view, results.readings[0])
    for index, reading in enumerate(results.readings):
        labels = results.field(view, reading)
        pairs = [[results.label(name, reading) for name in pair] for pair in results.about["pairs"]]
        if labels and (index == 0 or set(labels) - set(default)):
            yield (
                reading * (index > 0),
                labels,
                [pair for pair in pairs if set(pair) <= set(labels)],
            )


def _test_note(results: Results) -> str:
    return f"by the {TESTS[results.about.get('test', 'rank_sum')]} at 5%"


def _paired(
    results: Results, pair: list[str], case: Case, generations: int | None
) -> Comparison | None:
    samples = [results.samples.get((case, label)) for label in pair]
    errors = [
        each.errors(generations)[None] for each in samples if each and each.reaches(generations)
    ]
    test = results.about.get("test", "rank_sum")
    return compare(errors[0], errors[1], test)[0] if len(errors) == 2 else None


def _entries(
    results: Results,
    case: Case,
    labels: list[str],
    statistic: str,
    generations: int | None,
    starred: bool,
) -> list[Entry]:
    found = [results.samples.get((case, label)) for label in labels]
    samples = [each if each and each.reaches(generations) else None for each in found]
    digits = (
        6 if statistic in measures.VALUES and any(each and each.optimum for each in samples) else 3
    )
    entries = [
        number(measures.printed(s, statistic, generations) if s else None, digits) for s in samples
    ]
    scores = [measures.size(each, statistic, generations) if each else None for each in samples]
    present = [each.errors(generations) for each in samples if each]
    best = embolden(entries, scores) if statistic != "sd" and len(present) > 1 else []
    if starred and statistic in _ON_ERRORS and len(best) == 1 and (leader := samples[best[0]]):
        tests = compare(np.tile(leader.errors(generations), (len(present), 1)), np.array(present))
        entries[best[0]].mark = "*" * (sum(each.outcome == 1 for each in tests) == len(present) - 1)
    return entries


def statistics(results: Results, view: View) -> Iterator[Table]:
    names, moments = view.get("statistics", ["mean_error"]), view.get("generations", [None])
    for variant, labels, pairs in _fields(results, view):
        pairs = pairs if set(names) & set(_ON_ERRORS) else []
        rows, tests = [], []
        for case, generations in product(results.cases(view), moments):
            entries = [
                entry
                for name in names
                for entry in _entries(results, case, labels, name, generations, not pairs)
            ]
            if any(entry.value is not None for entry in entries):
                tests.append([_paired(results, pair, case, generations) for pair in pairs])
                place = [
                    Entry(case[0]),
                    number(case[1]),
                    *[number(generations)] * ("generations" in view),
                ]
                rows.append(place + entries + [Entry(t.mark if t else "–") for t in tests[-1]])
        columns = plain("function", "D", *["generations"] * ("generations" in view))
        columns += [(measures.NAMES.get(name, name), label) for name in names for label in labels]
        columns += [(f"{first} against", second) for first, second in pairs]
        note = "The best of a row is bold." if len(labels) > 1 else ""
        if pairs:
            note += f" +, ≈ and − are a win, a tie and a loss {_test_note(results)}."
        elif len(labels) > 1 and set(names) & set(_ON_ERRORS):
            note += " * marks one that beats each of the others by the rank-sum test at 5%."
        if pairs and len(rows) > 1 and len(moments) == 1:
            totals = [
                Entry(tally_text(list(filter(None, each)))) for each in zip(*tests, strict=True)
            ]
            rows.append(
                [Entry("+ / ≈ / −"), *[Entry("")] * (len(columns) - len(pairs) - 1), *totals]
            )
        yield Table(columns, rows, note, variant)


def wins(results: Results, view: View) -> Iterator[Table]:
    for variant, _, pairs in _fields(results, view):
        rows = [
            [Entry(block)]
            + [
                Entry(
                    tally_text([t for case in cases if (t := _paired(results, pair, case, None))])
                )
                for pair in pairs
            ]
            for block, cases in results.blocks(view).items()
            if pairs
        ]
        columns = plain("dimension") + [(f"{first} against", second) for first, second in pairs]
        yield Table(columns, rows, f"Wins / ties / losses {_test_note(results)}.", variant)


def stuck(results: Results, view: View) -> Iterator[Table]:
    cases = results.cases(view)
    for variant, labels, _ in _fields(results, view):
        rows = []
        for label in results.complete(labels, cases) if cases else ():
            samples = [results.samples[case, label] for case in cases]
            where = [
                case[0] for case, each in zip(cases, samples, strict=True) if measures.stuck(each)
            ]
            failed = 1 - np.mean([each.succeeded.mean() for each in samples])
            shares = fixed(100 * len(where) / len(cases), 0), fixed(100 * float(failed), 0)
            rows.append([Entry(label), *shares, Entry(", ".join(where))])
        for place in (1, 2):
            embolden([row[place] for row in rows], [row[place].value for row in rows])
        columns = plain("algorithm", "functions in %", "runs in %", "stuck on")
        note = (
            "An operator is stuck on a function if at least half of its runs end without success."
        )
        yield Table(columns, rows, note, variant)
