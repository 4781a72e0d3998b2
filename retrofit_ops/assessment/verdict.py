"""Whether an objective is met, and what governs."""

from collections.abc import Sequence
from dataclasses import dataclass

from retrofit_ops.assessment.cases import CL, LEVELS
from retrofit_ops.assessment.members import Rating
from retrofit_ops.assessment.performance import Performance
from retrofit_ops.description.demand_spec import Objective

REFINEMENT = ("linear_static", "pushover", "time_history")
_NAMED_MEMBERS = 3


@dataclass(frozen=True)
class Verdict:
    """`met` and `achieved` are None where the analyses cannot tell."""

    level: str
    earthquake: str
    achieved: str | None
    met: bool | None
    caveats: list[str]
    analysis: str | None
    """The analysis that decides."""
    governs: str
    governing_members: list[str]
    by_analysis: dict[str, str | None]
    disagreement: str


def level_name(level: int | None) -> str | None:
    return None if level is None else LEVELS[level]


def in_words(analysis: str) -> str:
    return analysis.replace("_", " ")


def verdict(
    objective: Objective, performances: Sequence[Performance], weak_records: bool, caveats: list[str], doubt: str = ""
) -> Verdict:
    """The most refined analysis decides, but `weak_records` (too few, or unscaled) cannot overturn a pushover.

    A `doubt` about the model itself turns a pass into no answer.
    """
    wanted = LEVELS.index(objective.level)
    ran = {p.analysis: p for p in performances if p.earthquake == objective.earthquake}
    if not ran:
        nothing = "no analysis that can decide it was run"
        return Verdict(objective.level, objective.earthquake, None, None, caveats, None, nothing, [], {}, "")
    deciding = ran[max(ran, key=REFINEMENT.index)]
    pushover = ran.get("pushover")
    overruled = (
        weak_records
        and pushover is not None
        and pushover.meets(wanted) is False
        and deciding.meets(wanted) is not False
    )
    if overruled and pushover:
        deciding = pushover
        caveats = ["Fewer than three records, or unscaled ones, cannot overturn the failed pushover.", *caveats]

    met = deciding.meets(wanted)
    others = [p for p in ran.values() if p is not deciding and p.meets(wanted) not in (met, None)]
    disagreement = "; ".join(f"{in_words(p.analysis)} gives {LEVELS[p.least_level]}" for p in others)
    worst = sorted((r for r in deciding.ratings if r.demand > 0), key=lambda rating: rating.severity, reverse=True)
    members = [_describe(rating, deciding, wanted) for rating in worst[:_NAMED_MEMBERS]]
    if met and (beyond := {rating.check.member for rating in worst if rating.level > wanted}):
        note = f"{len(beyond)} members are beyond {objective.level}, {members[0]}. The rule of load shares allows that."
        caveats = [note, *caveats]
    in_doubt = bool(met and doubt)
    return Verdict(
        objective.level,
        objective.earthquake,
        None if in_doubt else level_name(deciding.level),
        None if in_doubt else met,
        caveats,
        deciding.analysis,
        doubt if in_doubt else _governs(deciding, wanted),
        members,
        {name: level_name(ran[name].level) for name in REFINEMENT if name in ran},
        disagreement,
    )


def _describe(rating: Rating, performance: Performance, wanted: int) -> str:
    check = rating.check
    text = f"{check.member} in {check.action} ({rating.demand:.3g} against {rating.limits[wanted]:.3g}"
    if rating.failed_in and performance.analysis == "time_history":
        text += f", failed in {rating.failed_in} of {len({case.record for case in performance.cases})} records"
    return f"{text})"


def _governs(performance: Performance, wanted: int) -> str:
    cases = performance.cases
    if collapsed := [case for case in cases if case.collapse]:
        return f"collapse in {len(collapsed)} of {len(cases)} cases ({collapsed[0].name}: {collapsed[0].reason})"
    if performance.meets(wanted) is None:
        silent = [case for case in cases if not case.status.answered]
        return f"no answer in {len(silent)} of {len(cases)} cases ({silent[0].name}: {silent[0].reason})"
    storey = max(performance.storeys, key=lambda s: (s.level, s.drift / s.limits.transient[wanted]))
    if storey.member_level > max(storey.drift_level, wanted):
        here = [rating for rating in performance.ratings if rating.check.storey == storey.storey]
        if storey.member_level == CL:
            return _describe(max(here, key=lambda rating: rating.severity), performance, wanted)
        if retrofit := [rating for rating in here if rating.check.is_retrofit and rating.level == storey.member_level]:
            return _describe(max(retrofit, key=lambda rating: rating.severity), performance, wanted)
        vertical = [rating for rating in here if rating.check.kind in ("column", "shear_wall")]
        worst = _describe(max(vertical, key=lambda rating: rating.severity), performance, wanted)
        return f"{worst}: only {storey.shares[wanted]:.0%} of the load of storey {storey.storey} meets {LEVELS[wanted]}"
    if performance.meets(wanted):
        storey = max(performance.storeys, key=lambda s: s.drift / s.limits.transient[wanted])
    place = f"storey {storey.storey}" + (
        f" along {storey.direction}" if performance.storeys[-1].direction == "y" else ""
    )
    if storey.residual_drift > storey.limits.residual[wanted] and storey.drift <= storey.limits.transient[wanted]:
        return f"residual drift of {place}: {storey.residual_drift:.2%} against {storey.limits.residual[wanted]:.2%}"
    return f"drift of {place}: {storey.drift:.2%} against {storey.limits.transient[wanted]:.2%}"
