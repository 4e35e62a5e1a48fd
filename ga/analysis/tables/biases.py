"""The bias audit's tables."""

from collections.abc import Iterator

from scipy import stats

from ga.analysis import audit
from ga.analysis.comparisons import NO_TEST
from ga.analysis.results import Results, View
from ga.analysis.tables.model import Entry, Table, listed, number, plain

_NOTE = (
    "Geometric means over the functions. * marks a step where the 99% interval lies above 2 on at "
    "least half of them. Only the first three steps raise a flag: using the axes is no bias."
)


def flags(results: Results, view: View) -> Iterator[Table]:
    for variant, cases in results.variants(view):
        rows, flagged, tested = [], {}, []
        for label in results.field(view):
            ratios = audit.ratios(results, label, cases)
            depends = {step: audit.depends(ratios[step]) for step in audit.STEPS}
            entries = []
            for step, by_function in ratios.items():
                estimates = [ratio.estimate for ratio in by_function.values()]
                entries.append(number(float(stats.gmean(estimates)) if estimates else None, 2))
                entries[-1].mark = "*" * bool(depends[step])
            if biases := [step for step in audit.BIASES if depends[step]]:
                flagged[label] = biases
            tested += [label] if any(depends[step] is not None for step in audit.BIASES) else []
            flag = Entry(
                ", ".join(biases) or ("none" if label in tested else NO_TEST), bold=bool(biases)
            )
            rows.append(
                [Entry(label), Entry(results.algorithms[label]["encoding"]), flag, *entries]
            )
        columns = plain("algorithm", "encoding", "flags") + [
            ("error ratio without", step) for step in audit.STEPS
        ]
        finding = _finding(flagged, tested, results.own)
        yield Table(
            columns,
            rows,
            _NOTE,
            variant,
            finding,
            {"flagged": list(flagged), "audited": tested},
        )


def _finding(flagged: dict[str, list[str]], tested: list[str], own: list[str]) -> str:
    if not tested:
        return f"The audit has too few runs or variants: {NO_TEST}."
    sentences = [f"The audit flags {len(flagged)} of {len(tested)} algorithms."]
    sentences += [
        f"{label} is not flagged." for label in own if label in tested and label not in flagged
    ]
    for step, where in zip(
        audit.BIASES, ("at round numbers", "at the centre", "on the diagonal"), strict=True
    ):
        if labels := [label for label in flagged if step in flagged[label]]:
            sentences.append(f"Helped by an optimum {where}: {listed(labels)}.")
    return " ".join(sentences)


def ratios(results: Results, view: View) -> Iterator[Table]:
    rows = []
    for cases in results.blocks(view).values():
        for label in results.field(view):
            for step, by_function in audit.ratios(results, label, cases).items():
                for function, ratio in by_function.items():
                    estimate = number(ratio.estimate)
                    estimate.mark = "*" * ratio.worse
                    ends = map(number, ratio.interval) if ratio.interval else [Entry(NO_TEST)] * 2
                    rows.append(
                        [
                            Entry(label),
                            Entry(step),
                            Entry(function),
                            number(cases[0][1]),
                            estimate,
                            *ends,
                        ]
                    )
    columns = [
        *plain("algorithm", "without", "function", "D", "ratio"),
        ("99% interval", "from"),
        ("99% interval", "to"),
    ]
    yield Table(columns, rows, "Hodges-Lehmann estimates. * marks an interval wholly above 2.")
