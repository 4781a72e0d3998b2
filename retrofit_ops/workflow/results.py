"""`Results`, and reading them back from a folder."""

import os
from pathlib import Path
from typing import Any, Self

from retrofit_ops.errors import InputError, Problem
from retrofit_ops.report import storage, summary, tables
from retrofit_ops.report.collection import Collection
from retrofit_ops.report.gathered import Run
from retrofit_ops.report.ida import IdaResults
from retrofit_ops.report.optimum import Optimum
from retrofit_ops.report.plots import Plots
from retrofit_ops.report.study import StudyResults

_COLLECTIONS: tuple[type[Collection], ...] = (StudyResults, Optimum, IdaResults)


class Results(Plots):
    """Everything that a run found: a DataFrame for each table, `summary`, `history`, and a `plot_` for each figure."""

    @classmethod
    def of(cls, run: Run, jobs: dict[str, int]) -> Self:
        made = tables.tables(run)
        return cls(summary.summary(run, jobs), made, tables.histories(run), run.description.source.text)

    def save(self, folder: str | os.PathLike[str], lang: str = "en", xlsx: bool = False) -> Path:
        """Write the tables, figures and report, and with `xlsx` a workbook. Other files there are left alone."""
        from retrofit_ops.report import html, workbook  # matplotlib is too slow to import for reading
        from retrofit_ops.report.figures import draw

        figures = [(picture, picture.png()) for picture in draw(self, lang)]
        extra = storage.packed_histories(self.histories)
        extra |= {storage.WORKBOOK: workbook.workbook(workbook.verdicts(self.summary) | self.tables)} if xlsx else {}
        report = html.render(self, figures, lang.lower())
        storage.write(Path(folder), self.summary, self.tables, self.input_text, report, figures, extra)
        return Path(folder)


def open_results(folder: str | os.PathLike[str]) -> Any:
    """Read a result folder, as what the function that wrote it returned.

    Raises `InputError` if it is not one, or is incomplete.
    """
    about, found, histories, text = storage.read(Path(folder))
    if about.get("kind") == "run":
        return Results(about, found, histories, text)
    for collection in _COLLECTIONS:
        if collection.kind == about.get("kind"):
            return collection(about, found, text, Path(folder).absolute())
    raise InputError(Problem("holds a kind of results that this version does not know", str(folder)))
