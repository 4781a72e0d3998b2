"""Rewrites the tables that the docs take from the code. Each stands between two marks in its page."""

import re
from pathlib import Path

from retrofit_ops.codes.recalled import RECALLED
from retrofit_ops.report.findings import COLUMNS

TABLES = {
    "code-values.md": [
        "| Name | Value | Meaning | Source |",
        "|---|---|---|---|",
        *(
            f"| `{name}` | {', '.join(f'{number:g}' for number in entry.value)} | {entry.meaning} | {entry.source} |"
            for name, entry in RECALLED.items()
        ),
    ],
    "results.md": [
        "| Table | Columns |",
        "|---|---|",
        *(f"| `{name}` | {', '.join(c)} |" for name, c in COLUMNS.items()),
    ],
}


def pages() -> dict[Path, str]:
    made = {}
    for name, rows in TABLES.items():
        path = Path(__file__).with_name(name)
        before, _, after = re.split(
            r"(?s)(?<=<!-- generated -->\n)(.*?)(?=<!-- end -->)", path.read_text(encoding="utf-8")
        )
        made[path] = before + "\n".join(rows) + "\n" + after
    return made


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
