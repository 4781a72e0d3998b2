"""`Results`, and reading them back from a folder."""

import os
from pathlib import Path
from typing import Self

from retrofit_ops.report import storage, summary, tables
from retrofit_ops.report.gathered import Run
from retrofit_ops.report.plots import Plots


class Results(Plots):
    """Everything that a run found: a DataFrame for each table, `summary`, `history`, and a `plot_` for each figure."""

    @classmethod
    def of(cls, run: Run) -> Self:
        made = tables.tables(run)
        return cls(summary.summary(run), made, tables.histories(run), run.description.source.text)

    def save(self, folder: str | os.PathLike[str], lang: str = "en", xlsx: bool = False) -> Path:
        """Write the tables, figures and report, and with `xlsx` a workbook. Other files there are left alone."""
        storage.write(self, Path(folder), lang, xlsx)
        return Path(folder)


def open_results(folder: str | os.PathLike[str]) -> Results:
    """Read a result folder. Raises `InputError` if it is not one, or is incomplete."""
    return Results(*storage.read(Path(folder)))
