"""Searches that run analyses to decide what to try next."""
