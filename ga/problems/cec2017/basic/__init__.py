"""The suite's basic functions that are not classic problems too."""
