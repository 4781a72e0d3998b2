"""How much retrofit a scheme takes."""

from typing import Any

QUANTITIES = ("viscous_dampers", "total_c", "hrs_dampers", "braced_bays", "anchors", "steel_t")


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
