"""One line for a scheme: its verdict, its peak drift, and how much retrofit it takes."""

import math
from typing import Any

from retrofit_ops.assessment.cases import LEVELS
from retrofit_ops.assessment.verdict import REFINEMENT, level_name
from retrofit_ops.report import wording
from retrofit_ops.report.gathered import SchemeRun

QUANTITIES = ("viscous_dampers", "total_c", "hrs_dampers", "braced_bays", "anchors", "steel_t")
OUTCOME = ("verdict", "level", "drift", "analysis", "governs")


def quantities(design: dict[str, list[dict[str, Any]]]) -> dict[str, float]:
    orders = [row for entry in design.get("viscous_dampers", []) for row in entry["storeys"]]
    entries = [entry for listed in design.values() for entry in listed]
    return {
        "viscous_dampers": sum(row["dampers"] for row in orders),
        "total_c": sum(row["dampers"] * row["c"] for row in orders),
        "hrs_dampers": sum(entry["devices"] for entry in design.get("hrs_dampers", [])),
        "braced_bays": sum(entry["bays"] for entry in design.get("steel_braces", [])),
        "anchors": sum(entry.get("anchors", 0) for entry in entries),
        "steel_t": sum(entry.get("steel_t", 0.0) for entry in entries),
    }


def meets_all(run: SchemeRun) -> bool | None:
    found = {verdict.met for verdict in run.verdicts}
    return False if False in found else True if found == {True} else None


def outcome(run: SchemeRun) -> dict[str, Any]:
    """The worst of its objectives. The drift is unknown where a case gave no answer."""
    finest = max((p.analysis for p in run.performances), key=REFINEMENT.index, default="")
    worst = max(
        run.verdicts, key=lambda v: ([True, None, False].index(v.met), (None, *LEVELS).index(v.achieved)), default=None
    )
    deciding = {(v.analysis, v.earthquake) for v in run.verdicts} or {(finest, p.earthquake) for p in run.performances}
    shown = [p for p in run.performances if (p.analysis, p.earthquake) in deciding]
    drift = max((storey.drift for p in shown for storey in p.storeys), default=math.nan)
    return {
        "verdict": wording.VERDICTS[meets_all(run)] if worst else "",
        "level": (worst.achieved if worst else level_name(shown[0].level) if shown else None) or "",
        "drift": drift if all(p.decided for p in shown) else math.nan,
        "analysis": (worst.analysis if worst else finest) or "",
        "governs": worst.governs if worst else "",
    }
