"""`results/report.html`: one page with everything in it."""

import base64
import io
import json
import platform
from datetime import UTC, datetime
from importlib import metadata
from itertools import groupby
from pathlib import Path
from typing import Any

import jinja2
from PIL import Image

from ga.analysis.chapters import advice, load_chapter
from ga.analysis.tables.formats import numeric_columns
from ga.analysis.tables.model import Table
from ga.analysis.verdicts import VERDICTS

_LIBRARIES = (
    "crossover-lab",
    "numba",
    "llvmlite",
    "numpy",
    "scipy",
    "pandas",
    "matplotlib",
    "snakemake",
)


def _versions() -> dict[str, str]:
    versions = {"Python": platform.python_version()}
    for name in _LIBRARIES:
        versions[name] = next(
            (each.version for each in metadata.distributions(name=name)), "not installed"
        )
    return versions


def _embedded(path: Path) -> dict[str, Any]:
    """With a palette of 256 colours a plot looks the same and takes a third of the room."""
    image, packed = Image.open(path).convert("RGB"), io.BytesIO()
    image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(packed, "PNG")
    address = "data:image/png;base64," + base64.b64encode(packed.getvalue()).decode()
    return {"address": address, "width": image.width * 3 // 4, "height": image.height * 3 // 4}


def _spans(table: Table) -> list[tuple[str, int]]:
    spans = [(name, len(list(each))) for name, each in groupby(name for name, _ in table.columns)]
    return spans if any(name for name, _ in spans) else []


def write_report(folders: list[Path], config: dict[str, Any], path: Path) -> None:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("ga.analysis"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"embedded": _embedded, "spans": _spans, "numeric": numeric_columns}
    environment.filters["thousands"] = "{:,.0f}".format
    chapters = list(map(load_chapter, folders))
    page = environment.get_template("report.html").render(
        chapters=chapters,
        advice=advice(chapters),
        verdicts=VERDICTS,
        versions=_versions(),
        config=json.dumps(config, ensure_ascii=False) if config else "the defaults",
        processors=sorted({name for each in chapters for name in each.summary["processors"]}),
        now=datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC"),
    )
    path.write_text(page, "utf-8")
