"""The building in plan and elevation, with each scheme's retrofit."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from retrofit_ops.report.figures import frames, style
from retrofit_ops.report.figures.frames import ADDED, WALLS, ends
from retrofit_ops.report.figures.style import Picture, groups, where
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.language import tr

_NAMES = {
    "waist_wall": "waist wall",
    "infill": "infill",
    "shear_wall": "shear wall",
    "damper": "viscous damper",
    "brace": "steel brace",
    "hrs_damper": "HRS damper",
    "doubler": "doubler plate",
}
_DOUBLER = "#00a3a3"
_WIDTH = 7.2


def buildings(findings: Findings) -> Iterator[Picture]:
    return draw_schemes(findings.geometry)


def draw_schemes(geometry: pd.DataFrame) -> Iterator[Picture]:
    for number, (scheme, parts) in enumerate(groups(geometry, "scheme")):
        length, depth, height = (float(parts[f"{axis}2"].max()) for axis in "xyz")
        tall = float(np.clip(0.85 * _WIDTH * height / (length + 1.3 * depth), 0.9, 3.6 if depth else 2.8)) + 0.85
        if depth:
            deep = float(np.clip(0.85 * _WIDTH * depth / length, 0.8, 2.4)) + 0.7
            figure = style.sheet(_WIDTH, deep + tall + 0.45)
            cells = figure.add_gridspec(
                2, 2, height_ratios=(deep, tall), width_ratios=(length + 1, depth + 1), hspace=0.08
            )
            _plan(figure.add_subplot(cells[0, :]), parts)
            for column, direction in enumerate("xy"):
                _elevation(figure.add_subplot(cells[1, column]), parts, direction)
        else:
            figure = style.sheet(_WIDTH, tall + 0.35)
            _elevation(figure.add_subplot(), parts, "x")
        legend = [(_key(kind), tr(name)) for kind, name in _NAMES.items() if (parts["kind"] == kind).any()]
        caption = f"The building in scheme {scheme}." + " The plan shows the retrofit of all storeys." * bool(
            depth and number
        )
        yield style.finish(figure, f"building-{number}", caption, legend, scheme)


def _key(kind: str) -> Artist:
    if kind in WALLS:
        return Patch(color=WALLS[kind])
    return Line2D([], [], color=ADDED[kind]) if kind in ADDED else Line2D([], [], color=_DOUBLER, marker="s", ls="")


def _mark_lines(axis: Axis, places: "pd.Series[float]", inches: float) -> None:
    """Grid lines by their number and their distance, as many as fit."""
    lines = np.unique(places)
    shown, gap = [0], float(np.ptp(lines)) * 0.34 / inches
    for number in range(1, len(lines)):
        shown += [number] * bool(lines[number] - lines[shown[-1]] >= gap)
    separator = "\n" if axis.axis_name == "x" else " "  # type: ignore[attr-defined]
    axis.set_ticks(lines[shown], [f"{lines[n]:.4g}{separator}({n + 1})" for n in shown], fontsize=7.5)


def _plan(axis: Axes, parts: pd.DataFrame) -> None:
    axis.add_collection(LineCollection(list(ends(where(parts, kind="beam"), "x", "y")), colors=style.GUIDE, lw=0.8))
    for kind, colour in (WALLS | ADDED).items():
        lines, is_wall = list(ends(where(parts, kind=kind), "x", "y")), kind in WALLS
        axis.add_collection(LineCollection(lines, colors=colour, lw=6 if is_wall else 3, zorder=0 if is_wall else 2))
    columns = where(parts, kind="column")
    axis.plot(columns["x1"], columns["y1"], "s", color=frames.FRAME, ms=3.5)
    axis.set(title=tr("Plan; x and y in m (grid line)"), aspect="equal")
    axis.margins(0.03, 0.08)
    length, depth = float(columns["x1"].max()), float(columns["y1"].max())
    scale = min(6 / (length or 1), 2.4 / (depth or 1))
    _mark_lines(axis.xaxis, columns["x1"], scale * length or 1)
    _mark_lines(axis.yaxis, columns["y1"], 2.5 * scale * depth or 1)


def _elevation(axis: Axes, parts: pd.DataFrame, direction: str) -> None:
    """The frame line with the most retrofit, or else the most walls."""
    flat, side = frames.in_plane(parts, direction), frames.across(direction)
    interest = flat["kind"].map(dict.fromkeys([*ADDED, "doubler"], 1000.0) | dict.fromkeys(WALLS, 1.0)).fillna(0.001)
    line = interest.groupby(flat["line"]).sum().round(3).idxmax()
    shown = flat[flat["line"] == line]
    frames.draw_frame(axis, shown, direction)
    plates = where(shown, kind="doubler")
    axis.plot(plates[f"{direction}1"], plates["z1"], "s", color=_DOUBLER, ms=4.5)
    length, depth, height = (float(parts[f"{name}2"].max()) for name in "xyz")
    title = f"Elevation at {side} = {line:g} m" if depth else "Elevation"
    axis.set(
        title=tr(title), xlabel=tr(f"{direction}, m (grid line)"), ylabel=tr("Height, m") if direction == "x" else ""
    )
    scale, columns = min(6 / (length + 1.3 * depth), 2.8 / height), where(parts, kind="column")
    _mark_lines(axis.xaxis, columns[f"{direction}1"], scale * (length if direction == "x" else depth))
    floors = np.unique([0, *columns["z2"]])
    floors = floors[:: 1 + len(floors) // 14]
    axis.set_yticks(floors, [f"{z:.4g}" for z in floors], fontsize=7.5)
