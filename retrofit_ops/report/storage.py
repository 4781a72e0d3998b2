"""The result folder: writing it safely, and reading it back."""

import io
import json
import tempfile
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from retrofit_ops.description.spec import FORMAT
from retrofit_ops.errors import InputError, Problem
from retrofit_ops.report.findings import COLUMNS, TEXT_COLUMNS, Findings, HistoryKey, table

SUMMARY, REPORT, INPUT, HISTORIES = "summary.json", "report.html", "input-as-run.yaml", "histories.npz"
WORKBOOK = "tables.xlsx"
# A spreadsheet would run text that starts so. The quote that prevents it is itself escaped, to be reversible.
_FORMULA_START = r"^(?=[=+\-@'])"


def check_folder(folder: Path, xlsx: bool = False) -> None:
    """Fail before the analyses, not after them."""
    try:
        existing = next(path for path in (folder.absolute(), *folder.absolute().parents) if path.exists())
        with tempfile.TemporaryDirectory(dir=existing, prefix=".writing-"):
            pass
    except OSError as error:
        raise _unwritable(folder, error) from None
    _refuse_to_replace(
        folder, [SUMMARY, REPORT, INPUT, HISTORIES, *[WORKBOOK] * xlsx, *(f"tables/{name}.csv" for name in COLUMNS)]
    )


def _unwritable(folder: Path, error: OSError) -> InputError:
    return InputError(Problem(f"results cannot be written here: {error.strerror}; choose another folder", str(folder)))


def own_files(folder: Path) -> set[str]:
    """What an earlier run wrote here."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        listed = json.loads((folder / SUMMARY).read_text(encoding="utf-8"))["files"]
        inside = [name for name in listed if (folder / name).resolve().is_relative_to(folder.resolve())]
        return {SUMMARY, *inside}
    return set()


def _refuse_to_replace(folder: Path, names: list[str]) -> None:
    own = own_files(folder)
    if foreign := [name for name in names if name not in own and (folder / name).exists()]:
        message = "is not from an earlier run, and would be replaced; move it, or choose another folder"
        raise InputError(*(Problem(message, str(folder / name)) for name in foreign))


def write(findings: Findings, folder: Path, language: str, xlsx: bool) -> None:
    """Everything is written aside first, so a failure leaves earlier results as they were."""
    from retrofit_ops.report import html  # matplotlib is too slow to import for reading
    from retrofit_ops.report.figures import draw
    from retrofit_ops.report.workbook import workbook

    figures = [(picture, picture.png()) for picture in draw(findings, language)]
    contents = {f"tables/{name}.csv": _csv(frame) for name, frame in findings.tables.items() if len(frame)}
    contents |= {f"figures/{picture.name}.png": png for picture, png in figures}
    contents |= {WORKBOOK: workbook(findings)} if xlsx else {}
    contents |= {HISTORIES: _packed(findings.histories)} if findings.histories else {}
    contents |= {INPUT: findings.input_text.encode(), REPORT: html.render(findings, figures, language.lower()).encode()}
    contents[SUMMARY] = _json(findings.summary | {"files": sorted(contents)})
    _refuse_to_replace(folder, list(contents))
    earlier = own_files(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".writing-") as aside:
            # While files change places the summary says so, and a mix of two runs can never be opened as one.
            moves = [(SUMMARY, _json({"format": FORMAT, "incomplete": True, "files": sorted({*earlier, *contents})}))]
            moves += contents.items()
            for number, (name, data) in enumerate(moves):
                Path(aside, str(number)).write_bytes(data)
                (folder / name).parent.mkdir(exist_ok=True)
            for number, (name, _) in enumerate(moves):
                Path(aside, str(number)).replace(folder / name)
        for name in earlier - set(contents):
            (folder / name).unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(folder, error) from None


def _json(value: Any) -> bytes:
    return (json.dumps(value, indent=2, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _csv(frame: pd.DataFrame) -> bytes:
    safe = {
        name: frame[name].str.replace(_FORMULA_START, "'", regex=True) for name in TEXT_COLUMNS & set(frame.columns)
    }
    text = frame.assign(**safe).to_csv(index=False, lineterminator="\n", float_format="%.10g")
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # Excel needs the mark to read Korean


def _packed(histories: dict[HistoryKey, pd.DataFrame]) -> bytes:
    index = [[*key, list(frame.columns)] for key, frame in histories.items()]
    np.savez_compressed(
        packed := io.BytesIO(), *(frame.to_numpy() for frame in histories.values()), index=json.dumps(index)
    )
    return packed.getvalue()


def read(folder: Path) -> tuple[dict[str, Any], dict[str, pd.DataFrame], dict[HistoryKey, pd.DataFrame], str]:
    if not (folder / SUMMARY).is_file():
        raise InputError(Problem(f"is not a result folder: it has no {SUMMARY}", str(folder)))
    try:
        summary = json.loads((folder / SUMMARY).read_text(encoding="utf-8-sig"))
        if summary["format"] != FORMAT:
            raise InputError(
                Problem(f"has format {summary['format']}; this version reads format {FORMAT}", str(folder))
            )
        if summary.get("incomplete"):
            raise InputError(Problem("was interrupted while it was being written; run the input again", str(folder)))
        files = summary.pop("files")
        tables = {
            name: _table(folder / "tables" / f"{name}.csv") if f"tables/{name}.csv" in files else table(name, [])
            for name in COLUMNS
        }
        histories = _unpacked(folder / HISTORIES) if HISTORIES in files else {}
        return summary, tables, histories, (folder / INPUT).read_text(encoding="utf-8")
    except InputError:
        raise
    except (OSError, ValueError, KeyError, TypeError, EOFError, zipfile.BadZipFile) as error:
        raise InputError(Problem(f"is damaged or incomplete ({error}); run the input again", str(folder))) from None


def _table(path: Path) -> pd.DataFrame:
    columns = COLUMNS[path.stem]
    missing = {name: [""] for name in columns if name not in TEXT_COLUMNS}
    frame = pd.read_csv(path, dtype=dict.fromkeys(TEXT_COLUMNS, str), keep_default_na=False, na_values=missing)
    frame = frame.assign(**{name: "" if name in TEXT_COLUMNS else np.nan for name in columns if name not in frame})
    return frame.assign(**{name: frame[name].str.removeprefix("'") for name in TEXT_COLUMNS & set(frame.columns)})


def _unpacked(path: Path) -> dict[HistoryKey, pd.DataFrame]:
    with np.load(path, allow_pickle=False) as packed:
        return {
            (scheme, earthquake, case): pd.DataFrame(packed[f"arr_{number}"], columns=columns)
            for number, (scheme, earthquake, case, columns) in enumerate(json.loads(str(packed["index"])))
        }
