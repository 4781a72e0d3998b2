"""A structure with a scheme's measures, and the record of how they were designed."""

from dataclasses import dataclass, field
from typing import Any

from retrofit_ops.description.retrofit_spec import SchemeSpec
from retrofit_ops.model.structure import Structure


@dataclass
class Scheme:
    """Each measure replaces `structure` and adds to the rest."""

    name: str
    spec: SchemeSpec | None
    structure: Structure
    design: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    """By measure, for `summary.json`."""
    tables: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def warn(self, message: str) -> None:
        self.warnings.append(f"{self.name}: {message}")
