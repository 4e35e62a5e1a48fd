from pathlib import Path
from typing import TYPE_CHECKING

from ga.analysis.tables.write import write_tables

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

write_tables(Path(snakemake.input.runs).parent)
Path(snakemake.output.stamp).write_text(snakemake.params.digest)
