"""Korean evaluation practice: KISTEC (2011) as Ahn et al. (2013) use it, and the 2021 school manual."""

from collections.abc import Sequence

from retrofit_ops.codes.fema356_drift import DriftLimits
from retrofit_ops.codes.recalled import CodeValues

BARS = {
    "D10": (9.53, 71.33),
    "D13": (12.7, 126.7),
    "D16": (15.9, 198.6),
    "D19": (19.1, 286.5),
    "D22": (22.2, 387.1),
    "D25": (25.4, 506.7),
    "D29": (28.6, 642.4),
    "D32": (31.8, 794.2),
}
"""Diameter in mm and area in mm² (KS D 3504)."""

LEVEL_SHARE = 0.8


def default_strengths(year: int, values: CodeValues) -> tuple[float, ...]:
    """Lower-bound and mean strengths of concrete, then of bars, in MPa (KISTEC Table 3.3.1)."""
    return values.row(f"strengths_{1 + sum(year > last for last in values.row('strength_years'))}")


def rc_frame_drift(seismic_design: bool) -> DriftLimits:
    """The school manual's limits for RC moment frames (Kim and Lee 2022, Table 4)."""
    return DriftLimits((0.007, 0.02, 0.03) if seismic_design else (0.0049, 0.014, 0.021))


def storey_level(shares: Sequence[float], cp_share: float) -> int:
    """0 to 3 for IO to CL, from the shares of gravity load on members that meet IO, LS and CP (Ahn et al., Table 6)."""
    if shares[2] < cp_share - 1e-9:
        return 3
    return next(level for level, share in enumerate(shares) if share >= LEVEL_SHARE - 1e-9)
