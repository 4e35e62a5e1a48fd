import shutil
import signal
from pathlib import Path

from snakemake.logging import logger

from ga.engine.run import INTERRUPTED
from ga.study import console, stamps, warm
from ga.study.config import load_config
from ga.study.locations import RESULTS, SLUG, pin_package
from ga.study.lock import lock_results
from ga.study.project import EVERY_STUDY, STUDY_STEPS, Project
from ga.study.vetting import vet


# A cluster's profile raises this; see the rule `pack`.
scattergather:
    packs=0,


wildcard_constraints:
    study=SLUG,
    algorithm=SLUG,
    function=SLUG,


pin_package()
writes = workflow.is_main_process and not workflow.output_settings.dryrun

with console.refusing():
    given = workflow.config_settings
    project = Project(
        load_config(config, given.configfiles, given.config_args or ()),
        tidy=writes,
        pack_count=len(scatter.packs("{scatteritem}")),
    )
    if workflow.is_main_process:
        vet(cell for grid in project.grids.values() for cell in grid.cells)
        if writes:
            lock_results()
        console.say(console.status(project))

if not workflow.output_settings.verbose:
    logger.addFilter(console.Brevity())


def when_outdated(step):
    """An input that makes Snakemake redo the step if, by content, it is out of date."""

    def trigger(wildcards):
        study = wildcards.get("study", EVERY_STUDY)
        outdated = workflow.is_main_process and project.is_outdated(step, study)
        return [stamps.trigger(step, study)] if outdated else []

    return trigger


def discard_from(step, study):
    """Remove what a step and those after it made, so that a failure leaves nothing stale."""
    steps = [*STUDY_STEPS, "report"]
    for later in steps[steps.index(step) :] if step in steps else ():
        for path in map(Path, expand(getattr(rules, later).output, study=[study])):
            shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)


def interrupt(number, frame):
    INTERRUPTED.set()
    raise KeyboardInterrupt


onstart:
    signal.signal(signal.SIGINT, interrupt)
    if workflow.local_exec:
        # The rate limiter starts one more endless timer for each job, which wastes a core.
        workflow.scheduler.job_rate_limiter = None
    due = [(job.rule.name, job.wildcards.get("study")) for job in workflow.dag.needrun_jobs()]
    for step, study in due:
        discard_from(step, study)
    merged = [study for step, study in due if step == "merge"]
    missing = [batch for study in merged for batch in project.plans[study].missing]
    if kernels := warm.uncompiled(batch.cell for batch in missing):
        console.say(f"Compiling {len(kernels)} kernels, once for this kind of processor.")
        warm.warm(kernels, workflow.resource_settings.cores or 2)


onsuccess:
    report = RESULTS / "report.html"
    console.say(f"Done. Open {report}" if report.exists() else f"Done. See {RESULTS}/")


onerror:
    console.say("Finished runs are kept. The same command goes on from them.")
