"""What is checked in each member, and how its limits depend on what the analysis finds."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from retrofit_ops.codes import asce41_concrete, asce41_steel, fema356_concrete, fema356_steel
from retrofit_ops.codes.fema356_concrete import ConcreteColumn
from retrofit_ops.codes.fema356_steel import SteelColumn
from retrofit_ops.codes.parameters import Parameters
from retrofit_ops.codes.recalled import CodeValues

STEEL = {"fema356": fema356_steel, "asce41-17": asce41_steel}
CONCRETE = {"fema356": fema356_concrete, "asce41-17": asce41_concrete}
LEAST_STRENGTH = 0.05
"""The share of its strength that an overloaded column keeps in the arithmetic. Its axial check fails it."""


class Criteria(NamedTuple):
    """`parameters` is None for a force-controlled action. `strength` multiplies the check's yield values."""

    parameters: Parameters | None
    strength: float = 1.0


class Context(NamedTuple):
    """What the analysis found in the member, and which kind of analysis it was."""

    compression: float
    ductility: float
    linear: bool
    values: CodeValues


class Rule(Protocol):
    def criteria(self, found: Context) -> Criteria: ...


@dataclass(frozen=True)
class FixedRule:
    parameters: Parameters | None

    def criteria(self, found: Context) -> Criteria:
        return Criteria(self.parameters)


@dataclass(frozen=True)
class SteelColumnRule:
    standard: str
    column: SteelColumn
    lower_bound_share: float

    def criteria(self, found: Context) -> Criteria:
        code, load = STEEL[self.standard], found.compression
        parameters = code.column(self.column, load, found.values)
        if parameters is None:  # P/PCL + M/MCL ≤ 1 (FEMA 356 eq. 5-12)
            share = self.lower_bound_share * (1 - load / self.column.PCL)
        elif found.linear:
            share = code.linear_moment_share(self.column, load)
        else:
            share = code.column_strength_share(load / self.column.Pye, found.values)
        return Criteria(parameters, max(LEAST_STRENGTH, share))


@dataclass(frozen=True)
class ConcreteColumnRule:
    standard: str
    column: ConcreteColumn
    lower_bound_share: float

    def criteria(self, found: Context) -> Criteria:
        parameters = CONCRETE[self.standard].column(self.column, found.compression, found.values)
        return Criteria(parameters, 1.0 if parameters else self.lower_bound_share)


@dataclass(frozen=True)
class ColumnShearRule:
    """Force-controlled shear, whose strength falls as the column's hinges turn."""

    fading_share: float

    def criteria(self, found: Context) -> Criteria:
        return Criteria(None, 1 - self.fading_share * (1 - fema356_concrete.k(found.ductility)))


class Watched(NamedTuple):
    """A gauge, and its size at yield (or at lower-bound strength) in the positive and the negative sense."""

    gauge: int
    positive: float
    negative: float = math.inf
    nonlinear_only: bool = False


@dataclass(frozen=True)
class Check:
    """One action of one member. Its demand is the worst of the `watched` gauges."""

    member: str
    kind: str
    storey: int
    direction: str
    action: str
    watched: tuple[Watched, ...]
    rule: Rule
    axial: int | None = None
    """The gauge of the member's axial force, where the rule needs it."""
    driven_by: tuple[Watched, ...] = ()
    """The hinges that deliver a force-controlled action."""
    total_deformation: bool = False
    """Whether the limits include the elastic part."""
    measure: str = "plastic_rotation"
    """What the gauges give in a nonlinear analysis, unless the action is force-controlled."""
    new: bool = False
    """Whether only new material is involved, so that nothing about it is uncertain."""

    @property
    def is_retrofit(self) -> bool:
        return self.kind in ("brace", "hrs_damper")
