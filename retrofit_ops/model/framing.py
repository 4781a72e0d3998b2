"""Adds the columns and beams, each with its checks."""

import math
from itertools import pairwise

from retrofit_ops.description.layout import Bay, Frame, Node
from retrofit_ops.description.sections import ConcreteSection, ISection
from retrofit_ops.model import concrete, steel
from retrofit_ops.model.assembly import Assembly
from retrofit_ops.model.behaviour import Behaviour
from retrofit_ops.model.checks import Check, FixedRule, Watched
from retrofit_ops.model.geometry import axis, gross_inertia
from retrofit_ops.model.structure import Link, Member, Reading

FLOOR_FREQUENCY = 200.0
"""Hz. A plane frame's floor is made rigid by beams so stiff that its mass on one would vibrate this fast."""
_FLOOR_OVER_COLUMN, _STIFFEST_FLOOR = 1000.0, 1e10
FOOT_RATIO = 10.0
"""The spring under a column that can lift is this much stiffer than the column, which makes up for it."""
BOWING_LIMIT = 0.125
"""P/(k·L) at which a column's bowing (P-δ), which is not modelled, adds 3 % to the sway of stiffness k."""


def add_column(parts: Assembly, top: Node) -> None:
    layout, frame = parts.layout, parts.layout.columns[top]
    name, height = layout.grid.node_name("column", top), layout.grid.storeys[top.level - 1]
    ends = parts.foot(top), parts.joint[top]
    parts.outline(name, "column", top.below, top)
    section = frame.section
    ea = frame.material.e * (section.b * section.h if isinstance(section, ConcreteSection) else section.area)
    by_link = frame.pinned or top in parts.feet
    if top in parts.chords:
        axial = parts.gauge(Reading("link_force", parts.chords[top]))
    else:
        stiffness = ea / height * (1 + (top in parts.feet) / FOOT_RATIO)
        carrier = ("link_force", parts.add_link(Link(ends, stiffness))) if by_link else ("axial", len(parts.members))
        axial = parts.gauge(Reading(*carrier))
        _check_axial(parts, top, name, axial)
    parts.axial_gauges[top] = axial
    if frame.pinned:
        return
    if top.level > 1:  # above the ground, a column that lifts still bends with the joint under it
        ends = parts.joint[top.below], parts.joint[top]
    for direction in layout.grid.directions:
        offsets, length = parts.geometry.column_span(top, direction)
        behaviour = _column_behaviour(parts, top, direction, length)
        # The first plane's member has the axial stiffness; a waist wall does not stiffen a column axially.
        own_ea = ea * length / height if direction == "x" and top not in parts.chords and not by_link else 0.0
        shares = parts.geometry.moment_shares(top, direction)
        member = Member(ends, direction, True, offsets, length, behaviour.ei, own_ea, behaviour.hinges, 0.0, shares)
        parts.columns[top, direction] = len(parts.members), behaviour
        rotations = _add_member(parts, member, behaviour, name, top.level, axial)
        for gauge, hinge in zip(rotations, member.hinges, strict=True):
            if hinge and (hinge.positive.c or not behaviour.lost_at_chord_rotation):
                limit = hinge.positive.b + hinge.positive.strength / member.sway_stiffness
                parts.lost_past(top, gauge, limit, limit)
        if lost := behaviour.lost_at_chord_rotation:
            number = len(parts.members) - 1
            chord = parts.gauge(*_rotation(member, number, "j", 0.5), *_rotation(member, number, "i", -0.5))
            parts.lost_past(top, chord, lost, lost)
        foot, head = shares
        if parts.loads.axial[top] * length**2 * (foot**2 - foot * head + head**2) / (3 * behaviour.ei) > BOWING_LIMIT:
            parts.warnings["is loaded enough for its bowing (P-δ), which is not modelled, to matter"].append(name)


def _column_behaviour(parts: Assembly, top: Node, direction: str, length: float) -> Behaviour:
    frame, load, height = parts.layout.columns[top], parts.loads.axial[top], parts.layout.grid.storeys[top.level - 1]
    section, weak = frame.section, axis(frame, direction)
    if isinstance(section, ISection):
        return steel.column(frame, section, weak, length, height, load, parts.options)
    if isinstance(section, ConcreteSection) and section.bars and frame.rebar:
        rc, shares = (
            concrete.Concrete(section, frame.material, frame.rebar),
            parts.geometry.moment_shares(top, direction),
        )
        return concrete.column(rc, section.bars, weak, length, height, load, shares, frame.short_splices, parts.options)
    return Behaviour(frame.material.e * gross_inertia(frame, weak))


