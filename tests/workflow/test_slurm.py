"""On a real one-node cluster. CROSSOVER_LAB_TEST_ALL=1 turns the skip into a failure."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pandas as pd
import pytest

from tests.support.checkout import MERGED, finish, wait_for
from tests.support.tools import need

SCRIPT = Path(__file__).with_name("local-cluster.sh")


@pytest.fixture
def cluster():
    path = f"{os.environ['PATH']}:/usr/sbin"
    tools = all(shutil.which(tool, path=path) for tool in ("slurmctld", "munged", "ip", "unshare"))
    need(tools and os.geteuid() == 0, "the cluster test needs root, slurm-wlm, munge and iproute2")
    if subprocess.run(["unshare", "-n", "-m", "true"]).returncode:
        pytest.skip("the cluster test needs the right to make namespaces")
    with tempfile.TemporaryDirectory() as state:
        Path(state).chmod(0o755)
        subprocess.run(["bash", SCRIPT, "start", state], check=True)
        try:
            yield ["bash", SCRIPT, "run", state]
        finally:
            subprocess.run(["bash", SCRIPT, "stop", state], check=True)


def test_a_cancelled_job_is_retried_with_more_and_the_results_equal_a_local_run(
    cluster, held, gated
):
    held.edit(
        "profiles/slurm/config.yaml", "# slurm_partition: my_partition", "slurm_partition: local"
    )
    waits = ["--slurm-init-seconds-before-status-checks=2", "--seconds-between-status-checks=2"]
    process = held.start(MERGED, "--profile", "profiles/slurm", *waits, through=cluster)
    marker = held.folder / "held"
    job = wait_for(lambda: marker.exists() and marker.read_text(), process)
    kept = held.run_files()
    subprocess.run([*cluster, "scancel", "--signal=KILL", "--full", job], check=True)
    (held.folder / "hold").unlink()
    finish(process)

    assert kept and kept.items() <= held.run_files().items()
    pd.testing.assert_frame_equal(held.numbers(), gated.numbers())
    listing = [*cluster, "squeue", "--states=all", "--noheader", "--sort=i", "--format=%T %P %m %l"]
    first, second = (
        line.split() for line in subprocess.check_output(listing, text=True).splitlines()
    )
    assert first[0] != "COMPLETED" and second[:2] == ["COMPLETED", "local"]
    assert int(second[2][:-1]) > int(first[2][:-1]) and int(second[3][:-3]) > int(first[3][:-3])
