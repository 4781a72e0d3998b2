"""Sets what the time histories show beside what the sizing assumed (KDS 41 17 00, 17.4.3)."""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean

from retrofit_ops.assessment.performance import Performance
from retrofit_ops.engine.outcomes import Modes, TimeHistory
from retrofit_ops.retrofit.scheme import Scheme


def review(
    scheme: Scheme,
    modes: Modes,
    before: Sequence[Performance],
    after: Sequence[Performance],
    histories: Mapping[tuple[str, str], TimeHistory],
) -> None:
    """`before` is the building as built, and `histories` are the scheme's, by earthquake and case."""
    for design in scheme.design.get("hrs_dampers", []):
        direction, earthquake = design["direction"], design.get("earthquake", scheme.description.earthquakes[0])
        old, new = (
            next((p for p in performances if (p.analysis, p.earthquake) == ("time_history", earthquake)), None)
            for performances in (before, after)
        )
        if not (old and new):
            continue
        nominal = [c for c in new.cases if c.status.answered and not c.bound and direction in c.directions]
        omega = 2 * math.pi / design.get("effective_period_s", modes.period(direction))
        if shown := [
            added_damping_shown(scheme, histories[earthquake, case.name], direction, omega) for case in nominal
        ]:
            design["damping_shown"] = scheme.structure.damping + fmean(shown)
        shears = [s.shear for p in (old, new) for s in p.storeys if (s.direction, s.storey) == (direction, 1)]
        if old.decided and new.decided and shears[0] > 0:
            ratio = design["shear_ratio_shown"] = shears[1] / shears[0]
            design |= {"base_shear_before_kN": shears[0], "base_shear_after_kN": shears[1]}
            if ratio > design["shear_ratio"]:
                scheme.caveats.append(
                    f"With the HRS dampers, the base shear along {direction} is {ratio:.2f} times that as built, "
                    f"not the {design['shear_ratio']:g} assumed."
                )


def added_damping_shown(scheme: Scheme, found: TimeHistory, direction: str, omega: float) -> float:
    """The viscous ratio that would take as much energy from the same motion: E = 4·ξ·ω·∫(kinetic energy)dt."""
    structure = scheme.structure
    energies = found.damper_energy[len(structure.dampers) :].tolist()
    dissipated = sum(e for e, device in zip(energies, structure.devices, strict=True) if device.direction == direction)
    return float(dissipated / (4 * omega * max(found.kinetic_integral["xy".index(direction)], 1e-30)))
