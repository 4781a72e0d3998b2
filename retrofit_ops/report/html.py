"""`report.html`: one file, with its figures inside."""

import base64
from typing import Any

import jinja2
import pandas as pd

from retrofit_ops.assessment.cases import LEVELS
from retrofit_ops.assessment.verdict import in_words
from retrofit_ops.report import wording
from retrofit_ops.report.figures.style import Picture, most_refined
from retrofit_ops.report.findings import Findings

_WORST_MEMBERS = 8
_PER_CENT = ("drift", "residual_drift", "share_io", "share_ls", "share_cp", "mass_x", "mass_y", "energy_error")


def render(findings: Findings, figures: list[Picture]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("retrofit_ops.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )
    environment.filters |= {"words": in_words, "rows": _rows, "number": wording.number}
    return environment.get_template("report.html").render(
        summary=findings.summary,
        findings=findings,
        wording=wording,
        levels=LEVELS,
        worst_members=_worst_members(findings),
        deciding=most_refined(findings.performance),
        figures=[(figure.name, figure.caption, base64.b64encode(figure.png).decode()) for figure in figures],
    )


def _rows(frame: pd.DataFrame, columns: list[str]) -> list[list[str]]:
    def cell(column: str, value: Any) -> str:
        if column in _PER_CENT and pd.notna(value):
            return f"{100 * value:.0f}" if column.startswith("share") else f"{100 * value:.2f}"
        return in_words(value) if column in ("analysis", "measure", "status") else wording.number(value)

    return [[cell(c, v) for c, v in zip(columns, row, strict=True)] for row in frame[columns].itertuples(index=False)]


def _worst_members(findings: Findings) -> pd.DataFrame:
    members = most_refined(findings.members)
    rank = members["level"].map({level: rank for rank, level in enumerate(LEVELS)})
    ranked = members.assign(rank=rank, use=members["demand"] / members["limit_cp"].clip(lower=1e-9))
    worst = [
        rows.sort_values(["rank", "use"], ascending=False).head(_WORST_MEMBERS)
        for _, rows in ranked.groupby(["scheme", "earthquake"], sort=False)
    ]
    return pd.concat(worst) if worst else members
