from pathlib import Path
from typing import TYPE_CHECKING

from ga.analysis.figures.write import write_figures

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

write_figures(Path(snakemake.input.runs).parent)
Path(snakemake.output.stamp).write_text(snakemake.params.digest)
