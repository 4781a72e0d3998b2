"""Accelerograms and the hazards they are scaled to."""
