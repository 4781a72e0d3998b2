"""Storey by storey: drifts against their limits, shears, and the shares of load that meet each level."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator, PercentFormatter

from retrofit_ops.assessment.cases import LEVELS
from retrofit_ops.assessment.verdict import in_words
from retrofit_ops.report.figures import style
from retrofit_ops.report.figures.style import Picture, groups, where
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.language import tr
from retrofit_ops.report.wording import years


def _height(rows: pd.DataFrame) -> float:
    return float(min(3.6, 2.0 + 0.12 * rows["storey"].max()))


def drift_profiles(findings: Findings) -> Iterator[Picture]:
    colours = style.scheme_colours(findings)
    for earthquake, rows in groups(style.most_refined(findings.performance), "earthquake"):
        directions, analysis = groups(rows, "direction"), rows["analysis"].iloc[0]
        figure, axes = style.panels(1, len(directions), 3.7, _height(rows), sharey=True)
        legend = []
        for axis, (direction, along) in zip(axes[0], directions, strict=True):
            for scheme, storeys in groups(along, "scheme"):
                cases = where(
                    findings.storeys, scheme=scheme, analysis=analysis, earthquake=earthquake, direction=direction
                )
                for _, case in groups(cases, "case"):
                    axis.plot(100 * case["drift"], case["storey"], color=colours[scheme], lw=0.6, alpha=0.35)
                (line,) = axis.plot(100 * storeys["drift"], storeys["storey"], "o-", color=colours[scheme], lw=2, ms=4)
                legend.append((line, style.scheme_label(scheme)))
            limits = along.groupby("storey", as_index=False)[["limit_io", "limit_ls", "limit_cp"]].min()
            edges = np.repeat(limits["storey"], 2) + np.tile([-0.5, 0.5], len(limits))
            for level in LEVELS[:3]:
                limit = 100 * np.repeat(limits[f"limit_{level.lower()}"].to_numpy(), 2)
                axis.plot(limit, edges, "--", color=style.LEVEL_COLOURS[level], lw=1.2)
                axis.annotate(
                    level, (limit[-1], edges.iloc[-1]), ha="center", va="bottom", color=style.LEVEL_COLOURS[level]
                )
            axis.set(xlabel=tr(f"Storey drift along {direction}, %"), xlim=(0, None))
            axis.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        axes[0, 0].set_ylabel(tr("Storey"))
        caption = (
            f"Peak drifts from the {in_words(analysis)} at {years(earthquake)}, "
            "against the strictest limits of any scheme. "
            f"Thin lines are single cases; thick ones their {rows['statistic'].iloc[0]}."
        )
        yield style.finish(figure, f"drifts-{earthquake}", caption, legend, earthquake)


def shear_profiles(findings: Findings) -> Iterator[Picture]:
    colours = style.scheme_colours(findings)
    for earthquake, rows in groups(style.most_refined(findings.performance).dropna(subset="shear_kN"), "earthquake"):
        directions, legend = groups(rows, "direction"), []
        figure, axes = style.panels(1, len(directions), 3.7, _height(rows) - 0.3, sharey=True)
        for axis, (direction, along) in zip(axes[0], directions, strict=True):
            for scheme, storeys in groups(along, "scheme"):
                edges = np.repeat(storeys["storey"], 2) + np.tile([-0.5, 0.5], len(storeys))
                (line,) = axis.plot(np.repeat(storeys["shear_kN"], 2), edges, color=colours[scheme], lw=1.8)
                legend.append((line, style.scheme_label(scheme)))
            axis.set(xlabel=tr(f"Storey shear along {direction}, kN"), xlim=(0, None))
            axis.set_ylim(0.5, along["storey"].max() + 0.5)
            axis.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        axes[0, 0].set_ylabel(tr("Storey"))
        caption = (
            f"Storey shears from the {in_words(rows['analysis'].iloc[0])} at {years(earthquake)}, "
            "with the retrofit's own."
        )
        yield style.finish(figure, f"shears-{earthquake}", caption, legend, earthquake)


def load_shares(findings: Findings) -> Iterator[Picture]:
    if findings.members.empty:
        return
    for earthquake, rows in groups(style.most_refined(findings.performance), "earthquake"):
        schemes = groups(rows, "scheme")
        columns, height = len(schemes) if len(schemes) <= 4 else 3, min(4.0, 0.9 + 0.25 * rows["storey"].max())
        figure, axes = style.panels(-(-len(schemes) // columns), columns, 3.0, height, sharey=True)
        legend = []
        for axis, (scheme, found) in zip(axes.flat, schemes, strict=False):
            shares = found.groupby("storey")[["share_io", "share_ls", "share_cp"]].min()
            edges = np.column_stack([np.zeros(len(shares)), shares, np.ones(len(shares))])
            for i, level in enumerate(LEVELS):
                bars = axis.barh(
                    shares.index, edges[:, i + 1] - edges[:, i], left=edges[:, i], color=style.LEVEL_COLOURS[level]
                )
                legend.append((bars[0], level))
            axis.axvline(0.8, color="black", lw=1, ls="--")
            axis.set(title=style.scheme_label(scheme), xlim=(0, 1), xlabel=tr("Share of gravity load"))
            axis.set_xticks((0, 0.4, 0.8))
            axis.xaxis.set_major_formatter(PercentFormatter(1))
            axis.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        for axis in axes[:, 0]:
            axis.set_ylabel(tr("Storey"))
        for axis in axes.flat[len(schemes) :]:
            axis.remove()
        caption = (
            f"Each storey's gravity load by the level of the column that carries it, from the "
            f"{in_words(rows['analysis'].iloc[0])} at {years(earthquake)}. A level needs 80 %."
        )
        yield style.finish(figure, f"shares-{earthquake}", caption, legend, earthquake)
