"""`Results`, and reading them back from a folder."""

import os
from pathlib import Path
from typing import Self

from retrofit_ops.report import storage, summary, tables
from retrofit_ops.report.findings import Findings
from retrofit_ops.report.gathered import Run


class Results(Findings):
    """Everything that a run found: a DataFrame for each table, `summary`, and `history` for time series."""

    @classmethod
    def of(cls, run: Run) -> Self:
        made = tables.tables(run)
        return cls(summary.summary(run), made, tables.histories(run), run.description.source.text)

    def save(self, folder: str | os.PathLike[str]) -> Path:
        """Write the tables, figures and report. Other files in the folder are left alone."""
        storage.write(self, Path(folder))
        return Path(folder)


def open_results(folder: str | os.PathLike[str]) -> Results:
    """Read a result folder. Raises `InputError` if it is not one, or is incomplete."""
    return Results(*storage.read(Path(folder)))
