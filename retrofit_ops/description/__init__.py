"""Reads and validates the input. Past this package, every number is in kN, m, t, s and rad."""
