"""Figures: one style, and a file for each family of plots."""
