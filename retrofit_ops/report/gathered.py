"""What a run gathers, before it is laid out as tables."""

from dataclasses import dataclass, field

from retrofit_ops.assessment.cases import Case
from retrofit_ops.assessment.performance import Performance
from retrofit_ops.assessment.pushover import Push
from retrofit_ops.assessment.verdict import Verdict
from retrofit_ops.description.loading import Description
from retrofit_ops.engine.outcomes import Modes, TimeHistory
from retrofit_ops.motions.scaling import Suite
from retrofit_ops.retrofit.scheme import Scheme
from retrofit_ops.units import Array


@dataclass(eq=False)
class SchemeRun:
    scheme: Scheme
    modes: Modes | None
    """With the dampers' nominal properties."""
    cases: list[Case] = field(default_factory=list)
    pushes: list[Push] = field(default_factory=list)
    demand_curves: dict[tuple[str, str, str], Array] = field(default_factory=dict)
    """By earthquake, case and direction."""
    histories: dict[tuple[str, str], TimeHistory] = field(default_factory=dict)
    """By earthquake and case."""
    performances: list[Performance] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    verdicts: list[Verdict] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Run:
    description: Description
    schemes: list[SchemeRun]
    suite: Suite
