"""AISC 360."""

import math

from retrofit_ops.codes.recalled import CodeValues


def Fcr(slenderness: float, Fy: float, E: float, values: CodeValues) -> float:
    """Flexural buckling stress at the slenderness KL/r (eqs. E3-2 to E3-4)."""
    base, elastic, change = values.row("steel_column_curve")
    Fe = math.pi**2 * E / slenderness**2
    return float(base ** (Fy / Fe) * Fy) if Fy / Fe <= change else elastic * Fe
