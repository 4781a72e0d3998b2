"""The results of an incremental dynamic analysis."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Self

import pandas as pd

from retrofit_ops.assessment import fragility, incremental
from retrofit_ops.assessment.cases import CL, LEVELS, Case
from retrofit_ops.assessment.incremental import COLLAPSE, PERCENTILES, STATES, Point
from retrofit_ops.description.loading import Description
from retrofit_ops.motions.hazard import earthquake_multiple
from retrofit_ops.motions.scaling import Suite
from retrofit_ops.report import summary
from retrofit_ops.report.collection import Collection
from retrofit_ops.report.findings import Rows, answered
from retrofit_ops.report.gathered import Run, SchemeRun

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from retrofit_ops.report.figures.style import Picture

P695_RECORDS = 22


@dataclass(eq=False)
class Trace:
    """One scheme under one record, whose own intensity is `unscaled`."""

    scheme: str
    record: str
    unscaled: float
    points: list[Point] = field(default_factory=list)
    rows: list[dict[str, Any]] = field(default_factory=list)

    def add(self, point: Point, reason: str, cases: Sequence[Case]) -> None:
        self.points.append(point)
        errors = [case.columns["energy_error"] for case in cases if "energy_error" in case.columns]
        self.rows.append(
            {
                "scheme": self.scheme,
                "record": self.record,
                "sa_g": point.intensity,
                "scale": point.intensity / self.unscaled,
                "status": str(point.status),
                "level": "" if point.exceeded is None else LEVELS[min(point.exceeded, CL)],
                "drift": point.drift,
                "energy_error": max(errors, default=math.nan),
                "order": len(self.points),
                "seconds": sum(case.columns["seconds"] for case in cases),
                "reason": reason,
            }
        )


class IdaResults(Collection):
    """Its tables are `runs`, `percentiles`, `capacities`, `fragility` and `margins`."""

    kind = "ida"

    @classmethod
    def of(
        cls,
        description: Description,
        schemes: list[SchemeRun],
        traces: list[Trace],
        period: float,
        jobs: dict[str, int],
    ) -> Self:
        hazard, by_scheme = description.hazard, dict[str, list[Trace]]()
        mce = math.nan
        if hazard and hazard.known_periods[0] <= period <= hazard.known_periods[1]:
            mce = earthquake_multiple("MCE") * float(hazard.acceleration(period))
        for trace in traces:
            by_scheme.setdefault(trace.scheme, []).append(trace)
        fitted = pd.DataFrame([row for own in by_scheme.values() for row in _fragilities(own, mce)])
        made = {
            "runs": pd.DataFrame([row for t in traces for row in sorted(t.rows, key=lambda row: row["sa_g"])]),
            "percentiles": pd.DataFrame([row for own in by_scheme.values() for row in _percentiles(own)]),
            "capacities": pd.DataFrame([row for trace in traces for row in _capacities(trace)]),
            "fragility": fitted,
            "margins": pd.DataFrame(_margins(fitted, by_scheme, mce)),
        }
        about = summary.summary(Run(description, schemes, Suite()), jobs) | {"kind": cls.kind}
        about["intensity"] = summary.plain({"period_s": period, "mce_g": mce, "confidence": fragility.CONFIDENCE})
        about["warnings"] = [*_warnings(by_scheme, fitted), *about["warnings"]]
        return cls(about, made, description.source.text, description.source.folder.absolute())

    @property
    def answered(self) -> bool:
        """Whether every run gave an answer."""
        return answered(self.tables["runs"])

    def plot_curves(self, lang: str = "en") -> "Figure":
        return self._pictures(lang)[0].figure

    def plot_fragility(self, lang: str = "en") -> "Figure":
        return self._pictures(lang)[1].figure

    def _draw(self) -> Iterator["Picture"]:
        from retrofit_ops.report.figures import ida

        yield ida.curves(self)
        yield ida.fragilities(self)


def _percentiles(traces: list[Trace]) -> Rows:
    for intensity, drifts in zip(*incremental.percentiles([trace.points for trace in traces]), strict=True):
        columns = {f"drift_{share}": drift for share, drift in zip(PERCENTILES, drifts, strict=True)}
        yield {"scheme": traces[0].scheme, "sa_g": intensity} | columns


def _capacities(trace: Trace) -> Rows:
    for state in STATES:
        low, high = incremental.capacity(trace.points, state)
        bracket = {"held_at_g": low, "exceeded_at_g": high if math.isfinite(high) else math.nan}
        yield {"scheme": trace.scheme, "record": trace.record, "level": state} | bracket


def _fragilities(traces: list[Trace], mce: float) -> Rows:
    for state in STATES:
        capacities = [incremental.capacity(trace.points, state) for trace in traces]
        found = fragility.fit(capacities)
        yield {
            "scheme": traces[0].scheme,
            "level": state,
            **{name + "_g" * name.startswith("median"): value for name, value in found._asdict().items()},
            "probability_at_mce": float(fragility.probability(mce, found.median, found.dispersion)),
            "records": len(traces),
            "exceeded": sum(math.isfinite(high) for _, high in capacities),
        }


def _margins(fitted: pd.DataFrame, by_scheme: dict[str, list[Trace]], mce: float) -> list[dict[str, Any]]:
    """The collapse margin ratio of FEMA P695 (2009), eq. 6-9 as remembered."""
    collapses = fitted[fitted["level"] == COLLAPSE].to_dict("records")
    return [
        {"scheme": row["scheme"], "median_g": row["median_g"], "mce_g": mce}
        | {f"cmr{bound}": row[f"median{bound}_g"] / mce for bound in ("", "_low", "_high")}
        | {"gain": row["median_g"] / collapses[0]["median_g"], "records": row["records"], "collapsed": row["exceeded"]}
        | {"no_answer": _silent(by_scheme[row["scheme"]])}
        for row in collapses
    ]


def _silent(traces: list[Trace]) -> int:
    return sum(point.exceeded is None for trace in traces for point in trace.points)


def _warnings(by_scheme: dict[str, list[Trace]], fitted: pd.DataFrame) -> Iterator[str]:
    count = len(next(iter(by_scheme.values())))
    if count < P695_RECORDS:
        yield f"The suite has {count}, where FEMA P695 uses {P695_RECORDS} records. Heed the fragilities' bounds."
    for name, traces in by_scheme.items():
        own = fitted[fitted["scheme"] == name]
        if silent := _silent(traces):
            yield (
                f"{name}: {silent} of its runs gave no answer. They are not counted as collapses; if they hide some, "
                "the margin is smaller than shown."
            )
        if standing := count - int(own["exceeded"].iloc[-1]):
            yield f"{name}: no collapse was found under {standing} of the records. More `runs` may find it."
        for level in own.loc[own["median_g"].isna(), "level"]:
            yield f"{name}: fewer than three records bracket {level}, so it has no fragility."
        for level in own.loc[own["median_g"].notna() & own["dispersion_low"].isna(), "level"]:
            yield f"{name}: the brackets of {level} are too wide to show its dispersion. More `runs` would narrow them."
