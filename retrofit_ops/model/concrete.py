"""RC beams and columns, from their bars."""

import functools
from dataclasses import dataclass

from retrofit_ops.codes import aci318, fema356_concrete
from retrofit_ops.codes.parameters import Parameters
from retrofit_ops.description.materials import Material
from retrofit_ops.description.sections import Bars, ConcreteSection
from retrofit_ops.model.behaviour import (
    Action,
    Behaviour,
    ColumnStrength,
    Options,
    backbone,
    plastic_slope,
    simple_hinge,
)
from retrofit_ops.model.checks import CONCRETE, LEAST_STRENGTH, ColumnShearRule, ConcreteColumnRule, FixedRule
from retrofit_ops.model.structure import Backbone, Hinge

DRIFT_PAST_FAILURE = 0.01
"""Our assumption, where the standard gives a failed column no b: it carries its load for this much more drift."""

Layers = tuple[tuple[float, float], ...]
_moment = functools.lru_cache(maxsize=4096)(aci318.Mn)


@dataclass(frozen=True)
class Concrete:
    section: ConcreteSection
    concrete: Material
    rebar: Material

    def moment(self, width: float, depth: float, layers: Layers, load: float, expected: bool = True) -> float:
        fc, fy = (m.expected if expected else m.specified for m in (self.concrete, self.rebar))
        return _moment(width, depth, layers, round(load, 6), fc, fy, self.rebar.e)

    def hoop_shear(self, d: float, expected: bool) -> float:
        hoops = self.section.hoops
        return aci318.Vs(hoops.legs.area, self.rebar.expected if expected else self.rebar.specified, d, hoops.spacing)

    def squash_load(self, bars: Bars) -> float:
        return aci318.Po(self.section.b * self.section.h, bars.area, self.concrete.specified, self.rebar.specified)


def column_layers(section: ConcreteSection, bars: Bars, weak: int) -> Layers:
    """Bars sit at the corners, and the rest are shared between the sides so that they are most evenly spaced."""
    inset = section.inset(bars)
    along_h, along_b, gaps = section.h - 2 * inset, section.b - 2 * inset, bars.count // 2
    gaps_h = min(range(1, gaps), key=lambda n: round(max(along_h / n, along_b / (gaps - n)), 9))
    rows, across, reach = (gaps - gaps_h, gaps_h, along_b) if weak else (gaps_h, gaps - gaps_h, along_h)
    return tuple(
        (inset + reach * row / rows, bars.bar_area * (across + 1 if row in (0, rows) else 2)) for row in range(rows + 1)
    )


def _side(strength: float, row: Parameters, sway_stiffness: float, options: Options) -> Backbone:
    share, largest_gain = options.values.row("concrete_hardening")
    slope = min(plastic_slope(share, sway_stiffness), largest_gain * strength / max(row.a, 1e-9))
    return backbone(strength, slope, row)


def column(
    rc: Concrete,
    bars: Bars,
    weak: int,
    length: float,
    storey_height: float,
    load: float,
    shares: tuple[float, float],
    short_splices: bool,
    options: Options,
) -> Behaviour:
    """`shares` split V·L between the foot and the head. Shear failure is modelled in the end hinges."""
    section, code, values = rc.section, CONCRETE[options.standard], options.values
    width, depth = (section.h, section.b) if weak else (section.b, section.h)
    area, layers, spacing = width * depth, column_layers(section, bars, weak), section.hoops.spacing
    ei = code.column_stiffness(load / (area * rc.concrete.expected), values) * rc.concrete.e * area * depth**2 / 12
    least = LEAST_STRENGTH * rc.moment(width, depth, layers, 0.0)
    moment = max(least, rc.moment(width, depth, layers, load))
    restrained = sum(share > 0 for share in shares)
    shear_at_yield, d = restrained * moment / length, values.one("column_depth_factor") * depth

    def hoops(expected: bool) -> float:
        return float(code.hoop_share(spacing, d, values) * rc.hoop_shear(d, expected))

    def shear_strength(expected: bool, ductility: float = 0.0) -> float:
        fc = rc.concrete.expected if expected else rc.concrete.specified
        return float(code.column_shear(hoops(expected), fc, area, load, length / restrained / d, ductility, values))

    member = fema356_concrete.ConcreteColumn(
        Ag_fc=area * rc.concrete.expected,
        Po=rc.squash_load(bars),
        v=min(shear_at_yield, shear_strength(True)) / (width * d * aci318.root(rc.concrete.expected)),
        q=shear_at_yield / shear_strength(True),
        rho_t=section.hoops.legs.area / (width * spacing),
        rho_l=bars.area / area,
        fc_over_fy=rc.concrete.expected / rc.rebar.expected,
        conforming=fema356_concrete.is_conforming(spacing, d, rc.hoop_shear(d, False), shear_at_yield),
        close_hoops=spacing <= d / 2 + 1e-9,
        short_splices=short_splices,
    )
    row = code.column(member, load, values)
    brittle_shear = code.SHEAR_IS_FORCE_CONTROLLED or row is None
    strength = shear_strength(expected=not brittle_shear)
    in_shear = _shear_moments(strength * length, moment, shares) if shear_at_yield > strength else (None, None)

    failed = Parameters(0, DRIFT_PAST_FAILURE * storey_height / length, 0, 0, 0, 0, 1, 1, 1)
    stiffness, hinges = 6 * ei / length, []
    for limited in in_shear:
        end_row = failed if row is None or (limited and brittle_shear) else row
        side = _side(limited or moment, end_row, stiffness, options)
        hinge = Hinge(side, side, pinching=True)
        hinges.append(hinge if options.hinges == "code" else simple_hinge(options, (moment, moment), stiffness))

    lower_bound = max(least, rc.moment(width, depth, layers, load, expected=False))
    rule = ConcreteColumnRule(options.standard, member, lower_bound / moment)
    failing_ends = tuple((limited, limited) if limited else None for limited in in_shear)
    if brittle_shear:
        fading = (1 - shear_strength(False, ductility=6) / strength) / (1 - fema356_concrete.k(6))
        in_flexure = tuple(None if limited else (moment, moment) for limited in in_shear)
        actions = [Action("flexure", rule, in_flexure)] if any(in_flexure) else []
        modelled = failing_ends if options.hinges == "code" else (None, None)
        actions.append(Action("shear", ColumnShearRule(0.0 if all(in_shear) else fading), modelled, strength))
    else:
        ends = tuple(end or (moment, moment) for end in failing_ends)
        actions = [Action("shear" if any(in_shear) else "flexure", rule, ends)]
    warning = "carries more than its squash load under gravity alone" if load > member.Po else ""
    lost = strength * length / 2 / stiffness + failed.b if brittle_shear and any(in_shear) else None
    strengths = ColumnStrength(moment, shear_at_yield, shear_strength(expected=False), hoops(expected=False))
    return Behaviour(ei, (hinges[0], hinges[1]), tuple(actions), warning, lost, strengths)


