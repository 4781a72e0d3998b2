"""Steel braces: for each storey, how many of the bays allowed, with which section and anchors."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from retrofit_ops.description.layout import Bay
from retrofit_ops.retrofit.braces import record
from retrofit_ops.retrofit.braces.measure import Alternative, alternatives
from retrofit_ops.retrofit.braces.strengths import BracedBay
from retrofit_ops.retrofit.choices.slots import (
    Option,
    Quantities,
    Slot,
    balanced_sets,
    by_place,
    cost_of,
    ladder,
    one_or_list,
    selectors,
)
from retrofit_ops.retrofit.scheme import Scheme

MOST_SLENDER = 200
"""AISC 341-16, F2.5b, as remembered. `optimize.sections` are offered whatever their slenderness."""
_DUCTILE = ("I", "III", "uplift")
_WORTH_A_RUNG = 1.05


def slots(scheme: Scheme, prices: Quantities) -> Iterator[Slot]:
    """Only type I is offered, unless a storey can have none; then a bay may overturn, but never fail brittly."""
    found = alternatives(scheme)
    most_slender = math.inf if scheme.description.spec.optimize.sections else MOST_SLENDER
    gained = {
        Bay(*(row[key] for key in Bay._fields)): row["least_strength_kN"] - row["Qc1_kN"] - row["Qc2_kN"]
        for row in scheme.tables.get("design_braces", [])
    }
    for entry, spec in enumerate(scheme.spec.steel_braces if scheme.spec else ()):
        own = [bay for bay, listed in found.items() if listed[0].braced.spec is spec]
        merit = _merits(found, own)
        for bays in by_place(own):
            sets = balanced_sets(sorted(bays, key=lambda bay: -merit[bay[1:]]))
            layouts = [[bay for taken in sets[:count] for bay in taken] for count in range(1, len(sets) + 1)]
            each = [same for chosen in layouts for same in zip(*(found[bay] for bay in chosen), strict=True)]
            each = [same for same in each if all(one.braced.bracing.slenderness <= most_slender for one in same)]
            for tolerated in (_DUCTILE[:1], _DUCTILE):
                if options := [option for same in each if (option := _option(same, tolerated))]:
                    break
            capacity = sum(gained[bay] for bay in bays)
            yield ladder("steel_braces", entry, bays, _worthwhile(options, prices), capacity, tolerated=tolerated)


def _merits(found: dict[Bay, list[Alternative]], bays: list[Bay]) -> dict[tuple[Any, ...], float]:
    """By stack of bays, so that braces stand on braces: the strength that it can add as type I."""
    merits = dict.fromkeys((bay[1:] for bay in bays), 0.0)
    for bay in bays:
        gains = (braced.gain for braced, _ in found[bay] if braced.worse.failure_type == "I")
        merits[bay[1:]] += round(max(gains, default=0.0))
    return merits


def _well_spaced(braced: BracedBay) -> int:
    """The anchors that its strength needs, or more where that mends their detailing."""
    return min(range(braced.anchors, braced.anchorage.most + 1), key=lambda n: len(braced.anchorage.faults(n)))


def _option(same: tuple[Alternative, ...], tolerated: tuple[str, ...]) -> Option | None:
    anchors = max(_well_spaced(braced) for braced, _ in same)
    bays = [(replace(braced, anchors=min(anchors, braced.anchorage.most)), frame) for braced, frame in same]
    if any(braced.worse.failure_type not in tolerated for braced, _ in bays):
        return None
    quantities = {
        "braced_bays": len(bays),
        "steel_t": sum(record.tonnes(*bay) for bay in bays),
        "anchors": sum(record.anchors_all_round(braced) for braced, _ in bays),
    }
    counts, section = {braced.around.bay: 1 for braced, _ in bays}, bays[0][0].bracing.name
    return Option(sum(braced.gain for braced, _ in bays), quantities, counts, section, anchors)


def _worthwhile(options: list[Option], prices: Quantities) -> list[Option]:
    """Cheapest first, each clearly stronger than the last."""
    kept: list[Option] = []
    for option in sorted(options, key=lambda option: (cost_of(option.quantities, prices), -option.capacity)):
        if not kept or option.capacity > _WORTH_A_RUNG * kept[-1].capacity:
            kept.append(option)
    return kept


def entries(scheme: Scheme, given: dict[str, Any], amounts: dict[Slot, float]) -> list[dict[str, Any]]:
    chosen = {slot.place[1]: slot.options[int(amount)] for slot, amount in amounts.items()}
    # An unbraced storey still needs a value in the lists.
    each = [chosen.get(storey, chosen[max(chosen)]) for storey in range(1, len(scheme.description.layout.floors) + 1)]

    def by_storey(values: list[Any]) -> Any:
        return one_or_list(values[:1] if len(set(values)) == 1 else values)

    anchors = {key: value for key, value in given.get("anchors", {}).items() if key != "spacing"}
    made = given | {"at": selectors([bay for option in chosen.values() for bay in option.counts])}
    made |= {} if given.get("panel") else {"section": by_storey([option.section for option in each])}
    return [made | {"anchors": anchors | {"count": by_storey([option.anchors for option in each])}}]
