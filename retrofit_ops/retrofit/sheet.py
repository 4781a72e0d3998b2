"""Calculation sheets: each step of a sizing with its formula, the numbers put in, the result and the clause."""

from typing import Any

from retrofit_ops.retrofit.scheme import Scheme


class Sheet:
    """Its lines go into the scheme's table of calculations."""

    def __init__(self, scheme: Scheme, title: str, subject: str) -> None:
        self._rows: list[dict[str, Any]] = scheme.tables.setdefault("calculations", [])
        self._about = {"sheet": title, "subject": subject}

    def line(self, quantity: str, formula: str, numbers: str, result: float, unit: str, clause: str) -> None:
        """`numbers` is arithmetic that gives the result, or empty where that is looked up or found by analysis."""
        step = {"quantity": quantity, "formula": formula, "numbers": numbers, "result": result, "unit": unit}
        self._rows.append(self._about | step | {"clause": clause})


def put(template: str, *values: float) -> str:
    """Fill a formula with numbers of four figures, or whole where they are longer."""
    return template.format(*(f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.4g}" for value in values))
