"""`run`: from an input to its results."""

import math
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from retrofit_ops.assessment.cases import Case
from retrofit_ops.assessment.caveats import caveats
from retrofit_ops.assessment.drifts import drift_limits
from retrofit_ops.assessment.members import Rater
from retrofit_ops.assessment.performance import assess
from retrofit_ops.assessment.verdict import REFINEMENT, verdict
from retrofit_ops.codes import kds41
from retrofit_ops.description.loading import Description, load
from retrofit_ops.engine import static
from retrofit_ops.engine.outcomes import Modes
from retrofit_ops.errors import InputError
from retrofit_ops.motions.scaling import Suite
from retrofit_ops.report import storage
from retrofit_ops.report.gathered import Run, SchemeRun
from retrofit_ops.retrofit.measures import finish_scheme, prepare_schemes
from retrofit_ops.workflow import plan
from retrofit_ops.workflow.pool import Pool
from retrofit_ops.workflow.results import Results
from retrofit_ops.workflow.shaking import prepare_suite
from retrofit_ops.workflow.worker import Job, Outcome

Input = str | os.PathLike[str] | Mapping[str, Any] | Description


def run(
    source: Input, out: str | os.PathLike[str] | None = None, workers: int | None = None, progress: bool = True
) -> Results:
    """Size the retrofits, analyse every scheme and judge it.

    `source` is a path, a mapping or what `load` returned. With `out`, the results are also saved in that folder.
    `workers` defaults to the number of cores. Raises `InputError` for bad input; a failed analysis is a result.
    """
    description = source if isinstance(source, Description) else load(source)
    if workers is not None and workers < 1:
        raise InputError(f"workers must be 1 or more, not {workers}")
    if out is not None:
        storage.check_folder(Path(out))
    with Pool(workers, progress) as pool:
        schemes, modal = _design(description, pool)
        periods = [s.modes.period(d) for s in schemes if s.modes for d in s.scheme.structure.directions]
        suite = prepare_suite(description, periods) if description.analyses.time_history else Suite()
        planned = [
            (task, unanswered)
            for s, unanswered in zip(schemes, modal, strict=True)
            for task in plan.tasks(description, s, suite)
        ]
        outcomes = iter(pool.run([task.job for task, _ in planned if task.job]))
    for task, unanswered in planned:
        task.collect(next(outcomes) if task.job else unanswered)
    for scheme in schemes:
        _judge(description, scheme, suite)
    results = Results.of(Run(description, schemes, suite, pool.jobs_run))
    if out is not None:
        results.save(out)
    return results


def design(description: Description, workers: int | None = None) -> Results:
    """Size the retrofits. Only the modes are analysed, so every objective is left undecided."""
    with Pool(workers) as pool:
        schemes, _ = _design(description, pool)
    return Results.of(Run(description, schemes, Suite(), pool.jobs_run))


def _design(description: Description, pool: Pool) -> tuple[list[SchemeRun], list[Outcome]]:
    schemes = prepare_schemes(description)
    distinct = {id(scheme.structure): scheme.structure for scheme in schemes}
    found = dict(zip(distinct, pool.run([Job(static.modes, (s,)) for s in distinct.values()], "Modes"), strict=True))
    outcomes = [found[id(scheme.structure)] for scheme in schemes]
    runs = []
    for scheme, outcome in zip(schemes, outcomes, strict=True):
        runs.append(SchemeRun(scheme, outcome.value))
        if outcome.value:
            _check_hazard_covers(description, outcome.value)
            finish_scheme(description, scheme, outcome.value)
        if description.analyses.modal or not outcome.value:
            runs[-1].cases.append(
                Case("modal", "", "modes", outcome.status, outcome.reason, columns={"seconds": outcome.seconds})
            )
    return runs, outcomes


def _check_hazard_covers(description: Description, modes: Modes) -> None:
    low, high = description.hazard.known_periods if description.hazard else (0.0, math.inf)
    for period in map(modes.period, description.layout.grid.directions):
        if not low <= period <= high:
            message = f"the spectrum table runs from {low:g} to {high:g} s, but the building's period is {period:.3g} s"
            raise InputError(description.source.place("hazard").problem(f"{message}; extend the table"))


def _judge(description: Description, scheme: SchemeRun, suite: Suite) -> None:
    structure, earthquakes = scheme.scheme.structure, ("", *description.earthquakes)
    scheme.cases.sort(
        key=lambda case: (("modal", *REFINEMENT).index(case.analysis), earthquakes.index(case.earthquake))
    )
    groups: dict[tuple[str, str], list[Case]] = {}
    for case in scheme.cases:
        if case.earthquake:
            groups.setdefault((case.analysis, case.earthquake), []).append(case)
    if not groups and not description.objectives:
        return
    limits, rater = drift_limits(description), Rater(description, structure)
    scheme.performances = [
        assess(cases, structure, limits, rater, description.spec.assessment.cp_share) for cases in groups.values()
    ]
    scheme.caveats = caveats(description, structure, suite.records, scheme.modes)
    weak_records = len(suite.records) < kds41.RECORDS_NEEDED or not description.scaled
    scheme.verdicts = [
        verdict(objective, scheme.performances, weak_records, scheme.caveats) for objective in description.objectives
    ]