def _check_axial(parts: Assembly, top: Node, name: str, axial: int) -> None:
    frame = parts.layout.columns[top]
    section = frame.section
    if isinstance(section, ISection):
        buckling = steel.buckling_strength(frame, section, parts.layout.grid.storeys[top.level - 1], parts.options)
        watched = Watched(axial, section.area * frame.material.expected, buckling)
    elif isinstance(section, ConcreteSection) and section.bars and frame.rebar:
        watched = Watched(
            axial, math.inf, concrete.Concrete(section, frame.material, frame.rebar).squash_load(section.bars)
        )
    else:
        return
    parts.checks.append(Check(name, "column", top.level, "", "axial", (watched,), FixedRule(None)))


def add_beam(parts: Assembly, bay: Bay, axial_stiffness: float) -> None:
    layout, frame = parts.layout, parts.layout.beams[bay]
    ends = parts.joint[bay.ends[0]], parts.joint[bay.ends[1]]
    name, line_load = layout.grid.bay_name("beam", bay), parts.loads.line.get(bay, 0.0)
    parts.outline(name, "beam", *bay.ends)
    if frame.pinned:
        return
    offsets, length = parts.geometry.beam_span(bay)
    behaviour = parts.beams[bay] = _beam_behaviour(parts, frame, length, line_load)
    member = Member(
        ends, bay.direction, False, offsets, length, behaviour.ei, axial_stiffness * length, behaviour.hinges, line_load
    )
    _add_member(parts, member, behaviour, name, bay.storey, None)
    moments = next((action.moments[0] for action in behaviour.actions), None)
    if moments and line_load * length**2 / 8 > sum(moments):
        parts.warnings["may yield in its span under gravity, where the model has no hinge"].append(name)


def tie_floors(parts: Assembly, stiffness: float) -> None:
    """Hold a plane frame's floors together where no moment-connected beam does."""
    for left, right in pairwise(parts.joint):
        beam = parts.layout.beams.get(Bay(left.level, "x", 1, left.x))
        if left.level == right.level > 0 and (beam is None or beam.pinned):
            parts.add_link(Link((parts.joint[left], parts.joint[right]), stiffness))


def floor_stiffness(parts: Assembly) -> float:
    """The axial stiffness that makes a plane frame's floors rigid. Call after the columns are added."""
    by_mass = max(floor.mass for floor in parts.loads.floors) * (2 * math.pi * FLOOR_FREQUENCY) ** 2
    columns = (member for member in parts.members if member.vertical)
    stiffest = max((2 * column.sway_stiffness / column.length**2 for column in columns), default=0.0)
    return max(by_mass, min(_FLOOR_OVER_COLUMN * stiffest, _STIFFEST_FLOOR))


def _beam_behaviour(parts: Assembly, frame: Frame, length: float, line_load: float) -> Behaviour:
    section = frame.section
    if isinstance(section, ISection):
        return steel.beam(frame, section, length, parts.options)
    if isinstance(section, ConcreteSection) and section.top and section.bottom and frame.rebar:
        rc = concrete.Concrete(section, frame.material, frame.rebar)
        return concrete.beam(rc, section.top, section.bottom, length, line_load, parts.options)
    return Behaviour(frame.material.e * gross_inertia(frame))


def _rotation(member: Member, number: int, end: str, weight: float = 1.0) -> tuple[Reading, Reading]:
    """The plastic rotation, and the elastic M·L/6EI that the standards count with it."""
    return Reading(f"plastic_{end}", number, weight), Reading(f"moment_{end}", number, weight / member.sway_stiffness)


def shear_gauge(parts: Assembly, member: int) -> int:
    per_length = 1 / parts.members[member].length
    return parts.gauge(Reading("moment_j", member, per_length), Reading("moment_i", member, -per_length))


def _add_member(
    parts: Assembly, member: Member, behaviour: Behaviour, name: str, storey: int, axial: int | None
) -> list[int]:
    """Returns the gauges of its end rotations."""
    number, stiffness = len(parts.members), member.sway_stiffness
    parts.members.append(member)
    if behaviour.warning:
        parts.warnings[behaviour.warning].append(name)
    rotations = [parts.gauge(*_rotation(member, number, end)) for end in "ij"]
    flexure: tuple[Watched, ...] = ()
    for action in behaviour.actions:
        watched = tuple(
            Watched(gauge, moments[0] / stiffness, moments[1] / stiffness, nonlinear_only=action.shear is not None)
            for gauge, moments in zip(rotations, action.moments, strict=True)
            if moments
        )
        if action.shear is not None:
            watched = (Watched(shear_gauge(parts, number), action.shear, action.shear), *watched)
        kind = "column" if member.vertical else "beam"
        parts.checks.append(
            Check(name, kind, storey, member.direction, action.name, watched, action.rule, axial, flexure)
        )
        flexure = watched if action.name == "flexure" else ()
    return rotations
