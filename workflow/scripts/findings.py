from pathlib import Path
from typing import TYPE_CHECKING

from ga.analysis.findings import write_findings

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

folders = [Path(summary).parent for summary in snakemake.input.summaries]
write_findings(folders, Path(snakemake.output.page), Path(snakemake.output.figures))
Path(snakemake.output.stamp).write_text(snakemake.params.digest)
