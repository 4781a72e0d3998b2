"""Hybrid rubber-slit (HRS) dampers, after Kim and Lee (2022)."""
