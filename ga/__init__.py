"""Compiled genetic algorithms, and the problems that they are tested on."""

from ga.optimize import minimize
from ga.problems import problem

__all__ = ["minimize", "problem"]
