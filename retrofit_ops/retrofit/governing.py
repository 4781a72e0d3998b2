"""The objective that dampers are sized for."""

from typing import NamedTuple

from retrofit_ops.assessment.cases import LEVELS
from retrofit_ops.assessment.drifts import drift_limits
from retrofit_ops.description.loading import Description
from retrofit_ops.motions.hazard import earthquake_multiple


class Governing(NamedTuple):
    level: str
    earthquake: str
    drift_limit: float


def governing(description: Description, direction: str) -> Governing:
    """The objective with the most earthquake for each unit of drift."""
    limits = [limit.transient for (_, way), limit in drift_limits(description).items() if way == direction]
    options = [
        Governing(o.level, o.earthquake, min(row[LEVELS.index(o.level)] for row in limits))
        for o in description.objectives
    ]
    return max(options, key=lambda option: earthquake_multiple(option.earthquake) / option.drift_limit)
