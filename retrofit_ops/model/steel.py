"""Steel beams and columns."""

import math

from retrofit_ops.codes import aisc360, fema356_steel
from retrofit_ops.codes.parameters import lower
from retrofit_ops.description.layout import Frame
from retrofit_ops.description.sections import ISection
from retrofit_ops.model.behaviour import Action, Behaviour, Options, backbone, plastic_slope, simple_hinge
from retrofit_ops.model.checks import LEAST_STRENGTH, STEEL, FixedRule, SteelColumnRule
from retrofit_ops.model.structure import Backbone, Hinge


def buckling_strength(frame: Frame, shape: ISection, storey_height: float, options: Options) -> float:
    """PCL: the lower-bound strength with K = 1, braced about the weak axis at `unbraced_length`."""
    lengths = storey_height, frame.unbraced_length or storey_height
    slenderness = max(length / math.sqrt(i / shape.area) for length, i in zip(lengths, shape.inertia, strict=True))
    return shape.area * aisc360.Fcr(slenderness, frame.material.specified, frame.material.e, options.values)


def beam(frame: Frame, shape: ISection, length: float, options: Options) -> Behaviour:
    steel, code = frame.material, STEEL[options.standard]
    ei, moment = steel.e * shape.inertia[0], shape.plastic_modulus[0] * steel.expected
    yield_rotation = fema356_steel.theta_y(shape.plastic_modulus[0], steel.expected, length, ei)
    row = code.beam(shape.bf / (2 * shape.tf), shape.web_slenderness, steel.expected, options.values).times(
        yield_rotation
    )
    if frame.pre_northridge:
        row = lower(row, code.welded_flange(shape.d, options.values))
    hinge = simple_hinge(options, (moment, moment), 6 * ei / length)
    if options.hinges == "code":
        side = backbone(moment, plastic_slope(options.values.one("steel_hardening"), 6 * ei / length), row)
        hinge = Hinge(side, side)
    return Behaviour(ei, (hinge, hinge), (Action("flexure", FixedRule(row), ((moment, moment),) * 2),))


def column(
    frame: Frame, shape: ISection, weak: int, length: float, storey_height: float, load: float, options: Options
) -> Behaviour:
    steel, code = frame.material, STEEL[options.standard]
    ei, moment = steel.e * shape.inertia[weak], shape.plastic_modulus[weak] * steel.expected
    member = fema356_steel.SteelColumn(
        flange=shape.bf / (2 * shape.tf),
        web=shape.web_slenderness,
        L_over_ry=(frame.unbraced_length or storey_height) / math.sqrt(shape.inertia[1] / shape.area),
        Fye=steel.expected,
        E=steel.e,
        theta_y=fema356_steel.theta_y(shape.plastic_modulus[weak], steel.expected, length, ei),
        Pye=shape.area * steel.expected,
        PCL=buckling_strength(frame, shape, storey_height, options),
        PG=load,
    )
    hinge = simple_hinge(options, (moment, moment), 6 * ei / length)
    if options.hinges == "code":
        strength = moment * max(LEAST_STRENGTH, code.column_strength_share(load / member.Pye, options.values))
        slope = plastic_slope(options.values.one("steel_hardening"), 6 * ei / length)
        row = code.column(member, load, options.values)
        side = backbone(strength, slope, row) if row else Backbone(strength, slope, 0.0, 0.0, 0.0)
        hinge = Hinge(side, side)
    rule = SteelColumnRule(options.standard, member, steel.specified / steel.expected)
    warning = "carries more than its buckling strength under gravity alone" if load > member.PCL else ""
    return Behaviour(ei, (hinge, hinge), (Action("flexure", rule, ((moment, moment),) * 2),), warning)
