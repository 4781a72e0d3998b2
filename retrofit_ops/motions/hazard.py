"""The site's design spectrum, whichever code gives it."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from retrofit_ops.codes import asce7, ec8, kbc2009, kds41
from retrofit_ops.codes.recalled import CodeValues
from retrofit_ops.errors import InputError
from retrofit_ops.files import read_text
from retrofit_ops.motions.readers.channel import IN_G, refusal, units_in
from retrofit_ops.motions.readers.numbers import split_header
from retrofit_ops.units import GRAVITY, Array

KOREAN = ("kds41", "kbc2009")
TABLE_LIMIT_MB = 1
_LONGEST_PERIOD = 20.0


@dataclass(frozen=True, eq=False)
class Hazard:
    """The 5 %-damped spectrum of the design earthquake (DBE)."""

    code: str
    parameters: dict[str, float | str]
    curve: Callable[[Array], Array]
    corners: tuple[float, ...]
    """Periods where the curve changes its form."""
    plateau_period: float
    """The period at which spectral displacement stops growing."""
    known_periods: tuple[float, float] = (0.0, math.inf)

    def acceleration(self, periods: ArrayLike) -> Array:
        """Sa in g."""
        return self.curve(np.asarray(periods, dtype=float))

    def displacement(self, periods: ArrayLike) -> Array:
        """Sd in m."""
        return np.asarray(self.acceleration(periods) * GRAVITY * np.square(np.divide(periods, 2 * math.pi)))

    @cached_property
    def short_period_corner(self) -> float:
        """Ts: where the highest acceleration ends."""
        at_corners = self.acceleration(self.corners)
        return max(t for t, sa in zip(self.corners, at_corners, strict=True) if sa >= 0.999 * at_corners.max())

    def __str__(self) -> str:
        shown = (
            f"{key} {value if isinstance(value, str) else f'{value:.4g}'}" for key, value in self.parameters.items()
        )
        return f"{self.code}: {', '.join(shown)}"


def earthquake_multiple(earthquake: str) -> float:
    """An earthquake's spectrum over the DBE's. It is `DBE`, `MCE` or a Korean return period in years."""
    return {"DBE": 1.0, "MCE": asce7.MCE_OVER_DBE}.get(earthquake) or kds41.RETURN_PERIODS[int(earthquake)]


def asce7_hazard(sds: float, sd1: float, tl: float) -> Hazard:
    return _two_parameter("asce7", {}, sds, sd1, tl)


def kds41_hazard(s: float, site: str) -> Hazard:
    sds, sd1 = kds41.SDS(s, kds41.Fa(s, site)), kds41.SD1(s, kds41.Fv(s, site))
    return _two_parameter("kds41", {"S": s, "site": site}, sds, sd1, kds41.TL)


def kbc2009_hazard(s: float, site: str, values: CodeValues) -> Hazard:
    sds, sd1 = kds41.SDS(s, kbc2009.Fa(s, site, values)), kds41.SD1(s, kbc2009.Fv(s, site, values))
    return _two_parameter("kbc2009", {"S": s, "site": site}, sds, sd1, math.inf)


def _two_parameter(code: str, given: dict[str, float | str], sds: float, sd1: float, tl: float) -> Hazard:
    parameters = given | {"SDS": sds, "SD1": sd1} | ({"TL": tl} if math.isfinite(tl) else {})
    plateau = min(tl, _LONGEST_PERIOD)
    curve = partial(asce7.Sa, SDS=sds, SD1=sd1, TL=tl)
    return Hazard(code, parameters, curve, (0.2 * sd1 / sds, sd1 / sds, plateau), plateau)


def ec8_hazard(ag: float, ground: str, kind: int) -> Hazard:
    soil, tb, tc, td = ec8.GROUND[kind][ground]
    curve = partial(ec8.Se, ag=ag, S=soil, TB=tb, TC=tc, TD=td)
    return Hazard("ec8", {"ag": ag, "ground": ground, "type": kind}, curve, (tb, tc, td), td)


def table_hazard(path: Path) -> Hazard:
    """A site-specific spectrum: rows of period in s and Sa in g, linear between them."""
    text = read_text(path, TABLE_LIMIT_MB)
    try:
        periods, sa = _table(text)
    except InputError as error:
        raise InputError(*(replace(problem, file=str(path)) for problem in error.problems)) from None
    displacement = sa * periods**2
    plateau = float(periods[np.argmax(displacement >= 0.995 * displacement.max())])
    curve = partial(_interpolate, periods=periods, sa=sa)
    known = float(periods[0]), float(periods[-1])
    return Hazard("table", {"file": path.name}, curve, tuple(periods.tolist()), plateau, known)


def _interpolate(at: Array, periods: Array, sa: Array) -> Array:
    return np.asarray(np.interp(at, periods, sa))


def _table(text: str) -> tuple[Array, Array]:
    header, rows = split_header(text)
    table = rows.table()
    if table.shape[1] != 2 or len(table) < 3:
        raise refusal("a spectrum needs three or more rows of two columns: period in s, and Sa in g")
    if header and re.search(r"\b(?:freq\w*|hz)\b", header[-1], re.I):
        raise refusal("the first column is a frequency; give periods in s")
    units = units_in(header[-1] if header else "") or units_in("\n".join(header))
    if len(units) > 1:
        raise refusal("the header names several units, which is ambiguous; give Sa in g")
    periods, sa = table[:, 0], table[:, 1] * IN_G[units.pop() if units else "g"]
    for index, line in enumerate(rows.lines):
        if not 0 <= periods[index] <= 100 or (index and periods[index] <= periods[index - 1]):
            raise refusal("periods must rise from row to row, between 0 and 100 s", line)
        if not 1e-6 < sa[index] <= 6:
            raise refusal(f"Sa of {sa[index]:g} g is not plausible; give it in g, above 0", line)
    return periods, sa
