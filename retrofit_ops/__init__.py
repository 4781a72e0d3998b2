"""Seismic assessment and retrofit of existing frame buildings.

`load` validates an input, `run` analyses it and `open_results` reads a result folder.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from retrofit_ops.description.loading import Description, load
    from retrofit_ops.errors import InputError
    from retrofit_ops.report.ida import IdaResults
    from retrofit_ops.report.optimum import Optimum
    from retrofit_ops.report.study import StudyResults
    from retrofit_ops.workflow.device import cycle_device
    from retrofit_ops.workflow.export import export
    from retrofit_ops.workflow.ida import ida
    from retrofit_ops.workflow.optimize import optimize
    from retrofit_ops.workflow.results import Results, open_results
    from retrofit_ops.workflow.run import design, run
    from retrofit_ops.workflow.study import study

__all__ = [
    "Description",
    "IdaResults",
    "InputError",
    "Optimum",
    "Results",
    "StudyResults",
    "cycle_device",
    "design",
    "export",
    "ida",
    "load",
    "open_results",
    "optimize",
    "run",
    "study",
]

# Imported on first use, so that `--help` and the worker processes start quickly.
_HOMES = {
    "Description": "description.loading",
    "load": "description.loading",
    "InputError": "errors",
    "Results": "workflow.results",
    "open_results": "workflow.results",
    "run": "workflow.run",
    "study": "workflow.study",
    "StudyResults": "report.study",
    "optimize": "workflow.optimize",
    "Optimum": "report.optimum",
    "ida": "workflow.ida",
    "IdaResults": "report.ida",
    "design": "workflow.run",
    "export": "workflow.export",
    "cycle_device": "workflow.device",
}


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("retrofit-ops")
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
