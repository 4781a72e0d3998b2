"""The strengths that compete in each braced bay."""

from collections.abc import Iterator

import numpy as np

from retrofit_ops.report.figures import style
from retrofit_ops.report.figures.style import LEVEL_COLOURS, Picture, groups
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.language import tr

_WAYS = {
    "Qsu1_kN": ("I, steel yields", LEVEL_COLOURS["IO"], "o"),
    "Qsu2_kN": ("II, joint slips", LEVEL_COLOURS["CL"], "s"),
    "wQmu_kN": ("III, overturning", LEVEL_COLOURS["CP"], "^"),
    "uplift_kN": ("uplift", "#555555", "x"),
}
_MOST_ROWS = 45


def competing_strengths(findings: Findings) -> Iterator[Picture]:
    numbers = {name: number for number, name in enumerate(findings.summary["schemes"])}
    for scheme, rows in groups(findings.design_braces, "scheme"):
        for page, start in enumerate(range(0, len(rows), _MOST_ROWS)):
            bays = rows.iloc[start : start + _MOST_ROWS]
            figure, axes = style.panels(1, 1, 7.5, 0.7 + 0.17 * len(bays))
            axis, places = axes[0, 0], np.arange(len(bays))
            legend = [(axis.barh(places, bays["strength_kN"], 0.6, color="#d5dce4")[0], tr("governing strength"))]
            for column, (label, colour, marker) in _WAYS.items():
                if bays[column].notna().any():
                    legend.append((axis.plot(bays[column], places, marker, color=colour, ms=5)[0], tr(label)))
            names = [tr(f"{b.direction}, line {b.line}, bay {b.bay}, storey {b.storey}") for b in bays.itertuples()]
            axis.set_yticks(places, names)
            axis.secondary_yaxis("right").set_yticks(places, list(map(tr, bays["failure_type"])))
            axis.set(
                title=style.scheme_label(scheme),
                xlabel=tr("Shear strength, kN"),
                xlim=(0, None),
                ylim=(len(bays) - 0.4, -0.6),
            )
            caption = (
                "The competing strengths of each braced bay for its worse sense of sway, with its failure type on the "
                "right. Uplift decides only where the foundation is given."
            )
            yield style.finish(
                figure, f"braces-{numbers[scheme]}" + f"-{page + 1}" * bool(page), caption, legend, scheme
            )
