"""Demographic formulas: pure functions on arrays and frames."""
