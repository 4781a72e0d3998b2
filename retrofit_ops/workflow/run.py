"""`run`: from an input to its results."""

import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from retrofit_ops.assessment.cases import Case
from retrofit_ops.assessment.caveats import caveats, static_doubt
from retrofit_ops.assessment.drifts import drift_limits
from retrofit_ops.assessment.members import Rater
from retrofit_ops.assessment.performance import assess
from retrofit_ops.assessment.verdict import REFINEMENT, verdict
from retrofit_ops.codes import kds41
from retrofit_ops.description.loading import Description, load
from retrofit_ops.engine import static
from retrofit_ops.engine.outcomes import Modes
from retrofit_ops.errors import InputError
from retrofit_ops.model.structure import Structure
from retrofit_ops.motions.scaling import Suite
from retrofit_ops.report import storage
from retrofit_ops.report.gathered import Run, SchemeRun
from retrofit_ops.report.language import known_language
from retrofit_ops.retrofit.bounds import bounded_structures
from retrofit_ops.retrofit.hrs.review import review
from retrofit_ops.retrofit.measures import finish_scheme, prepare_schemes
from retrofit_ops.workflow import plan
from retrofit_ops.workflow.pool import Pool
from retrofit_ops.workflow.results import Results
from retrofit_ops.workflow.shaking import prepare_suite
from retrofit_ops.workflow.worker import Job, Outcome

Input = str | os.PathLike[str] | Mapping[str, Any] | Description


def described(source: Input) -> Description:
    return source if isinstance(source, Description) else load(source)


def run(
    source: Input,
    out: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    progress: bool = True,
    lang: str = "en",
    xlsx: bool = False,
) -> Results:
    """Size the retrofits, analyse every scheme and judge it.

    `source` is a path, a mapping or what `load` returned. With `out`, the results are also saved in that folder,
    in the language `lang` and, with `xlsx`, as a workbook too. `workers` defaults to the number of cores.
    Raises `InputError` for bad input; a failed analysis is a result.
    """
    description, lang = described(source), known_language(lang)
    if out is not None:
        storage.check_folder(Path(out), xlsx)
    with Pool(workers, progress) as pool:
        schemes, variants = size(description, pool)
        periods = [v.modal.value.period(d) for v in variants if v.modal.value for d in v.structure.directions]
        suite = prepare_suite(description, periods) if description.analyses.time_history else Suite()
        planned = [(task, variant.modal) for variant in variants for task in plan.tasks(variant, suite)]
        outcomes = iter(pool.run([task.job for task, _ in planned if task.job]))
    for task, unanswered in planned:
        task.collect(next(outcomes) if task.job else unanswered)
    for scheme in schemes:
        _judge(scheme, schemes[0], suite)
    results = Results.of(Run(description, schemes, suite, pool.jobs_run))
    if out is not None:
        results.save(out, lang, xlsx)
    return results


def design(source: Input, workers: int | None = None) -> Results:
    """Size the retrofits. Only the modes are analysed, so every objective is left undecided."""
    description = described(source)
    with Pool(workers) as pool:
        schemes, _ = size(description, pool)
    return Results.of(Run(description, schemes, Suite(), pool.jobs_run))


class _Modal:
    """Finds the modes of structures, once for all that differ only in their viscous dampers."""

    def __init__(self, pool: Pool) -> None:
        self._pool, self._found = pool, dict[Structure, Outcome]()

    def outcomes(self, structures: Iterable[Structure]) -> list[Outcome]:
        elastic = [replace(structure, dampers=(), outlines=(), checks=()) for structure in structures]
        if new := [structure for structure in dict.fromkeys(elastic) if structure not in self._found]:
            self._found.update(zip(new, self._pool.run([Job(static.modes, (s,)) for s in new], "Modes"), strict=True))
        return [self._found[structure] for structure in elastic]

    def modes(self, structure: Structure) -> Modes | None:
        found: Modes | None = self.outcomes([structure])[0].value
        return found


def size(description: Description, pool: Pool) -> tuple[list[SchemeRun], list[plan.Variant]]:
    schemes, modal = prepare_schemes(description), _Modal(pool)
    for outcome in modal.outcomes(scheme.structure for scheme in schemes):
        _check_hazard_covers(description, outcome.value)
    runs, variants = [], []
    for scheme in schemes:
        finish_scheme(scheme, modal.modes)
        structures = bounded_structures(scheme)
        outcomes = modal.outcomes(structures.values())
        runs.append(run := SchemeRun(scheme, outcomes[0].value))
        for (bound, structure), outcome in zip(structures.items(), outcomes, strict=True):
            _check_hazard_covers(description, outcome.value)
            variants.append(variant := plan.Variant(run, bound, structure, outcome))
            if (description.analyses.modal and not bound) or not outcome.value:
                columns = {"seconds": outcome.seconds}
                run.cases.append(
                    Case("modal", "", "modes" + variant.label, outcome.status, outcome.reason, columns=columns)
                )
    return runs, variants


def _check_hazard_covers(description: Description, modes: Modes | None) -> None:
    low, high = description.hazard.known_periods if description.hazard else (0.0, math.inf)
    for period in map(modes.period, description.layout.grid.directions) if modes else ():
        if not low <= period <= high:
            message = f"the spectrum table runs from {low:g} to {high:g} s, but the building's period is {period:.3g} s"
            raise InputError(description.source.place("hazard").problem(f"{message}; extend the table"))


def _judge(scheme: SchemeRun, as_built: SchemeRun, suite: Suite) -> None:
    description = scheme.scheme.description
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
    if scheme.modes:
        review(scheme.scheme, scheme.modes, as_built.performances, scheme.performances, scheme.histories)
    scheme.caveats = [*scheme.scheme.caveats, *caveats(description, structure, suite.records, scheme.modes)]
    weak_records = len(suite.records) < kds41.RECORDS_NEEDED or not description.scaled
    doubt = scheme.scheme.doubt or static_doubt(description, scheme.modes)
    scheme.verdicts = [
        verdict(objective, scheme.performances, weak_records, scheme.caveats, doubt)
        for objective in description.objectives
    ]
