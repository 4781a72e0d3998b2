"""The example inputs that come with the package."""

from pathlib import Path

from retrofit_ops.errors import InputError, Problem, suggest

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the examples inside the package; a checkout has them beside it.
_FOLDER = _PACKAGE / "_configs" if (_PACKAGE / "_configs").is_dir() else _PACKAGE.parent / "configs"


def examples() -> dict[str, str]:
    """Each example's name, and the first line of its comments."""
    paths = sorted(_FOLDER.glob("*.yaml"))
    return {path.stem: path.read_text(encoding="utf-8").splitlines()[0].lstrip("# ") for path in paths}


def write_example(name: str, folder: Path) -> Path:
    if name.lower() not in examples():
        raise InputError(f"there is no example {name!r}; {suggest(name, examples())}")
    target, text = folder / "config.yaml", (_FOLDER / f"{name.lower()}.yaml").read_bytes()
    try:
        if target.exists() and target.read_bytes() != text:
            raise InputError(Problem("already exists; move it, or name another folder", str(target)))
        folder.mkdir(parents=True, exist_ok=True)
        target.write_bytes(text)
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror}", str(target))) from None
    return target
