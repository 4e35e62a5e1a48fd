"""Crossover operators, one a file."""
