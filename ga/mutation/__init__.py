"""Mutation operators, one a file."""
