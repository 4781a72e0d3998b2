"""Lognormal fragilities, by maximum likelihood from capacities that are known only to lie between two intensities."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy import optimize, special

from retrofit_ops.units import Array

CONFIDENCE = 0.9
LEAST_RECORDS = 3
_DISPERSIONS = (0.01, 3.0)
_REACH = 6.0
"""In the logarithm. A bound further than this from the median is no bound."""


class Capacity(NamedTuple):
    """A level held at `low`, which may be zero, and was exceeded at `high`, which may be infinite."""

    low: float
    high: float


class Fragility(NamedTuple):
    """A bound that the data do not set is not a number."""

    median: float = math.nan
    median_low: float = math.nan
    median_high: float = math.nan
    dispersion: float = math.nan
    dispersion_low: float = math.nan
    dispersion_high: float = math.nan


def probability(intensity: float | Array, median: float, dispersion: float) -> Array:
    return np.asarray(special.ndtr(np.log(intensity / median) / dispersion))


def fit(capacities: Sequence[Capacity]) -> Fragility:
    """The bounds are those of the profile likelihood. Empty unless three records bracket the level."""
    if sum(low > 0 and high < math.inf for low, high in capacities) < LEAST_RECORDS:
        return Fragility()
    with np.errstate(divide="ignore"):
        low, high = np.log([pair for pair in capacities if pair != (0, math.inf)]).T
    known = np.concatenate([low, high])[np.isfinite(np.concatenate([low, high]))]
    # Brackets that all touch are likeliest with no dispersion at all, which would hide the lower tail.
    unresolved = math.sqrt(np.mean((high - low)[np.isfinite(high - low)] ** 2) / 12)
    means = known.min() - _REACH, known.max() + _REACH
    spreads = math.log(max(_DISPERSIONS[0], unresolved)), math.log(_DISPERSIONS[1] + unresolved)

    def unlikelihood(mean: float, spread: float) -> float:
        start, end = (low - mean) / math.exp(spread), (high - mean) / math.exp(spread)
        # Mirrored into the lower tail, where the difference of two probabilities keeps its digits.
        start, end = np.where(start > 0, -end, start), np.where(start > 0, -start, end)
        upper = special.log_ndtr(end)
        return -float(np.sum(upper + np.log(1e-300 - np.expm1(special.log_ndtr(start) - upper))))

    def at_mean(mean: float) -> float:
        return _least(lambda spread: unlikelihood(mean, spread), *spreads)[1]

    def at_spread(spread: float) -> float:
        return _least(lambda mean: unlikelihood(mean, spread), *means)[1]

    spread, least = _least(at_spread, *spreads)
    mean = _least(lambda mean: unlikelihood(mean, spread), *means)[0]
    # For a mean of exact values this gives Student's interval. The usual χ² level is too narrow for few records.
    count = len(low)
    level = least + count / 2 * math.log1p(special.stdtrit(count - 1, (1 + CONFIDENCE) / 2) ** 2 / (count - 1))
    medians = mean, *(_crossing(at_mean, level, mean, end) for end in means)
    dispersions = spread, *(_crossing(at_spread, level, spread, end) for end in spreads)
    return Fragility(*map(math.exp, (*medians, *dispersions)))


def _least(function: Callable[[float], float], start: float, end: float) -> tuple[float, float]:
    found = optimize.minimize_scalar(function, bounds=(start, end), method="bounded", options={"xatol": 1e-6})
    return float(found.x), float(found.fun)


def _crossing(function: Callable[[float], float], level: float, inside: float, outside: float) -> float:
    if not function(inside) < level < function(outside):
        return math.nan
    return float(optimize.brentq(lambda value: function(value) - level, inside, outside, xtol=1e-5))
