"""A steel moment frame as it is usually scripted, with no code from retrofit-ops's model or engine.

Panel zones are twelve-node parallelograms and hinges are zero-length springs. The solver has the usual settings, and
takes the record's own step. Units are kN, m, t and s.
"""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple


class Shape(NamedTuple):
    depth: float
    flange_width: float
    flange: float
    web: float
    area: float
    inertia: float
    plastic_modulus: float


INCH = 0.0254
COLUMN = Shape(13.9 * INCH, 5.03 * INCH, 0.42 * INCH, 0.255 * INCH, 7.69 * INCH**2, 245 * INCH**4, 40.2 * INCH**3)
BEAM = Shape(11.9 * INCH, 3.97 * INCH, 0.225 * INCH, 0.2 * INCH, 4.16 * INCH**2, 88.6 * INCH**4, 17.4 * INCH**3)
STOREYS, HEIGHT, BAYS, SPAN, FLOOR_MASS = 10, 3.5, 3, 6.0, 10.0
E, FY, HARDENING, DAMPING, BRACE, GRAVITY = 2e8, 345e3, 0.03, 0.02, 5e4, 9.80665
STIFFER = 10
"""Each hinge spring is this many times as stiff as its beam."""
WITH_P_DELTA, WITHOUT, PANEL, DAMPER = 1, 2, 1, 2


class Frame:
    def __init__(self, ops, c: float) -> None:
        self.ops, self.tags, self.beams = ops, itertools.count(3), []
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("PDelta", WITH_P_DELTA)
        ops.geomTransf("Linear", WITHOUT)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        self.panel_material()
        feet = [self.node(line * SPAN, 0.0) for line in range(BAYS + 1)]
        for foot in feet:
            ops.fix(foot, 1, 1, 1)
        self.floors = [[dict.fromkeys("nesw", foot) for foot in feet]]
        for level in range(1, STOREYS + 1):
            joints = [self.joint(line, level) for line in range(BAYS + 1)]
            for below, joint in zip(self.floors[-1], joints, strict=True):
                self.member(below["n"], joint["s"], COLUMN, COLUMN.area, WITH_P_DELTA)
            for left, right in itertools.pairwise(joints):
                self.member(left["e"], right["w"], BEAM, 100 * BEAM.area, WITHOUT)
            self.floors.append(joints)
        self.c = c

    def node(self, x: float, y: float) -> int:
        self.ops.node(tag := next(self.tags), x, y)
        return tag

    def panel_material(self) -> None:
        """Gupta and Krawinkler (1999)."""
        strength, stiffness = (factor * COLUMN.depth * COLUMN.web for factor in (0.55 * FY, 0.95 * E / 2.6))
        plastic = strength * (1 + 3 * COLUMN.flange_width * COLUMN.flange**2 / (BEAM.depth * COLUMN.depth * COLUMN.web))
        shears = {1: strength, 4: plastic, 100: plastic + 96 * HARDENING * strength}
        curve = [
            value for times, shear in shears.items() for value in (shear * BEAM.depth, times * strength / stiffness)
        ]
        self.ops.uniaxialMaterial("Hysteretic", PANEL, *curve, *(-value for value in curve), 1.0, 1.0, 0.0, 0.0, 0.0)

    def joint(self, line: int, level: int) -> dict[str, int]:
        def at(across: int, up: int) -> int:
            return self.node(line * SPAN + across * COLUMN.depth / 2, level * HEIGHT + up * BEAM.depth / 2)

        faces = {"n": at(0, 1), "e": at(1, 0), "s": at(0, -1), "w": at(-1, 0)}
        for across, up in itertools.product((-1, 1), repeat=2):
            pair = at(across, up), at(across, up)
            for end, face in zip(pair, ("n" if up > 0 else "s", "e" if across > 0 else "w"), strict=True):
                self.ops.element("elasticBeamColumn", next(self.tags), end, faces[face], 2.0, E, 0.2, WITH_P_DELTA)
            self.ops.equalDOF(*pair, 1, 2)
        self.ops.element("zeroLength", next(self.tags), *pair, "-mat", PANEL, "-dir", 6)
        mass = FLOOR_MASS / BAYS / (2 if line in (0, BAYS) else 1)
        self.ops.mass(faces["e"], mass, mass, 0.0)
        self.ops.load(faces["n"], 0.0, -mass * GRAVITY, 0.0)
        return faces

    def member(self, first: int, second: int, shape: Shape, area: float, transform: int) -> None:
        ops, places = self.ops, [self.ops.nodeCoord(end) for end in (first, second)]
        spring = (STIFFER + 1) * 6 * E * shape.inertia / math.dist(*places)
        slope = HARDENING / (STIFFER + 1 + HARDENING)
        ops.uniaxialMaterial("Steel01", material := next(self.tags), shape.plastic_modulus * FY, spring, slope)
        inner = [self.node(*place) for place in places]
        for outer, own in zip((first, second), inner, strict=True):
            ops.equalDOF(outer, own, 1, 2)
            ops.element("zeroLength", next(self.tags), outer, own, "-mat", material, "-dir", 6)
        self.beams.append(tag := next(self.tags))
        ops.element("elasticBeamColumn", tag, *inner, area, E, shape.inertia * (1 + 1 / STIFFER), transform)

    def add_dampers(self) -> None:
        """In the middle bay. Each is two halves, on opposite faces of its joints, so that it acts at their centres."""
        self.ops.uniaxialMaterial("ViscousDamper", DAMPER, BRACE / 2, self.c / 2, 1.0)
        for (below, above), face in itertools.product(itertools.pairwise(self.floors), "ew"):
            self.ops.element("twoNodeLink", next(self.tags), below[1][face], above[2][face], "-mat", DAMPER, "-dir", 1)

    def prepare(self, kind: str, *integrator) -> None:
        ops = self.ops
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-6, 100)
        ops.algorithm("KrylovNewton")
        ops.integrator(*integrator)
        ops.analysis(kind)


def peak_drifts(ops, ground: Sequence[float], step: float, c: float) -> list[float]:
    """`ground` is in g. With `c` of zero there are no dampers."""
    frame = Frame(ops, c)
    frame.prepare("Static", "LoadControl", 0.2)
    if ops.analyze(5):
        raise RuntimeError("the baseline does not stand")
    ops.loadConst("-time", 0.0)
    first = math.sqrt(ops.eigen(1)[0])
    if c:
        frame.add_dampers()
    by_stiffness = 2 * DAMPING / (6 * first)
    ops.rayleigh(by_stiffness * 5 * first**2, 0.0, 0.0, 0.0)
    ops.region(1, "-eleOnly", *frame.beams, "-rayleigh", 0.0, 0.0, by_stiffness * (1 + 1 / STIFFER), 0.0)
    ops.timeSeries("Path", 2, "-dt", step, "-values", *ground, "-factor", GRAVITY)
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
    frame.prepare("Transient", "Newmark", 0.5, 0.25)
    peaks = [0.0] * STOREYS
    for _ in ground:
        if ops.analyze(1, step):
            raise RuntimeError("the baseline did not converge")
        sways = itertools.pairwise(ops.nodeDisp(joints[0]["e"], 1) for joints in frame.floors)
        peaks = [max(peak, abs(above - below) / HEIGHT) for peak, (below, above) in zip(peaks, sways, strict=True)]
    return peaks
