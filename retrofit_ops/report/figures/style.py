"""What the figures have in common."""

import functools
import io
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import matplotlib
import pandas as pd
from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from retrofit_ops.assessment.verdict import REFINEMENT
from retrofit_ops.files import package_file
from retrofit_ops.report.findings import Findings

LEVEL_COLOURS = {"IO": "#2e9e5b", "LS": "#e3b505", "CP": "#e8710a", "CL": "#b3122e", "": "#9aa0a6"}
_SCHEME_COLOURS = ("#444444", "#0b6fc2", "#8e44ad", "#00a3a3", "#a0522d", "#d6559b", "#6b8e23")
ACCENT = "#0b6fc2"
GUIDE = "#9aa0a6"


class Picture(NamedTuple):
    """`name` is the file's, and never holds a user's text."""

    name: str
    caption: str
    png: bytes


@functools.cache
def _korean_font() -> str:
    path = package_file("koreanize_matplotlib", "fonts/NanumGothic.ttf")
    font_manager.fontManager.addfont(path)
    return font_manager.FontProperties(fname=path).get_name()


@contextmanager
def styled() -> Iterator[None]:
    settings: Any = {
        "font.family": ["DejaVu Sans", _korean_font()],
        "font.size": 9,
        "axes.titlesize": 9.5,
        "text.parse_math": False,  # a dollar sign in a user's name is only a dollar sign
        "text.usetex": False,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
    }
    with matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def panels(rows: int, columns: int, width: float, height: float, **shared: Any) -> tuple[Figure, Any]:
    """`width` and `height` are one panel's, in inches."""
    figure = Figure(figsize=(max(6.0, width * columns), height * rows + 0.6), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **shared)


def finish(figure: Figure, name: str, caption: str, legend: Sequence[tuple[Artist, str]] = ()) -> Picture:
    if entries := {label: handle for handle, label in legend}:
        # Matplotlib hides a label that starts with an underscore.
        labels = [f" {short(label)}" for label in entries]
        figure.legend(list(entries.values()), labels, loc="outside lower center", ncols=min(4, len(entries)))
    figure.savefig(png := io.BytesIO(), format="png", dpi=min(130, 4000 / max(figure.get_size_inches())))
    return Picture(name, caption, png.getvalue())


def short(text: str) -> str:
    return text if len(text) <= 40 else textwrap.shorten(text[:39], 39, placeholder="") + "…"


def scheme_colours(findings: Findings) -> dict[str, str]:
    return {name: _SCHEME_COLOURS[i % len(_SCHEME_COLOURS)] for i, name in enumerate(findings.summary["schemes"])}


def most_refined(frame: pd.DataFrame) -> pd.DataFrame:
    """The rows of the most refined analysis in a table."""
    return frame[frame["analysis"] == max(frame["analysis"], key=REFINEMENT.index)] if len(frame) else frame


def groups(frame: pd.DataFrame, column: str) -> list[tuple[str, pd.DataFrame]]:
    """In the order in which they first appear."""
    return [(str(name), rows) for name, rows in frame.groupby(column, sort=False)]


def where(frame: pd.DataFrame, **values: object) -> pd.DataFrame:
    for column, value in values.items():
        frame = frame[frame[column] == value]
    return frame
