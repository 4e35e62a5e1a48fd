"""The tutorial's own commands, on the package as pip installs it outside the checkout."""

import os
import re
import shutil
import site
import subprocess
import sys

import pandas as pd
import pytest

from tests.support.checkout import ROOT

SOURCES = (
    "ga",
    "workflow",
    "profiles",
    "config",
    "Snakefile",
    "pyproject.toml",
    "README.md",
    ".gitignore",
)


def install(way, folder):
    """Into a new environment that borrows only the libraries of this one. Returns its bin."""
    source = folder / "source"
    source.mkdir(parents=True)
    for name in SOURCES:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder / "env"], check=True)
    [packages] = (folder / "env").glob("lib/*/site-packages")
    (packages / "libraries.pth").write_text("\n".join(site.getsitepackages()))
    pip, offline = (
        [folder / "env/bin/python", "-m", "pip", "-q"],
        ["--no-deps", "--no-index", "--no-build-isolation"],
    )
    if way == "wheel":
        subprocess.run([*pip, "wheel", *offline, "-w", folder, source], check=True)
        [target] = folder.glob("*.whl")
    else:
        git = ["git", "-C", source, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test", "--no-gpg-sign"]):
            subprocess.run([*git, *command], check=True)
        target = f"git+{source.as_uri()}"
    subprocess.run([*pip, "install", "--ignore-installed", *offline, target], check=True)
    shutil.rmtree(source)
    launcher = folder / "env/bin/snakemake"
    launcher.write_text('#!/bin/sh\nexec python -m snakemake "$@"\n')
    launcher.chmod(0o755)
    return launcher.parent


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_tutorial(way, tmp_path):
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    environment["PATH"] = f"{install(way, tmp_path / 'a place')}:{os.environ['PATH']}"
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL)
    # The arena is cut down by three more config keys, and the second way stops at the first tables.
    smaller = "algorithms: [SBX, DE]\nseeds: 6\nfunctions: [F5, sphere]"
    blocks[0] += f"echo '{smaller}' >> config/config.yaml\n"
    script = "".join(blocks if way == "wheel" else blocks[:3])
    home = tmp_path / "a home"
    home.mkdir()
    done = subprocess.run(
        ["bash", "-ec", script], cwd=home, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr

    results = home / "my-lab/results"
    rivals = pd.read_csv(results / "arena/tables/rivals.csv")
    assert {"SBX", "DE"} <= set(rivals[rivals["algorithm"] == "drift"]["rival"])
    page = (results / "report.html").read_text()
    assert page.index("drift takes place") < page.index("Which operator to use")
    if way == "wheel":
        assert "in arena (drift-wide), bias (drift-wide)." in done.stderr
