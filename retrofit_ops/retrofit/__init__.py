"""A module for each retrofit measure: it sizes the measure, then adds it to a structure."""
