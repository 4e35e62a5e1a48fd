from pathlib import Path
from typing import TYPE_CHECKING

from ga.analysis.report import write_report

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folders = [Path(summary).parent for summary in snakemake.input.summaries]
write_report(folders, snakemake.params.config, Path(snakemake.output.page))
Path(snakemake.output.stamp).write_text(snakemake.params.digest)
