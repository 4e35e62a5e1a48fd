"""`docs/findings.md`: the report's conclusions, short enough to keep in the repository."""

from pathlib import Path

from ga.analysis.chapters import advice, load_chapter
from ga.analysis.pages import compact, render
from ga.analysis.tables.formats import as_markdown, markdown_text
from ga.analysis.verdicts import VERDICTS

_PICTURED = ("critical_difference", "published")


def write_findings(folders: list[Path], path: Path, figures: Path) -> None:
    chapters = list(map(load_chapter, folders))
    figures.mkdir(exist_ok=True)

    def copied(source: Path) -> str:
        target = figures / f"{source.parents[1].name}-{source.name}"
        target.write_bytes(compact(source)[0])
        return target.relative_to(path.parent).as_posix()

    page = render(
        "findings.md",
        {"copied": copied, "table": as_markdown, "text": markdown_text},
        chapters=chapters,
        advice=advice(chapters),
        verdicts=VERDICTS,
        pictured=_PICTURED,
        documented=[file.stem for file in path.parent.glob("papers/*.md")],
    )
    path.write_text(page, "utf-8")
