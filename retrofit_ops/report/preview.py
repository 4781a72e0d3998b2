"""`check --plot`: each scheme's building, drawn before any analysis."""

from pathlib import Path

from retrofit_ops.files import write_files
from retrofit_ops.report.figures import building, style
from retrofit_ops.report.findings import table
from retrofit_ops.report.language import speaking
from retrofit_ops.report.tables import geometry_rows
from retrofit_ops.retrofit.scheme import Scheme


def draw_preview(schemes: list[Scheme], folder: Path, language: str) -> dict[str, Path]:
    rows = [{"scheme": scheme.name, **row} for scheme in schemes for row in geometry_rows(scheme.structure)]
    with style.styled(), speaking(language):
        pictures = {f"check-{picture.name}.png": picture for picture in building.draw_schemes(table("geometry", rows))}
    write_files(folder, {name: picture.png() for name, picture in pictures.items()})
    return {picture.subject: folder / name for name, picture in pictures.items()}
