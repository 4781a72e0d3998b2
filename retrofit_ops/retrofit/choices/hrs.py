"""HRS dampers: a number for each storey, spread evenly over the bays allowed."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from retrofit_ops.description.layout import Bay
from retrofit_ops.retrofit.choices.slots import Option, Quantities, Slot, balanced_sets, by_place, ladder, selectors
from retrofit_ops.retrofit.hrs.measure import CROWDED, allowed_mountings
from retrofit_ops.retrofit.hrs.mounting import Mounting
from retrofit_ops.retrofit.scheme import Scheme


def slots(scheme: Scheme, prices: Quantities) -> Iterator[Slot]:
    allowed = allowed_mountings(scheme)
    rows = {(row["direction"], row["storey"]): row for row in scheme.tables.get("design_hrs", [])}
    for entry, spec in enumerate(scheme.spec.hrs_dampers if scheme.spec else ()):
        for bays in by_place(bay for bay, mounting in allowed.items() if mounting.spec is spec):
            formula = rows.get((bays[0].direction, bays[0].storey), {}).get("count_per_bay", 0)
            count = spec.count[bays[0].storey - 1] if spec.count else formula
            counts, options = Counter[Bay](), []
            for _ in range(scheme.description.spec.optimize.most_hrs or max(CROWDED, count)):
                for more in balanced_sets(list(bays)):
                    counts.update(more)
                    options.append(_option([replace(allowed[bay], count=n) for bay, n in counts.items()]))
            yield ladder("hrs_dampers", entry, bays, options, count * len(bays))


def _option(mountings: list[Mounting]) -> Option:
    counts = {mounting.bay: mounting.count for mounting in mountings}
    quantities = {
        "hrs_dampers": sum(counts.values()),
        "steel_t": sum(mounting.tonnes for mounting in mountings),
        "anchors": sum(mounting.anchors_asked for mounting in mountings),
    }
    return Option(sum(counts.values()), quantities, counts)


def entries(scheme: Scheme, given: dict[str, Any], amounts: dict[Slot, float]) -> list[dict[str, Any]]:
    """An entry for each set of bays whose counts, storey by storey, are the same."""
    counts = {bay: n for slot, amount in amounts.items() for bay, n in slot.options[int(amount)].counts.items()}
    storeys, alike = range(1, len(scheme.description.layout.floors) + 1), dict[tuple[int, ...], list[Bay]]()
    for foot in sorted({bay._replace(storey=1) for bay in counts}):
        alike.setdefault(tuple(counts.get(foot._replace(storey=storey), 0) for storey in storeys), []).append(foot)
    return [given | {"at": selectors(feet, with_storeys=False), "count": list(count)} for count, feet in alike.items()]
