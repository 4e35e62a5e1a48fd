import sys
from pathlib import Path

from ga.analysis.tables.write import write_tables

write_tables(Path(sys.argv[1]).parent)
