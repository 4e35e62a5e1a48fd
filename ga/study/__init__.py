"""From study files to `runs.parquet`: the grid, fingerprints, run files and jobs."""
