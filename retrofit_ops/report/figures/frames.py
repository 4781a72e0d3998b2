"""Draws the parts of one frame line."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle

from retrofit_ops.report.figures import style
from retrofit_ops.report.figures.style import LEVEL_COLOURS
from retrofit_ops.units import Array

WALLS = {"waist_wall": "#e3e3e3", "infill": "#ead9c6", "shear_wall": "#b9c0cb"}
ADDED = {"damper": style.ACCENT, "brace": "#c2410c", "hrs_damper": "#8e44ad"}
FRAME = "#555555"


def across(direction: str) -> str:
    return "y" if direction == "x" else "x"


def in_plane(parts: pd.DataFrame, direction: str) -> pd.DataFrame:
    """Those that lie in some frame line of the direction, whose place is in the column `line`."""
    flat = parts[parts[f"{across(direction)}1"] == parts[f"{across(direction)}2"]]
    return flat.assign(line=flat[f"{across(direction)}1"])


def ends(rows: pd.DataFrame, first: str, second: str = "z") -> Array:
    return rows[[f"{first}1", f"{second}1", f"{first}2", f"{second}2"]].to_numpy(dtype=float).reshape(-1, 2, 2)


def draw_frame(axis: Axes, parts: pd.DataFrame, direction: str) -> None:
    """Walls and added parts take their level's colour, where `parts` has one."""
    parts = parts.assign(level=parts["level"].fillna("") if "level" in parts else "")
    for kind, colour in WALLS.items():
        walls = parts[parts["kind"] == kind]
        for (start, end), level in zip(ends(walls, direction), walls["level"], strict=True):
            fill = LEVEL_COLOURS[level] + "70" if level else colour
            axis.add_patch(Rectangle(tuple(start), *(end - start), facecolor=fill, zorder=0))
    frame = ends(parts[parts["kind"].isin(["column", "beam"])], direction)
    axis.add_collection(LineCollection(list(frame), colors=FRAME, lw=1.1))
    if len(frame):
        axis.plot([frame[..., 0].min() - 0.5, frame[..., 0].max() + 0.5], [0, 0], color=FRAME, lw=2)
    added = parts[parts["kind"].isin(ADDED)]
    colours = np.array(
        [LEVEL_COLOURS[level] if level else ADDED[k] for k, level in zip(added["kind"], added["level"], strict=True)]
    )
    lines = ends(added, direction)
    axis.add_collection(LineCollection(list(lines), colors=colours.tolist(), lw=1.6))
    for kind, place in (("damper", 0.5), ("hrs_damper", 0.95)):
        if (chosen := (added["kind"] == kind).to_numpy()).any():
            points = lines[chosen, 0] * (1 - place) + lines[chosen, 1] * place
            axis.scatter(points[:, 0], points[:, 1], 22, colours[chosen].tolist(), marker="s", lw=0, zorder=3)
    axis.autoscale_view()
    axis.set_aspect("equal")
