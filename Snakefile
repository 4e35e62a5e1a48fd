# `snakemake --cores all` runs the studies that config/config.yaml chooses.
# The rules come with the `ga` package, so this file is the same in every study folder.
from ga.study.locations import WORKFLOW


include: WORKFLOW / "rules" / "setup.smk"  # checks the config and the study files
include: WORKFLOW / "rules" / "runs.smk"  # the grid -> run files -> runs.parquet
include: WORKFLOW / "rules" / "analysis.smk"  # tables, figures and the report


rule all:
    default_target: True
    input:
        rules.report.output,
        STUDY_OUTPUTS,
    localrule: True
