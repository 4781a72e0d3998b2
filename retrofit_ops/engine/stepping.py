"""Chooses the time steps."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from retrofit_ops.engine.outcomes import Modes
from retrofit_ops.model.structure import Structure
from retrofit_ops.motions.motion import Motion
from retrofit_ops.units import Array

STEPS_IN_FIRST_PERIOD = {False: 80, True: 120}
"""By whether there are pinching hinges, whose loss of strength is more sensitive to the step."""
STEPS_IN_HIGHER_PERIODS = 25
MASS_RESOLVED = 0.93
STEP_RANGE = (0.001, 0.02)
QUIET_FACTOR = 3
"""Before and after the strong shaking, steps are this much longer."""


@dataclass(frozen=True, eq=False)
class Schedule:
    """The steps through a record, and the ground's acceleration in g along x and y at the end of each."""

    step: float
    quiet_step: float
    sizes: Array
    ground: Array
    """Has one more row than `sizes`: the start, at rest."""

    @property
    def times(self) -> Array:
        return np.append(0.0, np.cumsum(self.sizes))


def automatic_step(structure: Structure, modes: Modes) -> float:
    """Short enough for the modes that carry the mass."""
    step = STEP_RANGE[1]
    steps = STEPS_IN_FIRST_PERIOD[any(hinge.pinching for m in structure.members for hinge in m.hinges if hinge)]
    for direction in structure.directions:
        shares = np.cumsum(modes.mass_shares[:, "xy".index(direction)])
        highest = modes.periods[min(int(np.searchsorted(shares, MASS_RESOLVED)), len(shares) - 1)]
        step = min(step, modes.period(direction) / steps, float(highest) / STEPS_IN_HIGHER_PERIODS)
    return max(step, STEP_RANGE[0])


def schedule(motions: Sequence[Motion | None], step: float, uniform: bool) -> Schedule:
    """`motions` has x and y. A step that the user gave is `uniform`: it is used throughout."""
    present = [motion for motion in motions if motion]
    end = max(motion.duration + 2 * motion.dt for motion in present)
    quiet_step = step if uniform else QUIET_FACTOR * step
    windows = [_strong_window(motion) for motion in present]
    lead = int(min(start for start, _ in windows) / quiet_step)
    strong = math.ceil((max(stop for _, stop in windows) - lead * quiet_step) / step) + 1
    tail = max(0, math.ceil((end - lead * quiet_step - strong * step) / quiet_step)) + 1
    sizes = np.repeat([quiet_step, step, quiet_step], [lead, strong, tail])
    times, is_quiet = np.append(0.0, np.cumsum(sizes)), np.append(sizes, quiet_step) != step
    is_quiet &= np.roll(is_quiet, 1)
    ground = np.zeros((len(times), 2))
    for axis, motion in enumerate(motions):
        if motion:
            ground[:, axis] = np.where(is_quiet, motion.at(times, quiet_step), motion.at(times, step))
    ground[-1] = 0.0
    return Schedule(step, quiet_step, sizes, ground)


def _strong_window(motion: Motion) -> tuple[float, float]:
    size = np.abs(motion.acceleration) / motion.pga
    start, stop = motion.arias_times(0.001, 0.98)
    return min(start, np.argmax(size > 0.05) * motion.dt), max(stop, (np.flatnonzero(size > 0.2)[-1] + 2) * motion.dt)
