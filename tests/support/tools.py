"""Tests that need a program which is not a Python package."""

import os

import pytest


def need(present, reason):
    """Skip without it; but fail if CROSSOVER_LAB_TEST_ALL is set, as it is in CI."""
    if not present:
        (pytest.fail if os.environ.get("CROSSOVER_LAB_TEST_ALL") else pytest.skip)(reason)
