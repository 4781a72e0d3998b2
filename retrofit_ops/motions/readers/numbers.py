"""Rows of numbers, however they were saved."""

import re
import statistics
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from retrofit_ops.motions.readers.channel import NUMBER, refusal
from retrofit_ops.units import Array

# Spreadsheets write their error values with a leading # too, and those must not pass as comments.
_COMMENT = r"(?:#(?!N/A|VALUE!|DIV/0|REF!|NUM!|NAME\?|#+$)|%|//|!)"
_SKIPPED = re.compile(rf'[\s,;"]*+(?:{_COMMENT}.*)?', re.S)
_TRAILING_COMMENT = re.compile(rf"[ \t]{_COMMENT}.*", re.M)
_MISSING = r"nan|[-+]?inf(?:inity)?|#?n/a|null|none|#[a-z/0]+[!?]|\*{3,}+"
_DATA_LINE = re.compile(rf'(?:[-+−\d.,;\s"]|(?<=[\d.])[ed]|{_MISSING})++', re.I)
_PLAIN = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:e[-+]?[0-9]++)?", re.I)
_TIDY = str.maketrans("", "", "0123456789+-.eE \t")


@dataclass(frozen=True, eq=False)
class Rows:
    """All the values in reading order, with each row's width and its line in the file."""

    values: Array
    widths: list[int]
    lines: list[int]

    def table(self) -> Array:
        """The values as columns, which every row must fill."""
        self._check_widths(short_last=False)
        return self.values.reshape(len(self.widths), -1)

    def series(self) -> Array:
        """The values as one series. A short row before the last means that a value is missing."""
        self._check_widths(short_last=True)
        return self.values

    def _check_widths(self, short_last: bool) -> None:
        usual = statistics.mode(self.widths)
        for width, line in zip(self.widths, self.lines, strict=True):
            if width != usual and not (short_last and line == self.lines[-1] and width < usual):
                raise refusal(f"this row has {width} values where the others have {usual}; mend it", line)

    def without_first(self) -> "Rows":
        return Rows(self.values[self.widths[0] :], self.widths[1:], self.lines[1:])


def split_header(text: str) -> tuple[list[str], Rows]:
    """The lines of text that stand above the numbers, and the numbers."""
    lines = unicodedata.normalize("NFKC", text).split("\n")
    for index, line in enumerate(lines):
        bare = _TRAILING_COMMENT.sub("", line)
        if (
            not _SKIPPED.fullmatch(line)
            and (_DATA_LINE.fullmatch(bare) or _is_spoilt_row(bare))
            and re.search(r"\w", bare)
        ):
            header = [line[:400] for line in lines[:index] if line.strip(' \t,;"')]
            return header, parse_rows(lines[index:], index + 1)
    raise refusal("holds no rows of numbers alone, and is in no known format; remove any columns of text")


def _is_spoilt_row(line: str) -> bool:
    """Cells that all hold digits, one a plain decimal: data with a slip in it, which must not pass as a title."""
    cells = re.split(r"\s*[,;\t]\s*", line[:400].strip())
    brief = all(re.search(r"\d", cell) and len(cell.split()) <= 2 for cell in cells)
    return brief and any(re.search(r"\.\d", cell) and _PLAIN.fullmatch(cell) for cell in cells)


def parse_rows(lines: Sequence[str], first_line: int) -> Rows:
    """Read every line as numbers. `first_line` is the number of the first in its file."""
    found = _tidy_rows(lines, first_line) or _untidy_rows(lines, first_line)
    if not (np.abs(found.values) < 1e100).all():
        raise refusal("holds a value too large to be a number")
    return found


def _tidy_rows(lines: Sequence[str], first_line: int) -> Rows | None:
    """Most files hold plain numbers between spaces, and need none of the slow searches."""
    if "".join(lines).translate(_TIDY):
        return None
    rows = {number: row for number, row in enumerate(map(str.split, lines), first_line) if row}
    try:
        values = np.array([word for row in rows.values() for word in row], dtype=float)
    except ValueError:
        return None
    return Rows(values, list(map(len, rows.values())), list(rows)) if rows else None


def _untidy_rows(lines: Sequence[str], first_line: int) -> Rows:
    kept = [(number, line) for number, line in enumerate(lines, first_line) if not _SKIPPED.fullmatch(line)]
    if not kept:
        raise refusal("holds no values after its header")
    numbers = [number for number, _ in kept]
    block = _TRAILING_COMMENT.sub("", "\n".join(line for _, line in kept)).replace("−", "-")
    block = _with_decimal_points(block, numbers[0])
    if gap := re.search(r"[,;] *+[,;][ ,;]*+[-+.\d]", block):
        raise refusal("a cell is empty; fill it or remove the column", numbers[block.count("\n", 0, gap.start())])
    rows = [line.split() for line in _separated(block).split("\n")]
    for number, row in zip(numbers, rows, strict=True):
        for word in row:
            if not _PLAIN.fullmatch(word):
                touching = word.count(".") > 1 and not re.search(r"[^-+.\deE]", word)
                cause = "could be numbers that touch; put a space between them" if touching else "is not a number"
                raise refusal(f"{word[:40]!r} {cause}", number)
    values = np.array([word for row in rows for word in row], dtype=float)
    return Rows(values, [len(row) for row in rows], numbers)


def _with_decimal_points(block: str, first_line: int) -> str:
    """Tell decimal commas from commas between values."""
    block = re.sub(rf'"({NUMBER})"', lambda cell: cell[1].replace(",", "."), block) if '"' in block else block
    if "," not in block:
        return block
    if "." in block:
        if ";" in block:
            raise refusal("mixes commas, points and semicolons, so the decimal mark is ambiguous; use one", first_line)
        return block
    other_separator = re.search(r"\d *+[;\t]|\d ++[-+\d]", block)
    comma_separates = re.search(r",(?!\d)|,\d++(?:[eEdD][-+]?\d++)?,", block)
    if comma_separates:
        return block
    if other_separator or re.search(r",0\d|-0,", block):
        return block.replace(",", ".")
    raise refusal("the comma is ambiguous: a decimal mark, or between two columns? Use decimal points", first_line)


def _separated(block: str) -> str:
    block = re.sub(r"(?<=[\d.])[dD](?=[-+]?\d)", "e", block.replace(",", " ").replace(";", " "))
    if "." not in block:
        return re.sub(r"(?<=\d)(?=-)", " ", block)
    block = re.sub(r"(\.\d++)(?=[-+]\d{3}(?![\d.]))", r"\1e", block)  # Fortran drops the E of a three-digit exponent
    return re.sub(r"(?<=[\d.])(?=[-+]\d*+\.)", " ", block)
