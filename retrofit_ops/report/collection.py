"""What the results of a study, an optimisation and an incremental analysis have in common."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

import pandas as pd

from retrofit_ops.report import storage
from retrofit_ops.report.language import speaking

if TYPE_CHECKING:
    from retrofit_ops.report.figures.style import Picture


@dataclass(eq=False, repr=False)
class Collection:
    """A summary and tables, each of which is also an attribute."""

    summary: dict[str, Any]
    tables: dict[str, pd.DataFrame]
    input_text: str
    folder: Path
    """Where the relative paths in `summary` start."""

    kind: ClassVar[str]
    """Names its template, and stands in `summary.json`."""

    def __getattr__(self, name: str) -> pd.DataFrame:
        if name == "tables" or name not in self.tables:
            raise AttributeError(f"{type(self).__name__} has no table or attribute {name!r}")
        return self.tables[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    def __repr__(self) -> str:
        filled = ", ".join(name for name, rows in self.tables.items() if len(rows))
        return f"<{type(self).__name__} {self.summary['name']!r}: {filled}>"

    def _draw(self) -> Iterator["Picture"]:
        raise NotImplementedError

    def _extra_files(self) -> dict[str, bytes]:
        return {}

    def _pictures(self, lang: str) -> list["Picture"]:
        from retrofit_ops.report.figures.style import styled  # matplotlib is too slow to import for reading

        with styled(), speaking(lang):
            return list(self._draw())

    def save(self, folder: str | os.PathLike[str], lang: str = "en", xlsx: bool = False) -> Path:
        """Write the tables, figures and report, and with `xlsx` a workbook. Other files there are left alone."""
        from retrofit_ops.report import html
        from retrofit_ops.report.workbook import workbook

        figures = [(picture, picture.png()) for picture in self._pictures(lang)]
        with speaking(lang):
            page = html.page(
                f"{self.kind}.html", summary=self.summary, found=self, figures=figures, language=lang.lower()
            )
        extra = self._extra_files() | ({storage.WORKBOOK: workbook(self.tables)} if xlsx else {})
        storage.write(Path(folder), self.summary, self.tables, self.input_text, page, figures, extra)
        return Path(folder)
