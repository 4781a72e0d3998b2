"""Synthetic pairs matched to a hazard's design spectrum."""

import math
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from retrofit_ops.errors import InputError
from retrofit_ops.motions.hazard import Hazard
from retrofit_ops.motions.motion import Motion, Record
from retrofit_ops.units import Array

DT = 0.01
RISE, STRONG_UNTIL, DURATION = 2.0, 14.0, 30.0
MATCHED_PERIODS = (0.04, 8.0)
CORRELATION_LIMIT = 0.16
_DAMPING = 0.05
_SHAPINGS, _CORRECTIONS, _DRAWS = 5, 16, 50
_GOOD_FIT = 0.03
_generated: WeakKeyDictionary[Hazard, dict["SyntheticSet", list[Record]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class SyntheticSet:
    """A request for pairs, which are generated only when a run needs them."""

    count: int
    seed: int
    scale: float = 1.0

    def records(self, hazard: Hazard) -> list[Record]:
        """Pair k depends on the seed and k alone, so asking for more keeps the earlier ones."""
        made = _generated.setdefault(hazard, {})
        if self not in made:
            made[self] = self._generate(hazard)
        return list(made[self])

    def _generate(self, hazard: Hazard) -> list[Record]:
        matcher = _Matcher(hazard)
        records = []
        for number in range(1, self.count + 1):
            name = f"synthetic-{self.seed}-{number}"
            pair = matcher.pair(np.random.default_rng([self.seed, number]))
            motions = (
                Motion(f"{name} {axis}", DT, values, synthetic=True) for axis, values in zip("xy", pair, strict=True)
            )
            records.append(Record(name, tuple(motions), self.scale))
        return records


def envelope(times: Array) -> Array:
    """Quadratic rise, a steady phase, and an exponential decay to 3 % (the shape of Jennings et al. 1968)."""
    decay = np.exp(math.log(0.03) * (times - STRONG_UNTIL) / (DURATION - STRONG_UNTIL))
    return np.minimum(np.minimum((times / RISE) ** 2, 1.0), decay)


class _Matcher:
    """Shapes noise in the frequency domain, then corrects each oscillator's peak in the time domain."""

    def __init__(self, hazard: Hazard) -> None:
        low, high = max(MATCHED_PERIODS[0], hazard.known_periods[0]), min(MATCHED_PERIODS[1], hazard.known_periods[1])
        if high <= low:
            raise InputError("the spectrum table covers no period that synthetic records can match; extend it")
        self.periods = np.geomspace(low, high, 150)
        self.target = hazard.acceleration(self.periods)
        self.times = np.linspace(0.0, DURATION, round(DURATION / DT) + 1)
        self.envelope = envelope(self.times)
        self.frequencies = np.fft.rfftfreq(8192, DT)
        impulse = np.zeros(len(self.times))
        impulse[0] = 1.0
        self.impulse_responses = self._responses(impulse)
        # A motion with no part along the first polynomials ends at rest where it began, and does not wander.
        self.drift_measures = np.polynomial.legendre.legvander(2 * self.times / DURATION - 1, 7).T
        self.drift_shapes = self.drift_measures * self.envelope

    def pair(self, rng: np.random.Generator) -> tuple[Array, Array]:
        first = self._component(rng)
        for _ in range(_DRAWS):
            second = self._component(rng)
            if abs(np.corrcoef(first, second)[0, 1]) <= CORRELATION_LIMIT:
                return first, second
        raise InputError("no weakly correlated pair matches this spectrum; try another seed, or real records")

    def _responses(self, ground: Array) -> Array:
        from retrofit_ops.motions.spectra import pseudo_acceleration  # scipy is too slow to import for `check`

        return np.array([pseudo_acceleration(ground, DT, period, _DAMPING) for period in self.periods])

    def _at_rest(self, ground: Array) -> Array:
        amounts = np.linalg.solve(self.drift_measures @ self.drift_shapes.T, self.drift_measures @ ground.T)
        return np.asarray(ground - amounts.T @ self.drift_shapes)

    def _component(self, rng: np.random.Generator) -> Array:
        controls = 1 / self.periods[::-1]
        band = np.minimum(1.0, self.frequencies / controls[0]) ** 3 / (1 + (self.frequencies / 28) ** 12)
        start = np.interp(self.frequencies, controls, (self.target * np.sqrt(self.periods))[::-1])
        fourier = band * start * np.exp(2j * np.pi * rng.random(len(self.frequencies)))
        for _ in range(_SHAPINGS):
            ground = self._at_rest(np.fft.irfft(fourier)[: len(self.times)] * self.envelope)
            ratio = self.target / np.abs(self._responses(ground)).max(axis=1)
            fourier = fourier * np.interp(self.frequencies, controls, ratio[::-1])

        best, least = ground, math.inf
        for _ in range(_CORRECTIONS):
            responses = self._responses(ground)
            instants = np.abs(responses).argmax(axis=1)
            peaks = responses[np.arange(len(instants)), instants]
            if (misfit := float(np.abs(np.abs(peaks) / self.target - 1).max())) < least:
                best, least = ground, misfit
            if least < _GOOD_FIT:
                break
            ground = ground + self._correction(instants, np.sign(peaks) * self.target - peaks)
        return best

    def _correction(self, instants: np.typing.NDArray[np.intp], shortfalls: Array) -> Array:
        """The smallest change under the envelope that moves each peak by its shortfall."""
        influence = np.zeros_like(self.impulse_responses)
        for row, instant in enumerate(instants):
            influence[row, : instant + 1] = self.impulse_responses[row, instant::-1]
        shapes = self._at_rest(influence * self.envelope)
        effects = influence @ shapes.T
        # Neighbouring oscillators peak together, so the undamped solution would be wild.
        effects[np.diag_indices_from(effects)] *= 1.05
        return np.asarray(np.linalg.solve(effects, shortfalls) @ shapes)
