"""Writes the synthetic pairs of this folder."""

from pathlib import Path

from retrofit_ops.motions.hazard import kds41_hazard
from retrofit_ops.motions.synthetic import SyntheticSet

hazard = kds41_hazard(0.22, "S4")
for record in SyntheticSet(count=7, seed=1).records(hazard):
    x, y = record.components
    lines = [f"# SYNTHETIC motion, not a recorded earthquake. Matched to {hazard}", f"# dt = {x.dt} s", "x (g),y (g)"]
    lines += [f"{first:.5f},{second:.5f}" for first, second in zip(x.acceleration, y.acceleration, strict=True)]
    Path(__file__).with_name(f"{record.name}.csv").write_text("\n".join(lines) + "\n", encoding="ascii")
