"""The errors that users see."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input: where it is, and how to mend it."""

    message: str
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (place, self.key, self.message) if part)


class InputError(ValueError):
    """The input cannot be used. `problems` lists everything found wrong with it."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(dict.fromkeys(p if isinstance(p, Problem) else Problem(p) for p in problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def suggest(word: str, choices: Iterable[str]) -> str:
    """The likely mend for a misspelt word: its nearest choice, or else the choices."""
    by_lower = {choice.lower(): choice for choice in choices}
    if close := difflib.get_close_matches(word.lower()[:80], by_lower, n=1):
        return f"did you mean {by_lower[close[0]]}?"
    listed = list(by_lower.values())
    return f"use one of {', '.join(listed[:24])}{' …' if len(listed) > 24 else ''}"
