import sys
from pathlib import Path

from ga.analysis.figures.write import write_figures

write_figures(Path(sys.argv[1]).parent)
