"""Figures, drawn from the result tables alone."""

from retrofit_ops.report.figures import braces, capacity, drifts, elevations, motions
from retrofit_ops.report.figures.style import Picture, styled
from retrofit_ops.report.findings import Findings


def draw_all(findings: Findings) -> list[Picture]:
    """The figures that apply, in the report's order."""
    drawers = (
        drifts.drift_profiles,
        drifts.load_shares,
        elevations.elevations,
        capacity.capacity_curves,
        motions.roof_history,
        motions.damper_loops,
        motions.energies,
        braces.competing_strengths,
        motions.design_spectrum,
        motions.suite,
    )
    with styled():
        return [picture for draw in drawers for picture in draw(findings)]
