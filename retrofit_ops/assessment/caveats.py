"""What a code asks for and a run left out, and the failures that a building could have and we do not check."""

from collections.abc import Sequence

from retrofit_ops.assessment.drifts import korean_cap
from retrofit_ops.codes import fema356_static, kds41
from retrofit_ops.description.layout import Infill
from retrofit_ops.description.loading import Description
from retrofit_ops.description.sections import GeneralSection, ISection
from retrofit_ops.engine.outcomes import Modes
from retrofit_ops.engine.stepping import automatic_step
from retrofit_ops.model.structure import Structure
from retrofit_ops.motions.motion import Record


def caveats(
    description: Description, structure: Structure, records: Sequence[Record], modes: Modes | None
) -> list[str]:
    """`records` are those that ran."""
    found = (
        _of_motions(description, structure, records)
        | _of_model(description, structure)
        | _not_checked(description, structure)
    )
    options = description.analyses.time_history
    if modes and options and options.step:
        advised = automatic_step(structure, modes)
        coarse = f"The time step given is over twice the {advised:.2g} s that the modes need, and may miss peaks."
        found[coarse] = options.step > 2 * advised
    if modes and not options:
        least = min(map(modes.share, structure.directions))
        higher = f"The first mode has only {least:.0%} of the mass, and the static analyses leave the others out."
        found[higher] = least < fema356_static.FIRST_MODE_SHARE
    return [text for text, applies in found.items() if applies]


def static_doubt(description: Description, modes: Modes | None) -> str:
    """Why the static analyses alone cannot show a pass, if they cannot."""
    if modes is None or description.analyses.time_history:
        return ""
    outweighed = any(
        modes.share(direction) < modes.mass_shares[:, "xy".index(direction)].max() - 1e-6
        for direction in description.layout.grid.directions
    )
    return "a higher mode has more mass than the first, so only a time history can tell" * outweighed


def _of_motions(description: Description, structure: Structure, records: Sequence[Record]) -> dict[str, bool]:
    needed = kds41.RECORDS_FOR_MEAN if structure.dissipators else kds41.RECORDS_NEEDED
    options, count = description.analyses.time_history, len(records)
    if options is None:
        return {
            "No time history was run; the code requires one for a building with dampers.": bool(structure.dissipators)
        }
    few = f"Only {count} record{'s' * (count != 1)}; the code asks for {needed}"
    few += " with dampers." if structure.dissipators else "."
    synthetic = sum(record.synthetic for record in records)
    distinct = {record.components[0].acceleration.tobytes() for record in records}
    spatial = not structure.plane
    return {
        few: count < needed,
        "Some records are the same motion.": len(distinct) < count,
        "The records are unscaled: they were run as given, not matched to the hazard.": not description.scaled,
        f"{synthetic} of the {count} records are synthetic.": synthetic > 0,
        "Single components were run along one axis at a time.": spatial
        and any(len(r.components) == 1 for r in records),
        "The components of each pair were not swapped (option `swap`).": spatial and not options.swap,
    }


def _of_model(description: Description, structure: Structure) -> dict[str, bool]:
    model, analyses = description.spec.model, description.analyses
    deciding = analyses.time_history or analyses.pushover or analyses.linear_static
    frames = [*description.layout.columns.values(), *description.layout.beams.values()]
    given_cp = description.spec.assessment.drift_limits.CP or 0.0
    return {
        "A plane frame: torsion and the other direction are not assessed.": structure.plane,
        "No accidental torsion (option `eccentricity`).": not structure.plane
        and not (deciding and deciding.eccentricity),
        f"With `hinges: {model.hinges}`, members never lose strength.": model.hinges != "code",
        "P-Delta is off.": not model.p_delta,
        "Members with `general` sections stay elastic and are not checked.": any(
            isinstance(frame.section, GeneralSection) for frame in frames
        ),
        f"The CP drift limit given is above the Korean code's {korean_cap(description):.1%}.": given_cp
        > korean_cap(description),
        "Inherent damping is above the 3 % that the code allows with dampers.": bool(structure.dissipators)
        and model.damping > kds41.INHERENT_DAMPING_LIMIT,
    }


def _not_checked(description: Description, structure: Structure) -> dict[str, bool]:
    layout = description.layout
    frames = [*layout.columns.values(), *layout.beams.values()]
    failures = {
        "foundations": True,
        "RC joint shear": any(frame.rebar for frame in frames),
        "bar anchorage": any(frame.rebar for frame in frames),
        "steel connections and splices": any(isinstance(frame.section, ISection) for frame in frames),
        "lateral-torsional buckling": any(isinstance(frame.section, ISection) for frame in frames),
        "the interaction of a column's two bending axes": not structure.plane,
        "floor diaphragms": not structure.plane,
        "infill falling out of plane, or shearing its columns": any(
            isinstance(w, Infill) for w in layout.walls.values()
        ),
        "punching of the beams of braced bays; the steel frames' welds, mortar and stiffeners": bool(layout.braced),
        "the viscous dampers' stroke and force capacity, and their braces": bool(structure.dampers),
        "the HRS supports' connections, the beams that they load, and the devices' fatigue": bool(structure.devices),
    }
    return {f"Not checked: {'; '.join(name for name, possible in failures.items() if possible)}.": True}
