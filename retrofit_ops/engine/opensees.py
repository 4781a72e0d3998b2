"""Loads OpenSeesPy quietly."""

import ctypes
import functools
import os
import platform
from contextlib import suppress
from typing import Any

from retrofit_ops.files import package_folder

Ops = Any
"""The OpenSeesPy module, or a stand-in with the same commands."""


class EngineUnavailableError(RuntimeError):
    pass


@functools.cache
def load() -> Ops:
    # The Linux wheel ships a BLAS that its own LAPACK cannot find.
    if folder := package_folder("openseespylinux"):
        with suppress(OSError):
            ctypes.CDLL(str(folder / "lib" / "libblas.so.3"), ctypes.RTLD_GLOBAL)
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError, OSError) as error:
        raise EngineUnavailableError(
            f"OpenSeesPy does not load on this {platform.machine()} machine ({error}). "
            "Its Linux wheel is for x86-64 only; commands without analysis still work"
        ) from None
    ops.logFile(os.devnull, "-noEcho")
    return ops
