"""Figures, drawn from the result tables alone."""

from collections.abc import Iterable

from retrofit_ops.report.figures import braces, building, capacity, drifts, elevations, motions
from retrofit_ops.report.figures.style import Picture, styled
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.language import speaking

DRAWERS = {
    "building": building.buildings,
    "spectrum": motions.design_spectrum,
    "records": motions.suite,
    "braces": braces.competing_strengths,
    "drifts": drifts.drift_profiles,
    "shears": drifts.shear_profiles,
    "shares": drifts.load_shares,
    "members": elevations.elevations,
    "capacity": capacity.capacity_curves,
    "roof": motions.roof_history,
    "dampers": motions.damper_loops,
    "energy": motions.energies,
}


def draw(findings: Findings, language: str, kinds: Iterable[str] = DRAWERS) -> list[Picture]:
    """The figures that apply, in the report's order."""
    with styled(), speaking(language):
        return [picture for kind in kinds for picture in DRAWERS[kind](findings)]
