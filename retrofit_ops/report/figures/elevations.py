"""Frame elevations, with each member's hinges coloured by its level."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle

from retrofit_ops.assessment.cases import LEVELS
from retrofit_ops.assessment.verdict import in_words
from retrofit_ops.report.figures import style
from retrofit_ops.report.figures.style import LEVEL_COLOURS, Picture, groups, where
from retrofit_ops.report.findings import Findings

_RANK = {"": -1, **{level: rank for rank, level in enumerate(LEVELS)}}
_WALLS = {"waist_wall": "#e3e3e3", "infill": "#ead9c6", "shear_wall": "#c9ced6"}


def elevations(findings: Findings) -> Iterator[Picture]:
    """In 3-D, the worst frame line of each direction."""
    for earthquake, rated in groups(style.most_refined(findings.members), "earthquake"):
        schemes, geometry = groups(rated, "scheme"), findings.geometry
        directions = "xy" if geometry["y2"].max() > 0 else "x"
        spans = [float(geometry[f"{direction}2"].max()) for direction in directions]
        height = float(np.clip(7.5 * geometry["z2"].max() / sum(spans) + 0.5, 1.6, 4.0))
        if len(directions) == 1:
            columns = min(3, len(schemes))
            height = float(np.clip(8 / columns * geometry["z2"].max() / spans[0] + 0.5, 1.6, 4.0))
            figure, axes = style.panels(-(-len(schemes) // columns), columns, 8 / max(columns, 2), height)
        else:
            figure, axes = style.panels(len(schemes), 2, 4.5, height, width_ratios=spans)
        for axis in axes.flat:
            axis.set_axis_off()
        views = [(scheme, rows, direction) for scheme, rows in schemes for direction in directions]
        for axis, (scheme, rows, direction) in zip(axes.flat, views, strict=False):
            line = _draw(axis, where(geometry, scheme=scheme), rows[rows["direction"].isin([direction, ""])], direction)
            axis.set_title(style.short(scheme) + (f", {line}" if len(directions) == 2 else ""))
        legend = [(Line2D([], [], marker="o", ls="", color=LEVEL_COLOURS[level]), level) for level in LEVELS]
        caption = (
            f"Levels of the members from the {in_words(rated['analysis'].iloc[0])} at {earthquake}. "
            "Dots are a member's hinges, crosses its failure in shear or axial load, and squares panel zones. "
            "Braces and HRS dampers have their level's colour; viscous dampers are blue."
        )
        yield style.finish(figure, f"members-{earthquake}", caption, legend)


def _draw(axis: Axes, parts: pd.DataFrame, ratings: pd.DataFrame, direction: str) -> str:
    across = "y" if direction == "x" else "x"
    worst = ratings.assign(rank=ratings["level"].map(_RANK)).sort_values("rank", kind="stable").groupby("member").last()
    parts = parts[parts[f"{across}1"] == parts[f"{across}2"]].join(worst[["level", "action", "rank"]], on="member")
    severity = (10.0 ** parts["rank"].fillna(-1)).groupby(parts[f"{across}1"]).sum()
    line = severity.idxmax()
    parts = parts[parts[f"{across}1"] == line]

    def ends(rows: pd.DataFrame) -> np.typing.NDArray[np.float64]:
        return rows[[f"{direction}1", "z1", f"{direction}2", "z2"]].to_numpy(dtype=float).reshape(-1, 2, 2)

    for kind, colour in _WALLS.items():
        walls = parts[parts["kind"] == kind]
        for (start, end), level in zip(ends(walls), walls["level"].fillna(""), strict=True):
            fill = LEVEL_COLOURS[level] + "70" if level else colour
            axis.add_patch(Rectangle(tuple(start), *(end - start), facecolor=fill, zorder=0))
    frame = parts[parts["kind"].isin(["column", "beam"])]
    axis.add_collection(LineCollection(list(ends(frame)), colors="#555555", lw=1.2))
    added = parts[parts["kind"].isin(["damper", "brace", "hrs_damper"])]
    colours = [LEVEL_COLOURS[level] if level else style.ACCENT for level in added["level"].fillna("")]
    axis.add_collection(LineCollection(list(ends(added)), colors=colours, lw=1.6))
    size = float(np.clip(4000 / max(len(frame), 1), 6, 24))
    rated = frame.dropna(subset="level")
    brittle = (rated["action"] != "flexure") & (rated["rank"] > 0)
    for rows, places, marker in (
        (rated[~brittle], (0.16, 0.84), "o"),
        (rated[brittle], (0.5,), "X"),
        (parts[parts["kind"] == "panel_zone"].dropna(subset="level"), (0.0,), "s"),
    ):
        for place in places if len(rows) else ():
            points = ends(rows)[:, 0] * (1 - place) + ends(rows)[:, 1] * place
            colours = rows["level"].map(LEVEL_COLOURS).tolist()
            axis.scatter(
                points[:, 0], points[:, 1], size * (3 if marker == "X" else 1), colours, marker=marker, lw=0, zorder=3
            )
    axis.autoscale_view()
    axis.set_aspect("equal")
    return f"{across} = {line:g} m"