def _shear_moments(total: float, flexural: float, shares: tuple[float, float]) -> tuple[float | None, float | None]:
    """The end moments at shear failure; None for an end that yields in flexure first, or takes no moment."""
    larger = min(flexural, total * max(shares))
    foot, head = (larger, total - larger) if shares[0] >= shares[1] else (total - larger, larger)
    return (foot if 0.01 * total < foot < flexural else None), (head if 0.01 * total < head < flexural else None)


def beam(rc: Concrete, top: Bars, bottom: Bars, length: float, line_load: float, options: Options) -> Behaviour:
    section, code, values = rc.section, CONCRETE[options.standard], options.values
    b, h, spacing, fc = section.b, section.h, section.hoops.spacing, rc.concrete.expected
    ei = code.beam_stiffness(values) * rc.concrete.e * b * h**3 / 12
    senses = (bottom, top), (top, bottom)  # bars in tension and in compression: sagging, then hogging
    sagging, hogging = (
        rc.moment(b, h, ((section.inset(pushed), pushed.area), (h - section.inset(pulled), pulled.area)), 0.0)
        for pulled, pushed in senses
    )
    d, gravity_shear = h - section.inset(top), line_load * length / 2
    shear_at_yield = (sagging + hogging) / length + gravity_shear
    hoops = code.hoop_share(spacing, d, values) * rc.hoop_shear(d, expected=True)
    strength = aci318.Vc(b, d, fc, values) + hoops

    stiffness = 6 * ei / length
    simple = simple_hinge(options, (sagging, hogging), stiffness)
    if shear_at_yield > strength:
        action, rows = "shear", [code.beam_in_shear(spacing <= d / 2 + 1e-9, values)] * 2
        # Sway adds the same moment at both ends, on top of the hogging that gravity has put there.
        total = max(strength - gravity_shear, LEAST_STRENGTH * strength) * length
        shear_hogging = min(hogging, max(line_load * length**2 / 12 + total / 2, total - sagging))
        moments = max(min(sagging, total - shear_hogging), LEAST_STRENGTH * sagging), shear_hogging
    else:
        action, moments = "flexure", (sagging, hogging)
        conforming = fema356_concrete.is_conforming(spacing, d, hoops, shear_at_yield)
        balanced = b * d * aci318.rho_balanced(fc, rc.rebar.expected, rc.rebar.e)
        index = shear_at_yield / (b * d * aci318.root(fc))
        rows = [
            code.beam((pulled.area - pushed.area) / balanced, conforming, index, values) for pulled, pushed in senses
        ]

    positive, negative = (_side(moment, row, stiffness, options) for moment, row in zip(moments, rows, strict=True))
    hinge = Hinge(positive, negative, pinching=True) if options.hinges == "code" else simple
    stricter = Parameters(*map(min, *rows))
    warning = "has more shear than its strength under gravity alone" if gravity_shear > strength else ""
    return Behaviour(ei, (hinge, hinge), (Action(action, FixedRule(stricter), (moments, moments)),), warning)
