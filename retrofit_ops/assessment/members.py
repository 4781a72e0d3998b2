"""Rates each action of each member against its limits."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple

from retrofit_ops.assessment.cases import CL, LinearDemand
from retrofit_ops.assessment.drifts import level_of
from retrofit_ops.codes import asce41_static, kds41
from retrofit_ops.description.layout import ShearWall
from retrofit_ops.description.loading import Description
from retrofit_ops.model.checks import Check, Context, Criteria, Watched
from retrofit_ops.model.structure import Structure
from retrofit_ops.units import Array

_LARGEST_J = 2.0


@dataclass(frozen=True)
class Rating:
    """`measure` says what the demand is: the check's own, `m_factor` or `strength_ratio`."""

    check: Check
    measure: str
    demand: float
    limits: tuple[float, ...]
    failed_in: int = 0

    @property
    def level(self) -> int:
        return level_of(self.demand, self.limits)

    @property
    def severity(self) -> tuple[int, float]:
        return self.level, self.demand / max(self.limits[-1], 1e-9)


class Extremes(NamedTuple):
    """What one record, or one static case, did to the gauges."""

    highs: Array
    lows: Array
    linear: LinearDemand | None = None


def knowledge_factor(description: Description) -> float:
    layout = description.layout
    materials = [
        m for frame in (*layout.columns.values(), *layout.beams.values()) for m in (frame.material, frame.rebar)
    ]
    materials += [
        m for wall in layout.walls.values() if isinstance(wall, ShearWall) for m in (wall.concrete, wall.rebar)
    ]
    by_default = any(material.from_year for material in materials if material)
    return description.spec.assessment.knowledge_factor or (
        description.values.one("knowledge_factor") if by_default else 1.0
    )


class Rater:
    def __init__(self, description: Description, structure: Structure) -> None:
        self._structure, self._values = structure, description.values
        self._kappa = knowledge_factor(description)
        self._cp_divisor = kds41.cp_deformation_divisor(description.spec.building.importance)
        self._chi = asce41_static.CHI if description.spec.assessment.standard == "asce41-17" else (1.0,) * 3

    def rate(self, results: Sequence[Extremes], mean_over: int | None) -> list[Rating]:
        """The worst of the results, or their mean over that many records; a missing record counts as nothing."""
        readers = [_Reader(result, self._structure) for result in results]
        ratings = []
        for check in self._structure.checks:
            contexts = [Context(*reader.context(check), self._values) for reader in readers]
            each = [self._rate(check, [reader], context, 1) for reader, context in zip(readers, contexts, strict=True)]
            if mean_over:
                compression, ductility = (fmean(context[part] for context in contexts) for part in (0, 1))  # type: ignore[misc]
                rating = self._rate(check, readers, Context(compression, ductility, False, self._values), mean_over)
            else:
                rating = max(each, key=lambda rating: rating.severity)
            failed = sum(rating.level == CL for rating in each)
            ratings.append(Rating(check, rating.measure, rating.demand, rating.limits, failed))
        return ratings

    def _rate(self, check: Check, readers: Sequence["_Reader"], context: Context, count: int) -> Rating:
        criteria = check.rule.criteria(context)
        demand = sum(reader.demand(check, criteria) for reader in readers) / count
        row = criteria.parameters
        if row is None:
            measure, limits = "strength_ratio", tuple(1 / chi if context.linear else 1.0 for chi in self._chi)
        else:
            measure = "m_factor" if context.linear else check.measure
            io, ls, cp = (row.m_io, row.m_ls, row.m_cp) if context.linear else (row.io, row.ls, row.cp)
            limits = io, ls, max(ls, cp / self._cp_divisor)
        return Rating(check, measure, demand, tuple(limit if check.new else self._kappa * limit for limit in limits))


class _Reader:
    """Reads demands from one result. In a linear one, yielding members limit the forces that they deliver."""

    def __init__(self, result: Extremes, structure: Structure) -> None:
        self._highs, self._lows, self._linear = result.highs.tolist(), result.lows.tolist(), result.linear
        self._storey_ductility = [1.0] * len(structure.floors)
        for check in structure.checks if self._linear else ():
            if check.action == "flexure":
                found = self._storey_ductility[check.storey - 1]
                self._storey_ductility[check.storey - 1] = max(found, *map(self._ratio, check.watched))

    def _range(self, gauge: int, divisor: float = 1.0) -> tuple[float, float]:
        if self._linear is None or divisor == 1:
            return self._highs[gauge], self._lows[gauge]
        combined = [float(gravity[gauge] + self._linear.lateral[gauge] / divisor) for gravity in self._linear.gravity]
        return max(combined), min(combined)

    def _ratio(self, watched: Watched, divisor: float = 1.0) -> float:
        high, low = self._range(watched.gauge, divisor)
        return max(0.0, high / watched.positive, -low / watched.negative)

    def _divisor(self, check: Check, axial: bool) -> float:
        """C1·C2·C3·J (FEMA 356 eq. 3-19), with J no larger than leaves the force that the yielding members deliver."""
        if self._linear is None:
            return 1.0
        amplification = self._linear.amplification
        if axial:
            return max(amplification, min(_LARGEST_J * amplification, *self._storey_ductility[check.storey - 1 :]))
        both_ends_yield = len(check.driven_by) == 2
        return max(amplification, min(map(self._ratio, check.driven_by)) if both_ends_yield else 1.0)

    def context(self, check: Check) -> tuple[float, float, bool]:
        compression = 0.0 if check.axial is None else -self._range(check.axial, self._divisor(check, axial=True))[1]
        return max(0.0, compression), max(map(self._ratio, check.driven_by), default=0.0), self._linear is not None

    def demand(self, check: Check, criteria: Criteria) -> float:
        watched = [one for one in check.watched if not (one.nonlinear_only and self._linear)]
        if criteria.parameters is None or self._linear:
            divisor = 1.0 if criteria.parameters or check.new else self._divisor(check, axial=check.action == "axial")
            return max(self._ratio(one, divisor) for one in watched) / criteria.strength
        elastic = 1e-30 if check.total_deformation else criteria.strength
        beyond = [
            value - elastic * limit
            for one in watched
            for value, limit in ((self._highs[one.gauge], one.positive), (-self._lows[one.gauge], one.negative))
        ]
        return max(0.0, *beyond)
