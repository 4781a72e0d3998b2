"""The order in which measures are applied."""

from retrofit_ops.description.loading import Description
from retrofit_ops.description.retrofit_spec import AS_BUILT
from retrofit_ops.engine.outcomes import Modes
from retrofit_ops.errors import InputError, Problem
from retrofit_ops.model.compile import compile_structure
from retrofit_ops.retrofit import doublers, viscous
from retrofit_ops.retrofit.scheme import Scheme

_BEFORE_MODES = (doublers.add, viscous.check_places)
_AFTER_MODES = (viscous.add,)


def prepare_schemes(description: Description) -> list[Scheme]:
    """The building as built, then each scheme with the measures that need no analysis to size."""
    structure, warnings = compile_structure(description)
    schemes = [Scheme(AS_BUILT, None, structure, warnings=warnings)]
    problems: list[Problem] = []
    for name, spec in description.spec.retrofits.items():
        schemes.append(scheme := Scheme(name, spec, structure))
        for measure in _BEFORE_MODES:
            try:
                measure(description, scheme)
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(*problems)
    return schemes


def finish_scheme(description: Description, scheme: Scheme, modes: Modes) -> None:
    """Add the measures that depend on the modes. None of them changes the modes."""
    for measure in _AFTER_MODES:
        measure(description, scheme, modes)
