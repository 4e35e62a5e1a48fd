"""From `runs.parquet` and `study.json` to statistics, verdicts, tables, figures and the report."""
